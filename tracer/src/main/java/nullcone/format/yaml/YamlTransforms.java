package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.format.SceneException;
import nullcone.scene.graph.KeyframeTransform;
import nullcone.shape.affine.Affine;
import nullcone.shape.affine.Transform;

/** Reads a list of transform steps and composes them in order. */
final class YamlTransforms {
  private static final Map<String, Step> STEPS =
      Map.ofEntries(
          Map.entry(
              "translate",
              (pose, step, metric) ->
                  pose.then(Versor.translation(step.point().minus(Point.ORIGIN)))),
          Map.entry("move", (pose, step, metric) -> pose.then(YamlGeodesics.move(step, metric))),
          Map.entry("rotate", (pose, step, metric) -> rotate(pose, step)),
          Map.entry("scale", (pose, step, metric) -> scale(pose, step)),
          Map.entry("matrix", (pose, step, metric) -> pose.then(matrix(step))),
          Map.entry("mirror", (pose, step, metric) -> pose.then(mirror(step))),
          Map.entry("invert", (pose, step, metric) -> pose.then(invert(step))),
          Map.entry("mobius", (pose, step, metric) -> pose.then(YamlMobius.read(step))),
          Map.entry("versor", (pose, step, metric) -> pose.then(versor(step))));
  private static final List<String> FIXED = List.copyOf(STEPS.keySet());
  private static final List<String> ALL =
      Stream.concat(FIXED.stream(), Stream.of(Timeline.KEY)).toList();
  private static final int MAX_STEPS = 1000;

  private interface Step {
    KeyframeTransform after(KeyframeTransform pose, YamlValue step, Metric metric)
        throws SceneException;
  }

  private final Timeline timeline;
  private final Metric metric;

  YamlTransforms(Timeline timeline, Metric metric) {
    this.timeline = timeline;
    this.metric = metric;
  }

  /** Reads a list of steps, or a single step, at the timeline's current frame. */
  Transform read(YamlValue transform) throws SceneException {
    return pose(transform, ALL).transform();
  }

  /** Like {@link #read}, for steps that must be conformal, such as the generators of an orbit. */
  Versor readVersor(YamlValue transform) throws SceneException {
    Transform steps = read(transform);
    if (steps.stretch() != null) {
      throw transform.error(
          "a generator must be conformal, so it cannot stretch with 'scale: [x, y, z]' or 'matrix'; stretch the seeds or the whole orbit");
    }
    return steps.versor();
  }

  /** The keys are fewer inside a keyframe, because keyframes cannot be nested. */
  private KeyframeTransform pose(YamlValue transform, List<String> keys) throws SceneException {
    KeyframeTransform pose = KeyframeTransform.REST;
    if (transform.oneOrMore().size() > MAX_STEPS) {
      throw transform.error("a transform has at most " + MAX_STEPS + " steps");
    }
    for (YamlValue item : transform.oneOrMore()) {
      List<YamlValue> steps = item.fields().only(keys).all();
      if (steps.size() != 1) {
        throw item.error(
            "each step of a transform has one key; start a new item with '-' for the next");
      }
      Step step = STEPS.get(steps.get(0).name());
      pose =
          step != null
              ? step.after(pose, steps.get(0), metric)
              : pose.then(keyframes(steps.get(0)));
    }
    Transform whole = pose.transform();
    double scale =
        whole.versor().linear(new Vec3(1, 0, 0)).length()
            * (whole.stretch() == null ? 1 : whole.stretch().toWorld().greatestScale());
    if (!(scale > 1e-60 && scale < 1e60)) {
      throw transform.error("this transform scales by more than a double can follow");
    }
    return pose;
  }

  private Transform keyframes(YamlValue list) throws SceneException {
    try {
      return interpolated(list);
    } catch (IllegalArgumentException e) {
      throw list.error("between these keyframes, " + e.getMessage());
    }
  }

  private Transform interpolated(YamlValue list) throws SceneException {
    return timeline.read(
        Transform.class,
        list,
        List.of("transform"),
        key -> key.get("transform", v -> pose(v, FIXED), KeyframeTransform.REST),
        KeyframeTransform::transform,
        KeyframeTransform::to);
  }

  private static KeyframeTransform rotate(KeyframeTransform pose, YamlValue step)
      throws SceneException {
    YamlMapping turn = step.fields().only(List.of("axis", "degrees", "about"));
    return pose.thenTurned(
        turn.get("axis").direction(),
        turn.get("degrees").number(),
        turn.get("about", YamlValue::point, Point.ORIGIN));
  }

  private static KeyframeTransform scale(KeyframeTransform pose, YamlValue step)
      throws SceneException {
    YamlMapping scale = step.isMapping() ? step.fields().only(List.of("factor", "about")) : null;
    YamlValue factor = scale == null ? step : scale.get("factor");
    Point about = scale == null ? Point.ORIGIN : scale.get("about", YamlValue::point, Point.ORIGIN);
    if (!(factor.node() instanceof YamlNode.Items)) {
      return pose.then(Versor.dilation(factor.positive(), about));
    }
    Point by = factor.point();
    Affine map = affine(factor, by.x(), 0, 0, 0, 0, by.y(), 0, 0, 0, 0, by.z(), 0);
    return pose.then(new Affine(about, map.rowX(), map.rowY(), map.rowZ(), about));
  }

  /** The numbers may be in one list, or in a list for each row. */
  private static Affine matrix(YamlValue step) throws SceneException {
    List<Double> numbers = new ArrayList<>();
    for (YamlValue item : step.items()) {
      numbers.addAll(
          item.node() instanceof YamlNode.Items
              ? item.list(4, 4, "numbers in each row", YamlValue::number)
              : List.of(item.number()));
    }
    return affine(step, numbers.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Affine affine(YamlValue step, double... rows) throws SceneException {
    try {
      return Affine.ofRows(rows);
    } catch (IllegalArgumentException e) {
      throw step.error(String.valueOf(e.getMessage()));
    }
  }

  private static Versor mirror(YamlValue step) throws SceneException {
    YamlMapping plane = step.fields().only(List.of("point", "normal"));
    return Versor.reflection(
        plane.get("point", YamlValue::point, Point.ORIGIN), plane.get("normal").direction());
  }

  private static Versor invert(YamlValue step) throws SceneException {
    YamlMapping sphere = step.fields().only(List.of("center", "radius"));
    return Versor.inversion(
        new Sphere(
            sphere.get("center", YamlValue::point, Point.ORIGIN),
            sphere.get("radius", YamlValue::positive, 1.0)));
  }

  private static Versor versor(YamlValue step) throws SceneException {
    try {
      return Versor.of(step.multivector());
    } catch (IllegalArgumentException e) {
      throw step.error(
          "these coefficients are not a versor: a product of vectors that are not null");
    }
  }
}
