package nullcone.shading.light;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.conformal.space.Vec4;
import nullcone.image.Rgb;
import nullcone.scene.Scene;
import nullcone.shape.Ball;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.PlacedShape;
import nullcone.shape.curved.GeodesicState;
import org.jspecify.annotations.Nullable;

/**
 * The images of a tiling's emissive spheres that lie nearest to its cell, which are sampled as
 * lights. Scattered rays alone find the farther images, and emitters of other shapes.
 */
public final class LampImages {
  private static final int MOST = 160;

  /** Images are the same if they differ by less than this fraction of their radius. */
  private static final double TOLERANCE = 1e-4;

  private final Metric metric;
  private final List<Lamp> lamps = new ArrayList<>();
  private final List<LocalLight.SphereLight> lights = new ArrayList<>();

  /** A ball by its true centre and radius. */
  private record Lamp(Vec4 center, double radius, Rgb radiance) {}

  /** Finds the images, nearest first. */
  public LampImages(Scene scene, FundamentalDomain domain) {
    metric = domain.metric();
    Point base = domain.foldIn(Point.ORIGIN).apply(Point.ORIGIN);
    PriorityQueue<Lamp> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(lamp -> metric.distance(base, lamp.center.toPoint(metric))));
    for (LocalLight light : Emitters.of(scene)) {
      if (light instanceof LocalLight.SphereLight sphere && sphere.shape().isSphere()) {
        Lamp lamp = lamp(sphere.ball(), sphere.radiance());
        if (lamp != null) {
          queue.add(lamp);
        }
      }
    }
    while (!queue.isEmpty() && lamps.size() < MOST) {
      Lamp lamp = queue.remove();
      if (indexOf(lamp.center, lamp.radius) < 0) {
        lamps.add(lamp);
        for (FundamentalDomain.Wall wall : domain.walls()) {
          queue.add(new Lamp(wall.fold().inverse().apply(lamp.center), lamp.radius, lamp.radiance));
        }
      }
    }
    addLights();
  }

  /** The ball that a sphere of the coordinates bounds, or null if it reaches out of the space. */
  private @Nullable Lamp lamp(Sphere sphere, Rgb radiance) {
    Vec3 offset = sphere.center().minus(Point.ORIGIN);
    if (metric.isFlat()) {
      return new Lamp(new Vec4(offset, 1), sphere.radius(), radiance);
    }
    if (metric.curvature() < 0 && !(offset.length() + sphere.radius() < metric.radius())) {
      return null;
    }
    double far = metric.arcTangent((offset.length() + sphere.radius()) / metric.radius());
    double near = metric.arcTangent((offset.length() - sphere.radius()) / metric.radius());
    double share = offset.length() > 0 ? metric.sine(far + near) / offset.length() : 0;
    return new Lamp(new Vec4(offset.times(share), metric.cosine(far + near)), far - near, radiance);
  }

  /** A lamp that holds the point at infinity is no sphere of the coordinates, and is dropped. */
  private void addLights() {
    lamps.removeIf(lamp -> !(weight(lamp) > TOLERANCE));
    Geometry.Builder spheres = new Geometry.Builder();
    for (Lamp lamp : lamps) {
      double unit = (metric.isFlat() ? 1 : metric.radius()) / weight(lamp);
      Point center = Point.ORIGIN.plus(lamp.center.xyz().times(unit));
      spheres.add(new Ball(new Sphere(center, unit * metric.sine(lamp.radius))), 0);
    }
    Geometry geometry = spheres.build();
    for (int i = 0; i < lamps.size(); i++) {
      PlacedShape shape = new PlacedShape(geometry, i, null);
      lights.add(new LocalLight.SphereLight(shape, shape.ball(), lamps.get(i).radiance, metric));
    }
  }

  private double weight(Lamp lamp) {
    return metric.isFlat() ? 1 : lamp.center.w() + metric.cosine(lamp.radius);
  }

  private int indexOf(Vec4 center, double radius) {
    double tolerance = TOLERANCE * radius;
    for (int i = 0; i < lamps.size(); i++) {
      Lamp lamp = lamps.get(i);
      Vec4 apart = lamp.center.minus(center);
      if (Math.abs(lamp.radius - radius) < tolerance && apart.dot(apart) < tolerance * tolerance) {
        return i;
      }
    }
    return -1;
  }

  /** A light for each image, in the coordinates of the cell. */
  public List<LocalLight> lights() {
    return new ArrayList<>(lights);
  }

  /** The key of the light that a ray has hit, as seen from the ray's start, or 0 if it is none. */
  public long key(GeodesicState state, Hit hit) {
    Point center = hit.point().plus(hit.geometricNormal().times(-hit.radius()));
    Lamp lamp =
        hit.isUmbilic() ? lamp(new Sphere(center, Math.abs(hit.radius())), Rgb.BLACK) : null;
    int index = lamp == null ? -1 : indexOf(state.toDeparture().apply(lamp.center), lamp.radius);
    return index < 0 ? 0 : lights.get(index).shape().key();
  }
}
