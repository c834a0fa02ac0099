package nullcone.shading.light;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Light;
import nullcone.scene.Scene;
import nullcone.scene.Space;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.curved.GeodesicState;

/**
 * A light as it is seen along a geodesic, in a curved or folded space. It is scratch space for one
 * thread.
 */
public final class CurvedLight {
  /** The unit direction in which the shorter geodesic to a point light starts, and its length. */
  private double dx;

  private double dy;
  private double dz;
  private double distance;
  private double fallOff;

  /**
   * Whether a point light also shines the long way around the 3-sphere. A real lamp does, and so
   * does a headlight if the camera sees beyond its antipode. Any other light that does not fade
   * stands in for a directional one, and would lose its direction if it also came from behind.
   */
  public static boolean shinesBothWays(Light.Positional light, Scene scene) {
    Space space = scene.space();
    return space.metric().curvature() > 0
        && (light.fades()
            || (space.range() > Math.PI && light.position().equals(scene.camera().from())));
  }

  /**
   * Aims a shadow ray from the hit of a ray at a light, and returns the true distance to it. A
   * light that {@link #shinesBothWays} is reached the long way if the surface faces that way.
   *
   * @param shadow on entry, it points towards a directional light as seen in flat space
   */
  public double aim(Light light, Scene scene, Ray arrived, Hit hit, Ray shadow) {
    GeodesicState state = arrived.geodesicState();
    if (!(light instanceof Light.Positional point)) {
      fallOff = state.aimAtSky(hit, shadow.direction(), shadow);
      return Double.POSITIVE_INFINITY;
    }
    locate(point, state, hit);
    boolean around =
        shinesBothWays(point, scene)
            && hit.facing(arrived) * new Vec3(dx, dy, dz).dot(hit.normal()) < 0;
    double sign = around ? -1 : 1;
    shadow.set(hit.x(), hit.y(), hit.z(), sign * dx, sign * dy, sign * dz);
    return around ? 2 * Math.PI - distance : distance;
  }

  /** The fraction of its colour that arrives from the light that was last aimed at. */
  public double fallOff() {
    return fallOff;
  }

  /** Samples a point light, by the shorter way. */
  boolean sample(Light.Positional light, Hit from, LightSample lightSample) {
    locate(light, lightSample.geodesicState(), from);
    lightSample.point(dx, dy, dz);
    light.color().times(fallOff).into(lightSample.light);
    return distance > 0 && lightSample.set(distance, 1, false, null);
  }

  /** Finds the shorter geodesic to a point light, which falls off as 1/sinh² d or 1/sin² d. */
  private void locate(Light.Positional light, GeodesicState state, Hit from) {
    Metric metric = state.metric();
    Point position = state.fromWorld(light.position());
    Vec3 way = metric.direction(from.point(), position);
    dx = way.x();
    dy = way.y();
    dz = way.z();
    distance = metric.distance(from.point(), position);
    fallOff = light.fades() ? 1 / metric.sineSquared(from.point(), position) : 1;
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
      double pdf = lightSample.pdf / lightSample.geodesicState().aimAtSky(from, sky, out);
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
}
