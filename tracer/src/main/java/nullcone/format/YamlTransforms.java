package nullcone.format;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/** Reads a list of transforms into the one versor that does them all, in order. */
final class YamlTransforms {
  private static final Map<String, Value.As<Versor>> STEPS =
      Map.of(
          "translate", step -> Versor.translation(step.point().minus(Point.ORIGIN)),
          "rotate", YamlTransforms::rotate,
          "scale", YamlTransforms::scale,
          "mirror", YamlTransforms::mirror,
          "invert", YamlTransforms::invert,
          "versor", YamlTransforms::versor);

  private YamlTransforms() {}

  /** A list of steps, or a single one. */
  static Versor read(Value transform) throws SceneException {
    Versor versor = Versor.IDENTITY;
    for (Value item : transform.oneOrMore()) {
      List<Value> steps = item.fields().only(List.copyOf(STEPS.keySet())).all();
      if (steps.size() != 1) {
        throw item.error(
            "each step of a transform has one key; start a new item with '-' for the next");
      }
      Versor step = Objects.requireNonNull(STEPS.get(steps.get(0).name())).read(steps.get(0));
      versor = versor.equals(Versor.IDENTITY) ? step : versor.then(step);
    }
    double scale = versor.linear(new Vec3(1, 0, 0)).length();
    if (!(scale > 1e-60 && scale < 1e60)) {
      throw transform.error("this transform scales by more than a double can follow");
    }
    return versor;
  }

  private static Versor rotate(Value step) throws SceneException {
    Fields turn = step.fields().only(List.of("axis", "degrees", "about"));
    double radians = Math.toRadians(turn.get("degrees").number() % 360);
    return Versor.rotation(
        turn.get("axis").direction(), radians, turn.get("about", Value::point, Point.ORIGIN));
  }

  private static Versor scale(Value step) throws SceneException {
    if (step.node() instanceof Node.Items) {
      throw step.error("'scale' is one number: stretching along an axis is not conformal");
    }
    if (!step.isMapping()) {
      return Versor.dilation(step.positive(), Point.ORIGIN);
    }
    Fields scale = step.fields().only(List.of("factor", "about"));
    return Versor.dilation(
        scale.get("factor").positive(), scale.get("about", Value::point, Point.ORIGIN));
  }

  private static Versor mirror(Value step) throws SceneException {
    Fields plane = step.fields().only(List.of("point", "normal"));
    return Versor.reflection(
        plane.get("point", Value::point, Point.ORIGIN), plane.get("normal").direction());
  }

  private static Versor invert(Value step) throws SceneException {
    Fields sphere = step.fields().only(List.of("center", "radius"));
    return Versor.inversion(
        new Sphere(
            sphere.get("center", Value::point, Point.ORIGIN),
            sphere.get("radius", Value::positive, 1.0)));
  }

  private static Versor versor(Value step) throws SceneException {
    try {
      return Versor.of(step.multivector());
    } catch (IllegalArgumentException e) {
      throw step.error(
          "these coefficients are not a versor: a product of vectors that are not null");
    }
  }
}
