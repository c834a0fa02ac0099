"""Renders a benchmark scene with Cycles, inside Blender: -- SCENE.json SAMPLES SEED OUT.pfm

It knows only the keys that the scenes beside it use. The render's time goes to OUT.pfm.seconds.
"""

import array
import json
import math
import sys
import time

import bpy
from mathutils import Matrix, Vector

BOUNCES = 256


def rgba(color):
    return (*color, 1)


def make_material(name, keys):
    material = bpy.data.materials.new(name)
    material.use_nodes = True
    nodes = material.node_tree.nodes
    node = nodes.new(
        {
            "diffuse": "ShaderNodeBsdfDiffuse",
            "emissive": "ShaderNodeEmission",
            "glass": "ShaderNodeBsdfGlass",
            "metal": "ShaderNodeBsdfPrincipled",
        }[keys["type"]]
    )
    node.inputs[0].default_value = rgba(keys.get("color", [1, 1, 1]))
    if keys["type"] == "glass":
        node.distribution = "SHARP"
        node.inputs["IOR"].default_value = keys["ior"]
    if keys["type"] == "metal":
        node.inputs["Metallic"].default_value = 1
        node.inputs["Roughness"].default_value = keys["roughness"]
    material.node_tree.links.new(node.outputs[0], nodes["Material Output"].inputs[0])
    return material


def add_object(keys, material):
    if keys["type"] == "sphere":
        bpy.ops.mesh.primitive_ico_sphere_add(
            subdivisions=5, radius=keys["radius"], location=keys["center"]
        )
        bpy.ops.object.shade_smooth()
        mesh = bpy.context.object.data
    else:
        mesh = bpy.data.meshes.new("polygon")
        mesh.from_pydata(keys["points"], [], [range(len(keys["points"]))])
        bpy.context.collection.objects.link(bpy.data.objects.new("polygon", mesh))
    mesh.materials.append(material)


def add_camera(scene, keys):
    back = (Vector(keys["from"]) - Vector(keys["at"])).normalized()
    right = Vector((0, 1, 0)).cross(back).normalized()
    lens = bpy.data.cameras.new("camera")
    lens.sensor_fit = "VERTICAL"
    lens.angle_y = math.radians(keys["fov"])
    scene.camera = bpy.data.objects.new("camera", lens)
    scene.collection.objects.link(scene.camera)
    turn = Matrix((right, back.cross(right), back)).transposed().to_4x4()
    scene.camera.matrix_world = Matrix.Translation(keys["from"]) @ turn


def make_unbiased(cycles):
    cycles.use_denoising = cycles.use_adaptive_sampling = False
    cycles.sample_clamp_direct = cycles.sample_clamp_indirect = 0
    cycles.blur_glossy = cycles.light_sampling_threshold = 0
    cycles.max_bounces = cycles.diffuse_bounces = BOUNCES
    cycles.glossy_bounces = cycles.transmission_bounces = BOUNCES
    cycles.pixel_filter_type = "BOX"


def write_pfm(path):
    bpy.data.images["Render Result"].save_render(path + ".exr")
    image = bpy.data.images.load(path + ".exr")
    with open(path, "wb") as out:
        out.write(b"PF\n%d %d\n-1.0\n" % tuple(image.size))
        array.array("f", (v for i, v in enumerate(image.pixels[:]) if i % 4 < 3)).tofile(out)


def main(scene_path, samples, seed, out_path):
    with open(scene_path, encoding="utf-8") as text:
        keys = json.load(text)
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    materials = {name: make_material(name, each) for name, each in keys["materials"].items()}
    for each in keys["objects"]:
        add_object(each, materials[each["material"]])
    add_camera(scene, keys["camera"])
    scene.world = bpy.data.worlds.new("world")
    scene.world.use_nodes = True
    scene.world.node_tree.nodes["Background"].inputs[0].default_value = rgba(keys["background"])
    scene.render.engine = "CYCLES"
    scene.render.resolution_x = keys["image"]["width"]
    scene.render.resolution_y = keys["image"]["height"]
    scene.render.image_settings.file_format = "OPEN_EXR"
    scene.cycles.samples = int(samples)
    scene.cycles.seed = int(seed)
    make_unbiased(scene.cycles)
    start = time.perf_counter()
    bpy.ops.render.render()
    with open(out_path + ".seconds", "w", encoding="ascii") as out:
        out.write(str(time.perf_counter() - start))
    write_pfm(out_path)


main(*sys.argv[sys.argv.index("--") + 1 :])
