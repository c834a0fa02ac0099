package nullcone.scene.tiling;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.PointIndex;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;
import nullcone.shape.Geometry;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Finds the isometries that carry an object onto itself, so that it is drawn only once in each
 * place. They are those that carry sample points of every shape onto a shape of the same material,
 * which works for trims, set operations and infinite shapes alike.
 */
final class Symmetries {
  /** An object of more shapes than this is taken to have no symmetry. */
  private static final int MAX_SHAPES = 400;

  private static final int SAMPLES = 200;
  private static final int LEAST_SAMPLES_PER_SHAPE = 4;
  private static final int MAX_COMPARED_IN_PAIRS = 400;

  /** A direction that lies on no likely axis or mirror. */
  private static final Vec3 GENERIC = new Vec3(0.457_311, 0.674_273, 0.579_847);

  private final DiscreteGroup group;
  private final Metric metric;
  private final Geometry geometry;
  private final List<Probe> probes = new ArrayList<>();
  private final Ray ray = new Ray();

  /** A sample, and the true distance within which its image must be of a surface. */
  private record Probe(SurfaceScan.Sample sample, int material, double tolerance) {}

  Symmetries(DiscreteGroup group, Geometry geometry) {
    this.group = group;
    this.geometry = geometry;
    metric = group.metric();
    for (int shape = 0; shape < geometry.size() && geometry.size() <= MAX_SHAPES; shape++) {
      if (geometry.instance(shape) != null || !addProbes(shape)) {
        probes.clear();
        break;
      }
    }
  }

  private boolean addProbes(int shape) {
    SurfaceScan scan = SurfaceScan.of(metric, geometry, shape, CellCover.reach(group));
    int wanted = Math.max(LEAST_SAMPLES_PER_SHAPE, SAMPLES / geometry.size());
    List<SurfaceScan.Sample> samples = List.of();
    for (int rays = 4; rays <= 256 && samples.size() < wanted; rays *= 2) {
      // Close to the boundary, an image would have too little precision.
      samples =
          scan.samples(rays).stream()
              .filter(sample -> scan.side() * metric.scale(sample.point()) < 40 || metric.isFlat())
              .toList();
    }
    for (int i = 0; i < samples.size(); i += Math.max(1, samples.size() / wanted)) {
      double size = Math.min(group.inradius(), scan.side() * metric.scale(samples.get(i).point()));
      probes.add(
          new Probe(samples.get(i), geometry.material(shape), 1e-4 * size + 30 * group.error()));
    }
    return !samples.isEmpty();
  }

  /** Whether two isometries give the same image of the object. */
  boolean coincide(Isometry one, Isometry other) {
    Isometry quotient = one.then(other.inverse());
    for (Probe probe : probes) {
      if (!landsOnSurface(probe, quotient)) {
        return false;
      }
    }
    return !probes.isEmpty();
  }

  private boolean landsOnSurface(Probe probe, Isometry isometry) {
    Point image = isometry.apply(probe.sample.point());
    Vec3 direction = isometry.direction(probe.sample.point(), probe.sample.direction()).unit();
    double gap = probe.tolerance / metric.scale(image);
    ray.set(image.plus(direction.times(-gap)), direction);
    for (int shape = 0; shape < geometry.size(); shape++) {
      if (geometry.material(shape) == probe.material
          && geometry.distance(shape, ray, Kernels.sparse()) < 2 * gap) {
        return true;
      }
    }
    return false;
  }

  /** The first of each set of elements that give the same image of the object. */
  List<Isometry> distinct(List<Isometry> elements, boolean infinite) {
    Isometry first = elements.get(0);
    List<Isometry> symmetries =
        elements.stream()
            .filter(element -> coincide(element, first))
            .map(element -> element.then(first.inverse()))
            .toList();
    if (symmetries.size() <= 1) {
      return elements;
    }
    Vec4 marker = Vec4.of(metric, metric.along(Point.ORIGIN, GENERIC, group.inradius() / 2));
    double tolerance = 1e-5 * group.inradius() + 30 * group.error();
    PointIndex<Isometry> seen = new PointIndex<>();
    List<Isometry> kept = new ArrayList<>();
    for (Isometry element : elements) {
      // An infinite object has more symmetries than the list shows, so it is compared directly.
      if (seen.add(element.inverse().apply(marker), tolerance, element)
          && !(infinite && kept.size() < MAX_COMPARED_IN_PAIRS && isAmong(element, kept))) {
        kept.add(element);
        for (Isometry symmetry : symmetries) {
          seen.add(symmetry.then(element).inverse().apply(marker), tolerance, element);
        }
      }
    }
    return kept;
  }

  /** Whether an element gives the same image as any of some others. */
  boolean isAmong(Isometry element, List<Isometry> others) {
    return others.stream().anyMatch(other -> coincide(element, other));
  }
}
