package nullcone.shading.light;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Light;
import nullcone.shading.Frame;
import nullcone.shape.Hit;
import nullcone.shape.PlacedShape;
import nullcone.shape.PlanarPatch;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** A light at a finite position: a point, or an emissive shape. */
public sealed interface LocalLight extends LightSampler {
  /** The shape that emits the light, or null for a point. */
  @Nullable PlacedShape shape();

  /** The light's bounding sphere. */
  Sphere ball();

  /** The approximate irradiance at a distance of 1, by which the light is chosen. */
  double power();

  /** The density with which {@link #sample} chooses a ray that hits this light at a distance. */
  double pdf(Ray ray, double distance);

  /**
   * A point light, whose light may be {@code bent} along the geodesics of a curved or folded space.
   */
  record PointLight(Light.Positional light, boolean bent) implements LocalLight {
    @Override
    public @Nullable PlacedShape shape() {
      return null;
    }

    @Override
    public Sphere ball() {
      return new Sphere(light.position(), 0);
    }

    @Override
    public double power() {
      return light.color().max();
    }

    @Override
    public double pdf(Ray ray, double distance) {
      return 0;
    }

    @Override
    public boolean sample(Hit from, double choice, double u, double v, LightSample lightSample) {
      if (bent) {
        return lightSample.curved.sample(light, from, lightSample);
      }
      Point at = light.position();
      double distance = lightSample.point(at.x() - from.x(), at.y() - from.y(), at.z() - from.z());
      light.color().times(light.fallOff(distance)).into(lightSample.light);
      return distance > 0 && lightSample.set(distance, 1, false, null);
    }
  }

  /** A sphere, or any shape within one, sampled uniformly over the solid angle of that sphere. */
  record SphereLight(PlacedShape shape, Sphere ball, Rgb radiance, Metric metric)
      implements LocalLight {
    /**
     * The axis of the cone in which the sphere is seen, with sin θ = ρ/|axis|. For the offset p of
     * its centre this is p − (p² − ρ²) g, where g is the inverted antipode. It is zero from inside.
     */
    private Vec3 curvedAxis(Point from) {
      Vec3 offset = ball.center().minus(from);
      double power = offset.dot(offset) - ball.radius() * ball.radius();
      return offset.minus(metric.invertedAntipode(from).times(power)).times(power > 0 ? 1 : 0);
    }

    @Override
    public double power() {
      return radiance.max() * Math.PI * ball.radius() * ball.radius();
    }

    /**
     * 1 − cos of the half angle that the sphere subtends, in a form that avoids cancellation at
     * small angles.
     */
    private double spread(double distanceSquared) {
      double sineSquared = ball.radius() * ball.radius() / distanceSquared;
      return sineSquared >= 1 ? 2 : sineSquared / (1 + Math.sqrt(1 - sineSquared));
    }

    @Override
    public double pdf(Ray ray, double distance) {
      if (!metric.isFlat()) {
        Vec3 axis = curvedAxis(ray.start());
        return 1 / (2 * Math.PI * spread(axis.dot(axis)));
      }
      Vec3 offset = ball.center().minus(ray.start());
      return 1 / (2 * Math.PI * spread(offset.dot(offset)));
    }

    @Override
    public boolean sample(Hit from, double choice, double u, double v, LightSample lightSample) {
      double distance =
          lightSample.point(ball.x() - from.x(), ball.y() - from.y(), ball.z() - from.z());
      if (!metric.isFlat()) {
        Vec3 axis = curvedAxis(from.point());
        distance = lightSample.point(axis.x(), axis.y(), axis.z());
        lightSample.surrounds = distance <= ball.radius();
      }
      Frame frame = lightSample.frame;
      frame.set(distance > 0 ? frame.x : 1, distance > 0 ? frame.y : 0, distance > 0 ? frame.z : 0);
      double spread = spread(distance * distance);
      frame.cone(spread, u, v);
      radiance.into(lightSample.light);
      return lightSample.set(0, 1 / (2 * Math.PI * spread), true, shape);
    }
  }

  /** A triangle, or a polygon within a rectangle, sampled uniformly over that area. */
  record PlanarLight(PlacedShape shape, PlanarPatch patch, Vec3 normal, double area, Rgb radiance)
      implements LocalLight {
    public PlanarLight(PlacedShape shape, PlanarPatch patch, Rgb radiance) {
      this(shape, patch, patch.along().cross(patch.across()).unit(), patch.area(), radiance);
    }

    @Override
    public Sphere ball() {
      Vec3 half = patch.along().plus(patch.across()).times(0.5);
      return new Sphere(
          patch.corner().plus(half), Math.max(half.length(), half.minus(patch.along()).length()));
    }

    @Override
    public double power() {
      return radiance.max() * area / 2;
    }

    @Override
    public double pdf(Ray ray, double distance) {
      return distance * distance / (area * Math.abs(normal.dot(ray.direction())));
    }

    @Override
    public boolean sample(Hit from, double choice, double u, double v, LightSample lightSample) {
      double root = Math.sqrt(u);
      Vec3 along = patch.along().times(patch.isTriangle() ? root * (1 - v) : u);
      Vec3 across = patch.across().times(patch.isTriangle() ? root * v : v);
      Vec3 toLight = patch.corner().minus(from.point()).plus(along).plus(across);
      double distance = lightSample.point(toLight.x(), toLight.y(), toLight.z());
      radiance.into(lightSample.light);
      return lightSample.set(
          0, distance * distance * distance / (area * Math.abs(normal.dot(toLight))), true, shape);
    }
  }
}
