package nullcone.testing;

import static nullcone.testing.GltfBuilder.FLOAT;
import static nullcone.testing.GltfBuilder.UNSIGNED_BYTE;

import java.util.stream.IntStream;

/** A glTF scene that uses every feature that is read, for the fuzz tests to damage. */
public final class GltfSample {
  public static final String BODY =
      """
      'scene': 0, 'scenes': [{'nodes': [0, 4, 5, 6]}],
      'extensionsUsed': ['KHR_lights_punctual'], 'extensionsRequired': ['KHR_texture_transform'],
      'extensions': {'KHR_lights_punctual': {'lights': [
        {'type': 'point', 'color': [1, 1, 1], 'intensity': 9}, {'type': 'directional'}]}},
      'nodes': [
        {'children': [1, 2, 3], 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, -0.5,-0.5,0,1]},
        {'mesh': 0, 'translation': [0, 0, 1], 'rotation': [0, 0, 0, 1], 'scale': [1, 2, 1]},
        {'mesh': 1, 'extensions': {'EXT_mesh_gpu_instancing':
          {'attributes': {'TRANSLATION': 0, 'ROTATION': 3, 'SCALE': 8}}}},
        {'mesh': 2, 'skin': 0, 'weights': [0.5]},
        {'camera': 0, 'translation': [0, 0, 5], 'extensions': {'KHR_lights_punctual': {'light': 0}}},
        {'camera': 1, 'extensions': {'KHR_lights_punctual': {'light': 1}}},
        {'mesh': 1, 'scale': [3, 3, 3], 'extensions': {'KHR_node_visibility': {'visible': true}}}],
      'cameras': [{'type': 'perspective', 'perspective': {'yfov': 0.7, 'aspectRatio': 1.5}},
        {'type': 'orthographic', 'orthographic': {'xmag': 1, 'ymag': 1}}],
      'skins': [{'joints': [0], 'inverseBindMatrices': 5}],
      'meshes': [
        {'primitives': [
          {'attributes': {'POSITION': 0, 'NORMAL': 8, 'TEXCOORD_0': 2, 'COLOR_0': 3},
            'indices': 1, 'material': 0},
          {'attributes': {'POSITION': 0, 'COLOR_0': 3}, 'mode': 2},
          {'attributes': {'POSITION': 7}, 'mode': 0, 'material': 2}]},
        {'primitives': [{'attributes': {'POSITION': 0}, 'indices': 6, 'mode': 5, 'material': 1}]},
        {'primitives': [{'attributes': {'POSITION': 0, 'COLOR_0': 3, 'JOINTS_0': 4, 'WEIGHTS_0': 3},
          'targets': [{'POSITION': 0}], 'mode': 6}]}],
      'materials': [
        {'alphaMode': 'BLEND', 'emissiveFactor': [0.1, 0, 0], 'emissiveTexture': {'index': 0},
          'pbrMetallicRoughness': {'baseColorFactor': [1, 1, 1, 0.5], 'metallicFactor': 0.5,
            'roughnessFactor': 0.5, 'metallicRoughnessTexture': {'index': 0},
            'baseColorTexture': {'index': 0, 'texCoord': 0, 'extensions': {'KHR_texture_transform':
              {'offset': [0, 1], 'rotation': 1, 'scale': [2, 2]}}}}},
        {'pbrMetallicRoughness': {'metallicFactor': 0}, 'extensions': {
          'KHR_materials_transmission': {'transmissionFactor': 1}, 'KHR_materials_ior': {'ior': 1.4},
          'KHR_materials_volume': {'attenuationDistance': 1, 'attenuationColor': [1, 0.5, 0]}}},
        {'alphaMode': 'MASK', 'alphaCutoff': 0.3, 'extensions': {
          'KHR_materials_specular': {'specularFactor': 0.5, 'specularColorFactor': [2, 2, 2]},
          'KHR_materials_pbrSpecularGlossiness': {'diffuseFactor': [1, 0, 0, 1]}}}],
      'textures': [{'source': 0, 'sampler': 0}], 'samplers': [{'wrapS': 33648, 'magFilter': 9728}]
      """;

  private GltfSample() {}

  /** The accessors and the image that {@link #BODY} refers to. */
  public static GltfBuilder builder() {
    String sparse =
        ", 'sparse': {'count': 1, 'indices': {'bufferView': 4, 'componentType': 5121},"
            + " 'values': {'bufferView': 0, 'byteOffset': 12}}";
    return GltfBuilder.square()
        .accessor("VEC4", FLOAT, "", 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0.5, 1, 1, 1, 1)
        .accessor("VEC4", UNSIGNED_BYTE, "", new double[16])
        .accessor("MAT4", FLOAT, "", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)
        .accessor(
            "SCALAR", UNSIGNED_BYTE, "", IntStream.range(0, 16).mapToDouble(i -> i % 4).toArray())
        .accessor("VEC3", FLOAT, sparse, 0, 0, 2, 1, 1, 2)
        .accessor("VEC3", FLOAT, "", 1, 1, 1, 1, 1, 2, 2, 2, 2, -1, 1, 1)
        .image(2, 0xffff0000, 0x8000ff00);
  }
}
