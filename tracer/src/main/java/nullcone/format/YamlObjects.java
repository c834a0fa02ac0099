package nullcone.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nullcone.conformal.Versor;
import nullcone.format.Fields.Kind;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.Outline;
import nullcone.shape.Region;

/** Reads a YAML scene's objects and definitions. */
final class YamlObjects {
  private static final List<String> SHARED_KEYS = List.of("material", "trim", "transform");
  private static final List<String> MEMBERS = List.of("objects");

  private static final Map<String, Kind<ModelReader>> TYPES =
      Map.ofEntries(
          figure("sphere", YamlFigures::sphere, "center", "radius", "through"),
          figure("plane", YamlFigures::plane, "point", "normal", "through"),
          figure("cylinder", YamlFigures::cylinder, "from", "to", "radius", "open"),
          figure("cone", YamlFigures::cone, "from", "to", "radius", "toRadius", "open"),
          figure("disc", YamlFigures::disc, "center", "normal", "radius"),
          figure("ring", YamlFigures::ring, "center", "normal", "inner", "outer"),
          figure("box", YamlFigures::box, "min", "max"),
          figure("lens", YamlFigures::lens, "center", "axis", "radius", "thickness"),
          figure("torus", YamlFigures::torus, "center", "axis", "major", "minor"),
          figure("blade", YamlFigures::blade, "coefficients", "dual", "radius"),
          kind(
              "polygon",
              (all, o) -> YamlFigures.polygon(o, all.parts, Outline.MAX_POINTS),
              List.of("points", "normals")),
          kind(
              "triangle",
              (all, o) -> YamlFigures.polygon(o, all.parts, 3),
              List.of("points", "normals")),
          kind("group", (all, o) -> all.group(o.get("objects")), MEMBERS),
          kind("union", (all, o) -> all.combine(o, Region::union), MEMBERS),
          kind("intersection", (all, o) -> all.combine(o, Region::intersection), MEMBERS),
          kind("difference", (all, o) -> all.combine(o, YamlObjects::difference), MEMBERS),
          kind(
              "instance",
              (all, o) -> o.get("of").choice("definition", all.definitions),
              List.of("of")),
          kind(
              "file",
              YamlObjects::file,
              List.of("path", "style", "colorBy", "frame", "radiusScale", "water")),
          kind("orbit", YamlOrbits::read, YamlOrbits.KEYS));

  private final SceneParts parts;
  private final YamlMaterials materials;
  private final Map<String, Model> definitions = new HashMap<>();

  private final Timeline timeline;

  /** The parts of moving objects that keep their shape, each read once. */
  private final IdentityHashMap<Node, Model> kept = new IdentityHashMap<>();

  /** A file under a moving trim is placed anew in each frame, but read once. */
  private final IdentityHashMap<Place, Imported> files = new IdentityHashMap<>();

  private interface Reading {
    Model read() throws SceneException;
  }

  private interface ModelReader {
    Model read(YamlObjects all, Fields object) throws SceneException;
  }

  private interface FigureReader {
    Model read(Fields object) throws SceneException;
  }

  YamlObjects(SceneParts parts, YamlMaterials materials, Timeline timeline) {
    this.timeline = timeline;
    this.parts = parts;
    this.materials = materials;
  }

  private static Map.Entry<String, Kind<ModelReader>> kind(
      String name, ModelReader reader, List<String> keys) {
    return Map.entry(name, new Kind<>(keys, reader));
  }

  private static Map.Entry<String, Kind<ModelReader>> figure(
      String name, FigureReader reader, String... keys) {
    return kind(name, (all, object) -> reader.read(object), List.of(keys));
  }

  /** Reads a named object, which those after it may use. */
  void define(Value definition) throws SceneException {
    definitions.put(definition.name(), read(definition).shared());
  }

