package nullcone.shading;

import nullcone.accel.Traversal;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** Shows a fact about the first surface that a ray hits, and black where it hits none. */
final class SurfaceIntegrator implements Integrator {
  private final Traversal traversal;
  private final Tally tally;
  private final Fact fact;
  private final Hit hit = new Hit();

  interface Fact {
    void show(Ray ray, Hit hit, Radiance sum);
  }

  SurfaceIntegrator(Traversal traversal, Tally tally, Fact fact) {
    this.traversal = traversal;
    this.tally = tally;
    this.fact = fact;
  }

  static void normal(Ray ray, Hit hit, Radiance sum) {
    double half = hit.cosine(ray) > 0 ? -0.5 : 0.5;
    sum.add(0.5 + half * hit.nx(), 0.5 + half * hit.ny(), 0.5 + half * hit.nz());
  }

  static void distance(Ray ray, Hit hit, Radiance sum) {
    sum.add(hit.distance(), hit.distance(), hit.distance());
  }

  @Override
  public void trace(Ray ray, Radiance sum) {
    tally.primary++;
    if (traversal.nearest(ray, hit)) {
      tally.primaryHits++;
      fact.show(ray, hit, sum);
    }
  }
}
