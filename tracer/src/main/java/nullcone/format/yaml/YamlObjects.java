package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nullcone.conformal.Metric;
import nullcone.conformal.Versor;
import nullcone.format.SceneException;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.yaml.YamlMapping.Kind;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.scene.graph.InlinedModel;
import nullcone.scene.graph.ModelNodes;
import nullcone.shape.Region;
import nullcone.shape.polygon.PolygonOutline;

/** Reads a YAML scene's objects and definitions. */
final class YamlObjects {
  private static final List<String> SHARED_KEYS = List.of("material", "trim", "transform");
  private static final List<String> MEMBERS = List.of("objects");

  private static final Map<String, Kind<ModelReader>> TYPES =
      Map.ofEntries(
          primitive("sphere", YamlPrimitives::sphere, "center", "radius", "through"),
          primitive("plane", YamlPrimitives::plane, "point", "normal", "through"),
          primitive("cylinder", YamlPrimitives::cylinder, "from", "to", "radius", "open"),
          primitive("cone", YamlPrimitives::cone, "from", "to", "radius", "toRadius", "open"),
          primitive("disc", YamlPrimitives::disc, "center", "normal", "radius"),
          primitive("ring", YamlPrimitives::ring, "center", "normal", "inner", "outer"),
          primitive("box", YamlPrimitives::box, "min", "max"),
          primitive("lens", YamlPrimitives::lens, "center", "axis", "radius", "thickness"),
          primitive("torus", YamlPrimitives::torus, "center", "axis", "major", "minor"),
          primitive("blade", YamlPrimitives::blade, "coefficients", "dual", "radius"),
          metrical("ball", YamlGeodesics::ball, "center", "radius"),
          metrical("tube", YamlGeodesics::tube, "from", "to", "radius", "whole", "open"),
          metrical(
              "sweep",
              YamlSweeps::read,
              "center",
              "radius",
              "bivector",
              "range",
              "spheres",
              "closed",
              "open",
              "tolerance"),
          metrical("horosphere", YamlGeodesics::horosphere, "center", "distance", "through"),
          kind(
              "polygon",
              (all, o) -> YamlPrimitives.polygon(o, all.parts, PolygonOutline.MAX_POINTS),
              List.of("points", "normals")),
          kind(
              "triangle",
              (all, o) -> YamlPrimitives.polygon(o, all.parts, 3),
              List.of("points", "normals")),
          kind("group", (all, o) -> all.group(o.get("objects")), MEMBERS),
          kind("union", (all, o) -> all.combine(o, Region::union), MEMBERS),
          kind("intersection", (all, o) -> all.combine(o, Region::intersection), MEMBERS),
          kind("difference", (all, o) -> all.combine(o, YamlObjects::difference), MEMBERS),
          kind(
              "instance",
              (all, o) -> o.get("of").choice("definition", all.definitions),
              List.of("of")),
          kind("file", (all, o) -> all.files.read(o), YamlFiles.KEYS),
          kind(
              "honeycomb",
              (all, o) -> YamlHoneycombs.read(o, all.space, all.materials),
              YamlHoneycombs.KEYS),
          kind("orbit", YamlOrbits::read, YamlOrbits.KEYS));

  private final SceneBuilder parts;
  private final YamlMaterials materials;
  private final Map<String, Model> definitions = new HashMap<>();

  private final Timeline timeline;
  private final YamlLimits limits;
  private final YamlSpace space;
  private final Metric metric;
  private final YamlTransforms transforms;

  /** The parts of moving objects that keep their shape, each read once. */
  private final IdentityHashMap<YamlNode, Model> kept = new IdentityHashMap<>();

  private final YamlFiles files;

  private interface Reading {
    Model read() throws SceneException;
  }

  private interface ModelReader {
    Model read(YamlObjects all, YamlMapping object) throws SceneException;
  }

  private interface PrimitiveReader {
    Model read(YamlMapping object) throws SceneException;
  }

  private interface MetricReader {
    Model read(YamlMapping object, Metric metric) throws SceneException;
  }

  YamlObjects(
      SceneBuilder parts,
      YamlMaterials materials,
      Timeline timeline,
      YamlLimits limits,
      YamlSpace space) {
    this.space = space;
    metric = space.space().metric();
    transforms = new YamlTransforms(timeline, metric);
    this.limits = limits;
    this.timeline = timeline;
    this.parts = parts;
    this.materials = materials;
    files = new YamlFiles(parts, limits);
  }

  private static Map.Entry<String, Kind<ModelReader>> kind(
      String name, ModelReader reader, List<String> keys) {
    return Map.entry(name, new Kind<>(keys, reader));
  }

  private static Map.Entry<String, Kind<ModelReader>> primitive(
      String name, PrimitiveReader reader, String... keys) {
    return kind(name, (all, object) -> reader.read(object), List.of(keys));
  }

  private static Map.Entry<String, Kind<ModelReader>> metrical(
      String name, MetricReader reader, String... keys) {
    return kind(name, (all, object) -> reader.read(object, all.metric), List.of(keys));
  }