  /** Adds a scene's objects, as they are at the timeline's frame. */
  void addAll(Value list, SceneParts into) throws SceneException {
    if (timeline.moves(list)) {
      into.add(list.node(), group(list));
      return;
    }
    for (Value object : list.items()) {
      into.add(object.node(), read(object));
    }
  }

  private Model group(Value list) throws SceneException {
    if (!timeline.moves(list)) {
      return Model.group(members(list));
    }
    List<Model> members = new ArrayList<>();
    members.add(keep(list.node(), () -> stillMembers(list)));
    for (Value member : list.items()) {
      if (timeline.moves(member)) {
        members.add(read(member));
      }
    }
    return Model.group(members);
  }

  private Model stillMembers(Value list) throws SceneException {
    List<Model> members = new ArrayList<>();
    for (Value member : list.items()) {
      if (!timeline.moves(member)) {
        members.add(read(member));
      }
    }
    return Model.group(members);
  }

  private Model keep(Node node, Reading reading) throws SceneException {
    Model model = kept.get(node);
    if (model == null) {
      model = reading.read().still();
      kept.put(node, model);
    }
    return model;
  }

  private Model read(Value value) throws SceneException {
    if (!value.isMapping()) {
      throw value.error(
          "an object is a mapping, such as {type: sphere, center: [0, 0, 0], radius: 1}");
    }
    Fields object = value.fields();
    boolean rigid =
        timeline.moves(value)
            && object.all().stream()
                .allMatch(part -> part.name().equals("transform") || !timeline.moves(part));
    Model model = rigid ? keep(value.node(), () -> body(object)) : body(object);
    return object.has("transform") ? model.transformed(transform(object.get("transform"))) : model;
  }

  /** An object without its transform. */
  private Model body(Fields object) throws SceneException {
    Model model = object.type("object", TYPES, SHARED_KEYS).read(this, object);
    if (object.has("material")) {
      model = model.painted(materials.read(object.get("material")));
    }
    return object.has("trim") ? model.trimmed(region(object.get("trim"))) : model;
  }

  Versor transform(Value steps) throws SceneException {
    return YamlTransforms.read(steps, timeline);
  }

  private Model file(Fields object) throws SceneException {
    ImportOptions options =
        new ImportOptions(
            object.get("style", v -> v.choice("style", ImportOptions.STYLES), false),
            object.has("colorBy") ? object.get("colorBy").word() : null,
            object.get("frame", v -> v.count(Integer.MAX_VALUE), 1),
            object.get("radiusScale", Value::positive, 1.0),
            object.get("water", Value::flag, true),
            null);
    Value path = object.get("path");
    Imported imported = files.get(object.place());
    if (imported == null) {
      imported = SceneFiles.objects(path.source().open(path.node(), path.word(), options));
      files.put(object.place(), imported);
    }
    parts.count(imported);
    return imported.model();
  }

  List<Model> members(Value list) throws SceneException {
    return list.list(0, Integer.MAX_VALUE, "objects", this::read);
  }

  /** The part of space that a list of {@code inside} and {@code outside} items leaves. */
  Region region(Value trim) throws SceneException {
    List<Region> regions = new ArrayList<>();
    for (Value item : trim.oneOrMore()) {
      for (Value side : item.fields().only(List.of("inside", "outside")).all()) {
        Region solid = solid(side, read(side));
        regions.add(side.name().equals("inside") ? solid : solid.complement());
      }
    }
    return Region.intersection(regions);
  }

  private Model combine(Fields object, Function<List<Region>, Region> operation)
      throws SceneException {
    Value list = object.get("objects");
    List<Model> members = list.list(1, Solids.MAX_PARTS, "solids", this::read);
    List<Value> items = list.items();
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

  private static Region solid(Value value, Model model) throws SceneException {
    Optional<Region> solid = model.solid();
    if (solid.isEmpty()) {
      throw value.error(
          "this must be a solid, with an inside; polygons, discs, rings, orbits, and open or trimmed shapes have none");
    }
    return solid.get();
  }
}
