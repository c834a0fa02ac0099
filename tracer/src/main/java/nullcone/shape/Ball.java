package nullcone.shape;

import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;

/** A whole sphere 4-vector. */
public record Ball(Sphere sphere) implements Shape {
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    return kernels.meetSphere(ray, sphere.x(), sphere.y(), sphere.z(), sphere.radius(), after);
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.place(ray, distance, sphere.radius());
    kernels.touchSphere(ray, sphere.x(), sphere.y(), sphere.z(), sphere.radius(), hit);
  }

  @Override
  public void chart(Hit hit) {
    chart(sphere.radius(), hit);
  }

  /** Longitude and latitude, with the poles on the y axis. */
  static void chart(double radius, Hit hit) {
    double longitude = Math.atan2(hit.nx(), hit.nz());
    double latitude = Math.asin(Math.max(-1, Math.min(1, hit.ny())));
    hit.setCoordinates(radius * longitude, radius * latitude, 2 * Math.PI * radius);
  }

  @Override
  public Bounds bounds() {
    double radius = sphere.radius();
    return Bounds.around(sphere.center(), new Vec3(radius, radius, radius));
  }
}
