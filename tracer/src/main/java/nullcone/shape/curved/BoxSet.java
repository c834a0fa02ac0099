package nullcone.shape.curved;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;

/**
 * The boxes of a geometry's bounded shapes, as a BVH stores them. In hyperbolic space they are
 * taken in the Klein model, where rays are straight.
 */
public record BoxSet(Geometry geometry, Metric metric) {
  public int size() {
    return geometry.boundedSize();
  }

  /** Writes a shape's box: the least x, y and z, then the greatest. */
  public void box(int shape, double[] box) {
    geometry.box(shape, box);
    if (metric.curvature() < 0) {
      KleinModel.enclose(box, shape < geometry.spheres(), metric.radius());
    }
  }

  /** A box around them all. */
  public Bounds bounds() {
    Bounds all = geometry.bounds();
    if (metric.curvature() >= 0 || size() == 0) {
      return all;
    }
    Point low = all.min();
    Point high = all.max();
    double[] box = {low.x(), low.y(), low.z(), high.x(), high.y(), high.z()};
    KleinModel.enclose(box, false, metric.radius());
    return new Bounds(new Point(box[0], box[1], box[2]), new Point(box[3], box[4], box[5]));
  }
}
