package nullcone.format;

import java.util.List;
import nullcone.algebra.Multivector;
import nullcone.conformal.Blade;
import nullcone.conformal.Circle;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.Bounds;
import nullcone.shape.Cone;
import nullcone.shape.Cyclide;

/** Reads the objects of a YAML scene that hold no others. */
final class YamlFigures {
  private static final Vec3 UP = new Vec3(0, 1, 0);

  private YamlFigures() {}

  static Model sphere(Fields sphere) throws SceneException {
    Value through = sphere.find("through");
    if (through == null) {
      return Solids.ball(new Sphere(sphere.get("center").point(), sphere.get("radius").positive()));
    }
    sphere.without("through", "center", "radius");
    List<Point> p = through.list(4, 4, "points", Value::point);
    try {
      return Solids.of(Surface.through(p.get(0), p.get(1), p.get(2), p.get(3)), p.get(0));
    } catch (IllegalArgumentException e) {
      throw through.error("'through' does not fix a sphere: " + e.getMessage());
    }
  }

  static Model plane(Fields plane) throws SceneException {
    Value through = plane.find("through");
    if (through == null) {
      Point point = plane.get("point").point();
      return Solids.of(Plane.at(point, plane.get("normal").direction()), point);
    }
    plane.without("through", "point", "normal");
    List<Point> p = through.list(3, 3, "points", Value::point);
    try {
      return Solids.of(Plane.through(p.get(0), p.get(1), p.get(2)), p.get(0));
    } catch (IllegalArgumentException e) {
      throw through.error("'through' does not fix a plane: " + e.getMessage());
    }
  }

  static Model polygon(Fields polygon, SceneParts parts, int mostPoints) throws SceneException {
    List<Point> points = polygon.get("points").list(3, mostPoints, "points", Value::point);
    int count = points.size();
    List<Vec3> normals =
        polygon.get(
            "normals", v -> v.list(count, count, "directions", Value::direction), List.of());
    return Model.of(parts.fill(polygon.place(), points, normals), null);
  }

  static Model cylinder(Fields cylinder) throws SceneException {
    return cone(cylinder, cylinder.get("radius").positive());
  }

  static Model cone(Fields cone) throws SceneException {
    return cone(cone, cone.get("toRadius", Value::notNegative, 0.0));
  }

  private static Model cone(Fields cone, double toRadius) throws SceneException {
    Point from = cone.get("from").point();
    Point to = cone.get("to").point();
    if (to.minus(from).length() < Source.SMALLEST_LENGTH) {
      throw cone.get("to").error("'to' must be a different point from 'from'");
    }
    boolean open = cone.get("open", Value::flag, false);
    Cone figure = new Cone(from, cone.get("radius").positive(), to, toRadius, !open);
    return Model.of(List.of(figure), open ? null : figure);
  }

  static Model disc(Fields disc) throws SceneException {
    return Solids.ring(circle(disc, "normal", "radius"), 0);
  }

  static Model ring(Fields ring) throws SceneException {
    Circle rim = circle(ring, "normal", "outer");
    double inner = ring.get("inner").notNegative();
    if (inner >= rim.radius()) {
      throw ring.get("inner").mustBe("less than 'outer'");
    }
    return Solids.ring(rim, inner);
  }

  static Model box(Fields box) throws SceneException {
    Bounds bounds = new Bounds(box.get("min").point(), box.get("max").point());
    Vec3 size = bounds.diagonal();
    if (Math.min(size.x(), Math.min(size.y(), size.z())) < Source.SMALLEST_LENGTH) {
      throw box.get("max").error("a box's 'max' must be greater than its 'min' in x, y and z");
    }
    return Solids.box(bounds);
  }

  static Model lens(Fields lens) throws SceneException {
    Circle rim = circle(lens, "axis", "radius");
    double thickness = lens.get("thickness").positive();
    if (thickness >= 2 * rim.radius()) {
      throw lens.get("thickness").mustBe("less than twice the 'radius'");
    }
    return Solids.lens(rim, thickness);
  }

  static Model torus(Fields torus) throws SceneException {
    return Solids.tube(
        Cyclide.torus(circle(torus, "axis", "major"), torus.get("minor").positive()));
  }

  static Model blade(Fields blade) throws SceneException {
    Value coefficients = blade.get("coefficients");
    Multivector given = coefficients.multivector();
    boolean dual = blade.get("dual", Value::flag, false);
    double radius = blade.get("radius", Value::positive, 0.05);
    try {
      return Solids.blade(Blade.of(dual ? ConformalModel.SPACE.undual(given) : given), radius);
    } catch (IllegalArgumentException e) {
      boolean vector = !dual && given.grade(1).equals(given);
      String hint = vector ? "; if it is the dual of a sphere or plane, add 'dual: true'" : "";
      throw coefficients.error("this cannot be drawn: " + e.getMessage() + hint);
    }
  }

  private static Circle circle(Fields object, String normal, String radius) throws SceneException {
    return new Circle(
        object.get("center").point(),
        object.get(normal, Value::direction, UP),
        object.get(radius).positive());
  }
}
