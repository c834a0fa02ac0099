package nullcone.shading.integrator;

import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.ShadingNormals;

/**
 * Outputs the normal or depth of the first surface that a ray hits, and black where it hits none.
 */
final class AovIntegrator implements Integrator {
  private final Traversal traversal;
  private final RayCounter counter;
  private final Fact fact;
  private final Hit[] hits = Hit.array(RayPacket.CAPACITY);

  interface Fact {
    void addRadiance(Ray ray, Hit hit, RadianceBuffer radiance, int index);
  }

  AovIntegrator(Context context, Fact fact) {
    traversal = context.traversal();
    counter = context.counter();
    this.fact = fact;
  }

  static void normal(Ray ray, Hit hit, RadianceBuffer radiance, int index) {
    ShadingNormals.align(hit);
    double half = hit.facing(ray) / 2;
    Vec3 normal = ray.worldNormal(hit);
    radiance.add(index, 0.5 + half * normal.x(), 0.5 + half * normal.y(), 0.5 + half * normal.z());
  }

  static void distance(Ray ray, Hit hit, RadianceBuffer radiance, int index) {
    radiance.add(index, hit.distance(), hit.distance(), hit.distance());
  }

  @Override
  public void trace(RayPacket cameraRays, RadianceBuffer radiance) {
    long found = traversal.nearest(cameraRays, hits);
    counter.addPrimary(cameraRays, found);
    radiance.recordFirstHits(cameraRays, hits, found);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      fact.addRadiance(cameraRays.ray(index), hits[index], radiance, index);
    }
  }
}
