package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Versor;
import nullcone.conformal.group.CoxeterSymbol;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.Generators;
import nullcone.conformal.mobius.Complex;
import nullcone.conformal.space.Isometry;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.group.GeneratorFile;
import nullcone.scene.Model;
import nullcone.scene.Space;
import nullcone.scene.tiling.Tiling;
import org.jspecify.annotations.Nullable;

/** Reads a scene's {@code space}, and repeats the objects under its group. */
final class YamlSpace {
  private static final Map<String, Integer> CURVATURES =
      Map.of("euclidean", 0, "hyperbolic", -1, "spherical", 1);

  private static final List<String> GROUP_KEYS = List.of("coxeter", "file", "generators", "sl2c");

  private final Space space;
  private final @Nullable DiscreteGroup group;
  private final @Nullable CoxeterSymbol symbol;
  private final @Nullable Tiling tiling;
  private final boolean hasRange;

  private YamlSpace(
      Space space,
      @Nullable DiscreteGroup group,
      @Nullable CoxeterSymbol symbol,
      boolean hasRange) {
    this.hasRange = hasRange;
    this.space = space;
    this.group = group;
    this.symbol = symbol;
    tiling = group == null ? null : new Tiling(group);
  }

  /** Reads the value of {@code space}, which is null if the scene has none. */
  static YamlSpace read(@Nullable YamlValue value) throws SceneException {
    if (value == null) {
      return new YamlSpace(Space.EUCLIDEAN, null, null, false);
    }
    if (!value.isMapping()) {
      throw value.mustBe("a mapping, such as {type: hyperbolic}");
    }
    YamlMapping fields = value.fields().only(List.of("type", "radius", "group", "range"));
    if (!fields.has("group")) {
      double range = fields.get("range", YamlValue::positive, Double.POSITIVE_INFINITY);
      return new YamlSpace(
          new Space(metric(fields, type(fields, 0)), null, range), null, null, fields.has("range"));
    }
    YamlValue given = source(fields.get("group"));
    CoxeterSymbol symbol = given.name().equals("coxeter") ? symbol(given) : null;
    DiscreteGroup group =
        symbol != null
            ? symbol.group(implied(fields, symbol.curvature(), "the group " + symbol))
            : generated(fields, given);
    double range = fields.get("range", YamlValue::positive, Tiling.usualRange(group));
    if (range > Tiling.maxRange(group)) {
      throw fields
          .get("range")
          .mustBe("at most " + (float) Tiling.maxRange(group) + " with this group");
    }
    return new YamlSpace(
        new Space(group.metric(), group.domain(), range), group, symbol, fields.has("range"));
  }

  private static YamlValue source(YamlValue group) throws SceneException {
    List<YamlValue> given = group.isMapping() ? group.fields().only(GROUP_KEYS).all() : List.of();
    if (given.size() != 1) {
      throw group.error(
          "'group' takes exactly one of the keys "
              + String.join(", ", GROUP_KEYS)
              + ", as in {coxeter: [4, 3, 5]}");
    }
    return given.get(0);
  }

  /** Reads a Coxeter symbol. */
  static CoxeterSymbol symbol(YamlValue value) throws SceneException {
    List<Integer> orders = value.list(3, 3, "numbers", YamlSpace::order);
    return new CoxeterSymbol(orders.get(0), orders.get(1), orders.get(2));
  }

  private static int order(YamlValue value) throws SceneException {
    double order = value.number();
    if (order < 2 || order > CoxeterSymbol.MAX_ORDER || order != Math.rint(order)) {
      throw value.mustBe("whole numbers from 2 to " + CoxeterSymbol.MAX_ORDER);
    }
    return (int) order;
  }

  private static DiscreteGroup generated(YamlMapping fields, YamlValue given)
      throws SceneException {
    if (given.name().equals("file")) {
      GeneratorFile file =
          GeneratorFile.read(
              given.source().open(given.node(), given.word(), ImportOptions.DEFAULT));
      return file.group(implied(fields, file.curvature(), "this file's group"));
    }
    boolean matrices = given.name().equals("sl2c");
    Metric metric =
        matrices
            ? implied(fields, -1, "a group of complex matrices")
            : metric(fields, type(fields, 0));
    List<Isometry> generators = new ArrayList<>();
    for (YamlValue item : given.list(1, GeneratorFile.MAX_GENERATORS, "generators", item -> item)) {
      try {
        generators.add(matrices ? matrix(item, metric) : transform(item, metric));
      } catch (IllegalArgumentException e) {
        throw item.error(String.valueOf(e.getMessage()));
      }
    }
    return GeneratorFile.group(given.source(), given.node(), metric, generators);
  }

  private static Isometry transform(YamlValue item, Metric metric) throws SceneException {
    Timeline timeline = new Timeline();
    if (timeline.survey(item.node(), null)) {
      throw item.error("the generators of the space's group cannot have keyframes");
    }
    Versor versor = new YamlTransforms(timeline, metric).readVersor(item);
    try {
      return Isometry.of(metric, versor);
    } catch (IllegalArgumentException e) {
      String hint =
          metric.isFlat()
              ? "set the space's 'type' if it is curved, or use an 'orbit' for other maps"
              : "use 'move' steps, and rotations and mirrors through the origin"
                  + (metric.curvature() < 0 ? ", or give Möbius maps as 'sl2c'" : "");
      throw item.error(e.getMessage() + "; " + hint);
    }
  }

  private static Isometry matrix(YamlValue item, Metric metric) throws SceneException {
    List<Complex> m = item.list(4, 4, "entries, [a, b, c, d]", YamlMobius::complex);
    return Generators.ofMobius(metric, m.get(0), m.get(1), m.get(2), m.get(3));
  }

  private static int type(YamlMapping fields, int otherwise) throws SceneException {
    return fields.get("type", value -> value.choice("type of space", CURVATURES), otherwise);
  }

  /** The space that a group needs, which the scene's own {@code type} must agree with. */
  private static Metric implied(YamlMapping fields, int curvature, String group)
      throws SceneException {
    if (type(fields, curvature) != curvature) {
      YamlValue type = fields.get("type");
      throw type.error(
          "%s acts on %s space, not on %s space; correct 'type' or leave it out"
              .formatted(group, new Metric(curvature, 1).type(), type.word()));
    }
    return metric(fields, curvature);
  }

  private static Metric metric(YamlMapping fields, int curvature) throws SceneException {
    double radius = fields.get("radius", YamlValue::positive, 1.0);
    if (curvature == 0 && radius != 1) {
      YamlValue value = fields.get("radius");
      value.source().warn(value.node(), "'radius' has no effect in euclidean space");
    }
    return curvature == 0 ? Metric.EUCLIDEAN : new Metric(curvature, radius);
  }

  Space space() {
    return space;
  }

  /** The space, with a default range that also reaches a rod or a layer from a distant camera. */
  Space seenFrom(Point camera) {
    if (group == null || hasRange || !group.metric().isFlat()) {
      return space;
    }
    double away = group.domain().foldIn(camera).apply(camera).minus(Point.ORIGIN).length();
    return new Space(space.metric(), space.domain(), Math.max(space.range(), 3 * away));
  }

  @Nullable DiscreteGroup group() {
    return group;
  }

  /** The group's symbol, if it was given by one. */
  @Nullable CoxeterSymbol symbol() {
    return symbol;
  }

  /** A model with all the images that the picture needs. Warnings point at its value. */
  Model repeat(YamlValue value, Model model) {
    return tiling == null
        ? model
        : tiling.repeat(model, message -> value.source().warnPerLine(value.node(), message));
  }
}
