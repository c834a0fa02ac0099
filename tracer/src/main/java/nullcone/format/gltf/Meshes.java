package nullcone.format.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.GltfConstants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nullcone.format.SceneException;
import nullcone.format.gltf.NodeTree.PlacedNode;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Makes the models of a scene's meshes. Primitives that have the same accessors share one mesh,
 * even in different plain materials, since molecular viewers write a sphere for each colour.
 */
final class Meshes {
  private static final String LEFT_OUT = "the primitive is left out";

  private final GltfFile file;
  private final Textures textures;
  private final Materials materials;
  private final Map<String, List<Primitive>> primitivesByMesh = new HashMap<>();
  private final Map<Shape, Copies> shapes = new LinkedHashMap<>();
  private final List<Model> models = new ArrayList<>();
  private final Wires wires = new Wires();
  private Bounds bounds = Bounds.EMPTY;
  private long triangles;
  private long seeThroughTriangles;
  private long stored;

  private record Primitive(Entry entry, int mode, @Nullable GltfMaterial material) {
    /** Whether its faces all have one plain material, which can be applied to an instance. */
    boolean isPlain() {
      return mode >= GltfConstants.GL_TRIANGLES
          && !entry.get("attributes").get("COLOR_0").exists()
          && (material == null || !material.hasTextures());
    }
  }

  /** Everything that a stored mesh depends on. The material is null if it is plain. */
  private record Shape(List<JsonNode> data, int mode, Pose pose, @Nullable GltfMaterial material) {}

  private record Copy(Affine toWorld, @Nullable Material paint) {}

  private record Copies(Primitive first, List<Copy> all) {}

  Meshes(GltfFile file, NodeTree tree) throws SceneException {
    this.file = file;
    textures = new Textures(file);
    materials = new Materials(file, textures);
    for (PlacedNode node : tree.nodes()) {
      try {
        if (node.entry().get("mesh").exists()) {
          gather(tree, node);
        }
      } catch (InvalidEntryException e) {
        file.omit(e.reason(), "the mesh is left out");
      }
    }
    for (Map.Entry<Shape, Copies> shape : shapes.entrySet()) {
      try {
        build(shape.getKey().pose, shape.getValue());
      } catch (InvalidEntryException e) {
        file.omit(e.reason(), LEFT_OUT);
      }
    }
    bounds = bounds.union(wires.bounds());
    models.addAll(wires.models(bounds.diagonal().length()));
    if (models.isEmpty()) {
      throw file.nothingToDraw();
    }
  }

  Model model() {
    return Model.group(models);
  }

  /** The number of triangles, with each copy of a mesh counted in full. */
  long triangles() {
    return triangles;
  }

  /** The number of those triangles that let light straight through. */
  long seeThroughTriangles() {
    return seeThroughTriangles;
  }

  /** The number of line segments and points. */
  long wires() {
    return wires.count();
  }

  Bounds bounds() {
    return bounds;
  }

  private void gather(NodeTree tree, PlacedNode node) throws InvalidEntryException, SceneException {
    Entry mesh = file.follow(node.entry().get("mesh"), "meshes");
    Pose pose = Pose.of(file, tree, node.entry(), mesh);
    List<Transforms.Instance> places = new ArrayList<>();
    for (Transforms.Instance instance : Transforms.instances(file, node.entry())) {
      Affine toWorld = instance.map().then(node.toWorld());
      if (Transforms.isUsable(toWorld)) {
        places.add(new Transforms.Instance(toWorld, instance.tint()));
      } else {
        file.omit(node.entry().path() + " has an instance that is not finite", "it is left out");
      }
    }
    for (Primitive primitive : primitivesByMesh.computeIfAbsent(mesh.path(), key -> read(mesh))) {
      store(places.size());
      gather(primitive, pose, places);
    }
  }

