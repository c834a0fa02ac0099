package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** Shows a fact about the first surface that a ray hits, and black where it hits none. */
final class SurfaceIntegrator implements Integrator {
  private final Traversal traversal;
  private final Tally tally;
  private final Fact fact;
  private final Hit[] hits = Hit.array(Bundle.CAPACITY);

  interface Fact {
    void show(Ray ray, Hit hit, Radiance sums, int index);
  }

  SurfaceIntegrator(Tools tools, Fact fact) {
    traversal = tools.traversal();
    tally = tools.tally();
    this.fact = fact;
  }

  static void normal(Ray ray, Hit hit, Radiance sums, int index) {
    double half = hit.cosine(ray) > 0 ? -0.5 : 0.5;
    sums.add(index, 0.5 + half * hit.nx(), 0.5 + half * hit.ny(), 0.5 + half * hit.nz());
  }

  static void distance(Ray ray, Hit hit, Radiance sums, int index) {
    sums.add(index, hit.distance(), hit.distance(), hit.distance());
  }

  @Override
  public void trace(Bundle eye, Radiance sums) {
    long found = traversal.nearest(eye, hits);
    tally.addPrimary(eye, found);
    sums.sight(eye, hits, found);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      fact.show(eye.ray(index), hits[index], sums, index);
    }
  }
}