  /** Reads a named object, which later definitions and the scene may use. */
  void define(YamlValue definition) throws SceneException {
    Model model = read(definition);
    if (model.size() == 0) {
      // Empty definitions are never shared, so doubling them would take exponential time to place.
      model = model.solid().isPresent() ? Model.group(List.of()) : Model.of(List.of(), null);
    }
    String name = definition.name();
    model = limits.isDeep(name) ? new InlinedModel(model) : model;
    definitions.put(name, limits.isShared(name) ? model.shared() : model);
  }

  YamlMaterials materials() {
    return materials;
  }

  YamlLimits limits() {
    return limits;
  }

  /** Adds a scene's objects, as they are at the timeline's frame. */
  void addAll(YamlValue list, SceneBuilder into) throws SceneException {
    if (limits.hasDeepObjects()) {
      LargeStack.run(() -> place(list, into));
    } else {
      place(list, into);
    }
  }

  private void place(YamlValue list, SceneBuilder into) throws SceneException {
    if (timeline.moves(list)) {
      into.add(list.node(), space.repeat(list, group(list)));
      return;
    }
    for (YamlValue object : list.items()) {
      into.add(object.node(), space.repeat(object, read(object)));
    }
  }

  private Model group(YamlValue list) throws SceneException {
    if (!timeline.moves(list)) {
      return Model.group(members(list));
    }
    List<Model> members = new ArrayList<>();
    members.add(keep(list.node(), () -> stillMembers(list)));
    for (YamlValue member : list.items()) {
      if (timeline.moves(member)) {
        members.add(read(member));
      }
    }
    return Model.group(members);
  }

  private Model stillMembers(YamlValue list) throws SceneException {
    List<Model> members = new ArrayList<>();
    for (YamlValue member : list.items()) {
      if (!timeline.moves(member)) {
        members.add(read(member));
      }
    }
    return Model.group(members);
  }

  private Model keep(YamlNode node, Reading reading) throws SceneException {
    Model model = kept.get(node);
    if (model == null) {
      model = reading.read().still();
      kept.put(node, model);
    }
    return model;
  }

  private Model read(YamlValue value) throws SceneException {
    if (!value.isMapping()) {
      throw value.error(
          "an object is a mapping, such as {type: sphere, center: [0, 0, 0], radius: 1}");
    }
    YamlMapping object = value.fields();
    boolean rigid =
        timeline.moves(value)
            && object.all().stream()
                .allMatch(part -> part.name().equals("transform") || !timeline.moves(part));
    Model model = rigid ? keep(value.node(), () -> body(object)) : body(object);
    return object.has("transform")
        ? ModelNodes.transformed(model, transforms.read(object.get("transform")))
        : model;
  }

  /** An object without its transform. */
  private Model body(YamlMapping object) throws SceneException {
    Model model = object.type("object", TYPES, SHARED_KEYS).read(this, object);
    if (object.has("material")) {
      model = model.painted(materials.read(object.get("material")));
    }
    return object.has("trim") ? model.trimmed(region(object.get("trim"))) : model;
  }

  Versor transform(YamlValue steps) throws SceneException {
    return transforms.readVersor(steps);
  }

  List<Model> members(YamlValue list) throws SceneException {
    return list.list(0, Integer.MAX_VALUE, "objects", this::read);
  }

  /** The part of space that a list of {@code inside} and {@code outside} items leaves. */
  Region region(YamlValue trim) throws SceneException {
    List<Region> regions = new ArrayList<>();
    for (YamlValue item : trim.oneOrMore()) {
      for (YamlValue side : item.fields().only(List.of("inside", "outside")).all()) {
        Region solid = solid(side, read(side));
        regions.add(side.name().equals("inside") ? solid : solid.complement());
      }
    }
    return Region.intersection(regions);
  }

  private Model combine(YamlMapping object, Function<List<Region>, Region> operation)
      throws SceneException {
    YamlValue list = object.get("objects");
    List<Model> members = list.list(1, Solids.MAX_PARTS, "solids", this::read);
    List<YamlValue> items = list.items();
    List<Region> solids = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      solids.add(solid(items.get(i), members.get(i)));
    }
    return Model.bounding(operation.apply(solids), members);
  }

  private static Region difference(List<Region> solids) {
    return Region.intersection(
        List.of(solids.get(0), Region.union(solids.subList(1, solids.size())).complement()));
  }

  private Region solid(YamlValue value, Model model) throws SceneException {
    Optional<Region> solid = model.solid();
    if (solid.isEmpty() && limits.describesSolid(value)) {
      throw value.error(
          "this uses a definition of more than "
              + Solids.MAX_PARTS
              + " shapes, the limit for one that is used in a set operation or a trim");
    }
    if (solid.isEmpty()) {
      throw value.error(
          "this must be a solid, with an inside; polygons, discs, rings, files, orbits, and open or trimmed shapes have none");
    }
    return solid.get();
  }
}
