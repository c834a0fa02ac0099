package nullcone.shape.molecular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Shape;

/** Lists every crossing of a ray with some shapes, and checks that each is in its shape's box. */
final class RayCaster {
  static final double PROBE = 1.4;

  private final List<? extends Shape> shapes;

  record Crossing(double distance, Point point, Vec3 normal, boolean enters) {}

  RayCaster(List<? extends Shape> shapes) {
    this.shapes = shapes;
  }

  static RayCaster ofSurface(List<Sphere> atoms) {
    return new RayCaster(
        new SolventExcludedSurface(atoms, PROBE)
            .patches().stream().map(SolventExcludedSurface.Patch::shape).toList());
  }

  static Vec3 direction(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  /** The crossings of the whole line through a point, in order. */
  List<Crossing> through(Point point, Vec3 direction) {
    Ray ray = new Ray();
    ray.set(point.plus(direction.times(-200)), direction);
    Kernels kernels = Kernels.sparse();
    Hit hit = new Hit();
    List<Crossing> found = new ArrayList<>();
    for (Shape shape : shapes) {
      for (double t = shape.distance(ray, 0, kernels);
          t < Kernels.MISS;
          t = shape.distance(ray, t, kernels)) {
        shape.describe(ray, t, kernels, hit);
        Bounds box = shape.bounds().grown(hit.error());
        if (!box.contains(hit.x(), hit.y(), hit.z())) {
          throw new AssertionError(hit.point() + " is outside " + box);
        }
        found.add(new Crossing(t, hit.point(), hit.normal(), hit.isEnteredBy(ray)));
      }
    }
    found.sort(Comparator.comparingDouble(Crossing::distance));
    // A line through a seam meets the patches on both sides of it.
    List<Crossing> distinct = new ArrayList<>();
    for (Crossing crossing : found) {
      Crossing last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null
          || last.enters != crossing.enters
          || crossing.distance - last.distance > 1e-6) {
        distinct.add(crossing);
      }
    }
    return distinct;
  }
}
