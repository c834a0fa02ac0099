package nullcone.format;

import java.util.List;
import java.util.Map;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.format.Fields.Kind;
import nullcone.scene.Material;
import nullcone.shape.Ball;
import nullcone.shape.Cone;
import nullcone.shape.Flat;
import nullcone.shape.Outline;
import nullcone.shape.Shape;

/** Reads a YAML scene's objects. */
final class YamlObjects {
  private static final Map<String, Kind<ShapeReader>> TYPES =
      Map.of(
          "sphere",
              new Kind<>(List.of("center", "radius", "through"), (o, p) -> List.of(sphere(o))),
          "plane", new Kind<>(List.of("point", "normal", "through"), (o, p) -> List.of(plane(o))),
          "polygon",
              new Kind<>(List.of("points", "normals"), (o, p) -> polygon(o, p, Outline.MAX_POINTS)),
          "triangle", new Kind<>(List.of("points", "normals"), (o, p) -> polygon(o, p, 3)),
          "cylinder",
              new Kind<>(List.of("from", "to", "radius", "open"), (o, p) -> List.of(cylinder(o))),
          "cone",
              new Kind<>(
                  List.of("from", "to", "radius", "toRadius", "open"), (o, p) -> List.of(cone(o))));

  private final SceneParts parts;
  private final YamlMaterials materials;

  private interface ShapeReader {
    List<Shape> read(Fields object, SceneParts parts) throws SceneException;
  }

  YamlObjects(SceneParts parts, YamlMaterials materials) {
    this.parts = parts;
    this.materials = materials;
  }

  void add(Value value) throws SceneException {
    if (!value.isMapping()) {
      throw value.error(
          "an object is a mapping, such as {type: sphere, center: [0, 0, 0], radius: 1}");
    }
    Fields object = value.fields();
    List<Shape> shapes = object.type("object", TYPES, List.of("material")).read(object, parts);
    Material material = object.get("material", materials::read, Material.DEFAULT);
    parts.add(object.place(), shapes, parts.index(material));
  }

  private static Shape sphere(Fields sphere) throws SceneException {
    Value through = sphere.find("through");
    if (through == null) {
      return new Ball(new Sphere(sphere.get("center").point(), sphere.get("radius").positive()));
    }
    sphere.without("through", "center", "radius");
    List<Point> p = through.list(4, 4, "points", Value::point);
    try {
      Surface surface = Surface.through(p.get(0), p.get(1), p.get(2), p.get(3));
      return surface instanceof Plane plane
          ? new Flat(p.get(0), plane.normal())
          : new Ball((Sphere) surface);
    } catch (IllegalArgumentException e) {
      throw through.error("'through' does not fix a sphere: " + e.getMessage());
    }
  }

  private static Shape plane(Fields plane) throws SceneException {
    Value through = plane.find("through");
    if (through == null) {
      return new Flat(plane.get("point").point(), plane.get("normal").direction());
    }
    plane.without("through", "point", "normal");
    List<Point> p = through.list(3, 3, "points", Value::point);
    try {
      return new Flat(p.get(0), Plane.through(p.get(0), p.get(1), p.get(2)).normal());
    } catch (IllegalArgumentException e) {
      throw through.error("'through' does not fix a plane: " + e.getMessage());
    }
  }

  private static List<Shape> polygon(Fields polygon, SceneParts parts, int mostPoints)
      throws SceneException {
    List<Point> points = polygon.get("points").list(3, mostPoints, "points", Value::point);
    int count = points.size();
    List<Vec3> normals =
        polygon.get(
            "normals", v -> v.list(count, count, "directions", Value::direction), List.of());
    return parts.fill(polygon.place(), points, normals);
  }

  private static Shape cylinder(Fields cylinder) throws SceneException {
    return cone(cylinder, cylinder.get("radius").positive());
  }

  private static Shape cone(Fields cone) throws SceneException {
    return cone(cone, cone.get("toRadius", Value::notNegative, 0.0));
  }

  private static Shape cone(Fields cone, double toRadius) throws SceneException {
    Point from = cone.get("from").point();
    Point to = cone.get("to").point();
    if (to.minus(from).length() < Source.SMALLEST_LENGTH) {
      throw cone.get("to").error("'to' must be a different point from 'from'");
    }
    boolean open = cone.get("open", Value::flag, false);
    return new Cone(from, cone.get("radius").positive(), to, toRadius, !open);
  }
}