  private void gather(Primitive primitive, Pose pose, List<Transforms.Instance> places) {
    GltfMaterial material = primitive.material;
    Material paint = null;
    if (material != null && primitive.isPlain()) {
      if (material.opacity(1) == 0) {
        return;
      }
      paint = material.plain(Rgb.WHITE);
    }
    JsonNode json = primitive.entry.json();
    Shape shape =
        new Shape(
            List.of(json.path("attributes"), json.path("indices"), json.path("targets")),
            primitive.mode,
            pose,
            primitive.isPlain() ? null : material);
    Copies copies = shapes.computeIfAbsent(shape, key -> new Copies(primitive, new ArrayList<>()));
    for (Transforms.Instance place : places) {
      boolean tinted = !place.tint().equals(Rgb.WHITE);
      if (tinted && !primitive.isPlain()) {
        file.note(
            "the colours of instances (_COLOR_0) are left out, except on faces of one colour");
      }
      copies.all.add(
          new Copy(
              place.map(),
              tinted && primitive.isPlain() ? materialOf(primitive).plain(place.tint()) : paint));
    }
  }

  private GltfMaterial materialOf(Primitive primitive) {
    return primitive.material != null ? primitive.material : GltfMaterial.matt(Exporter.of(file));
  }

  private List<Primitive> read(Entry mesh) {
    List<Primitive> primitives = new ArrayList<>();
    for (Entry entry : file.items(mesh.get("primitives"))) {
      try {
        MeshPrimitive primitive = GltfFile.bind(entry, MeshPrimitive.class);
        int mode = Objects.requireNonNullElse(primitive.getMode(), primitive.defaultMode());
        primitives.add(new Primitive(entry, mode, materials.get(entry.get("material"))));
      } catch (InvalidEntryException e) {
        file.omit(e.reason(), LEFT_OUT);
      }
    }
    return primitives;
  }

  private void build(Pose pose, Copies copies) throws InvalidEntryException, SceneException {
    Primitive primitive = copies.first;
    Vertices vertices = new Vertices(file, primitive.entry, pose);
    Topology topology = Topology.of(file, primitive.entry, primitive.mode, vertices.count());
    if (topology.count() == 0) {
      return;
    }
    Appearance appearance = appearance(primitive, vertices, topology);
    // The joints place a skinned mesh, and its own node's transform does not apply.
    List<Copy> all =
        vertices.isSkinned()
            ? copies.all.stream().map(copy -> new Copy(Affine.IDENTITY, copy.paint)).toList()
            : copies.all;
    TriangleMesh local = null;
    Model shared = null;
    for (Copy copy : all) {
      if (topology.size() < 3) {
        store(topology.count());
        wires.add(vertices, topology, copy.toWorld, appearance);
      } else if (all.size() > 1 && Transforms.isInvertible(copy.toWorld)) {
        if (local == null || shared == null) {
          store(topology.count());
          local = new TriangleMesh(vertices, topology, Affine.IDENTITY, appearance);
          shared = local.mesh.shared();
        }
        add(
            Transforms.apply(copy.toWorld, shared),
            local,
            copy,
            copy.toWorld.around(local.bounds()));
      } else {
        store(topology.count());
        TriangleMesh placed = new TriangleMesh(vertices, topology, copy.toWorld, appearance);
        add(placed.mesh, placed, copy, placed.bounds());
      }
    }
  }

  private @Nullable Appearance appearance(
      Primitive primitive, Vertices vertices, Topology topology) {
    if (primitive.isPlain() || (primitive.material == null && !vertices.hasColors())) {
      return null;
    }
    return new Appearance(file, textures, materialOf(primitive), vertices, topology);
  }

  private void add(Model model, TriangleMesh faces, Copy copy, Bounds around) {
    if (model.size() > 0) {
      models.add(copy.paint == null ? model : model.painted(copy.paint));
      triangles += (long) model.size();
      seeThroughTriangles +=
          GltfMaterial.isSeeThrough(copy.paint) ? (long) model.size() : faces.seeThroughFaces();
      bounds = bounds.union(around);
    }
  }

  private void store(int count) throws SceneException {
    stored += count;
    if (stored > Geometry.MAX_SHAPES) {
      throw file.source.error("a scene holds at most " + Geometry.MAX_SHAPES + " shapes");
    }
  }
}
