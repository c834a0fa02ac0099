package nullcone.shading.light;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Light;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.curved.RayPath;

/** The lights as they are seen along geodesics, in a curved or folded space. */
public final class CurvedLight {
  private CurvedLight() {}

  /**
   * Aims a shadow ray from the hit of a ray at a light, and returns the true distance to it. On the
   * 3-sphere, light also comes the long way around, which is taken if the surface faces that way.
   *
   * @param shadow on entry, it points towards a directional light as seen in flat space
   * @param fallOff receives the fraction of the light's colour that arrives
   */
  public static double aim(Light light, Ray arrived, Hit hit, Ray shadow, double[] fallOff) {
    RayPath path = arrived.path();
    if (!(light instanceof Light.Positional point)) {
      fallOff[0] = path.aimAtSky(hit, shadow.direction(), shadow);
      return Double.POSITIVE_INFINITY;
    }
    Metric metric = path.metric();
    Point position = path.fromWorld(point.position());
    Vec3 way = metric.direction(hit.point(), position);
    double distance = metric.distance(hit.point(), position);
    fallOff[0] = point.fades() ? 1 / metric.sineSquared(hit.point(), position) : 1;
    boolean around =
        metric.curvature() > 0 && point.fades() && hit.facing(arrived) * way.dot(hit.normal()) < 0;
    Vec3 direction = way.times(around ? -1 : 1);
    shadow.set(hit.x(), hit.y(), hit.z(), direction.x(), direction.y(), direction.z());
    return around ? 2 * Math.PI - distance : distance;
  }

  /** A part of the background, which is sampled as in flat space and then seen along a geodesic. */
  public record Sky(LightSampler flat) implements LightSampler {
    @Override
    public boolean sample(Hit from, double choice, double u, double v, LightSample lightSample) {
      if (!flat.sample(from, choice, u, v, lightSample)) {
        return false;
      }
      Ray out = lightSample.scratch;
      Vec3 sky = new Vec3(lightSample.frame.x, lightSample.frame.y, lightSample.frame.z);
      double pdf = lightSample.pdf / lightSample.path().aimAtSky(from, sky, out);
      lightSample.point(out.dx(), out.dy(), out.dz());
      return lightSample.set(lightSample.distance, pdf, lightSample.hasArea, null);
    }
  }

  /** Lights on the 3-sphere, as they are seen the long way around, in the opposite direction. */
  public record LongWay(LightSampler shortWay) implements LightSampler {
    @Override
    public boolean sample(Hit from, double choice, double u, double v, LightSample lightSample) {
      lightSample.surrounds = false;
      if (!shortWay.sample(from, choice, u, v, lightSample) || lightSample.surrounds) {
        return false;
      }
      lightSample.point(-lightSample.frame.x, -lightSample.frame.y, -lightSample.frame.z);
      lightSample.distance = 2 * Math.PI - lightSample.distance;
      return true;
    }
  }

  /** Samples a point light, which falls off as 1/sinh² d or 1/sin² d. */
  static boolean sample(Light.Positional light, Hit from, LightSample lightSample) {
    Metric metric = lightSample.path().metric();
    Point position = lightSample.path().fromWorld(light.position());
    Vec3 way = metric.direction(from.point(), position);
    double distance = metric.distance(from.point(), position);
    lightSample.point(way.x(), way.y(), way.z());
    double fallOff = light.fades() ? 1 / metric.sineSquared(from.point(), position) : 1;
    light.color().times(fallOff).into(lightSample.light);
    return distance > 0 && lightSample.set(distance, 1, false, null);
  }
}
