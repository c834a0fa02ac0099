package nullcone.scene;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** A source of light that is not one of the objects. */
public sealed interface Light {
  /** The colour times the intensity. */
  Rgb color();

  /** Points a ray from a hit straight at this light, and returns how far away it is. */
  double aim(Hit hit, Ray ray);

  /** The share of {@link #color} that falls on a surface that faces the light from a distance. */
  double fallOff(double distance);

  /**
   * Light from a point.
   *
   * @param fades whether it weakens with the square of the distance, as real light does
   */
  record Positional(Point position, Rgb color, boolean fades) implements Light {
    @Override
    public double aim(Hit hit, Ray ray) {
      double x = position.x() - hit.x();
      double y = position.y() - hit.y();
      double z = position.z() - hit.z();
      double distance = Math.sqrt(x * x + y * y + z * z);
      double scale = 1 / distance;
      ray.set(hit.x(), hit.y(), hit.z(), x * scale, y * scale, z * scale);
      return distance;
    }

    @Override
    public double fallOff(double distance) {
      return fades ? 1 / (distance * distance) : 1;
    }
  }

  /**
   * Parallel light.
   *
   * @param direction the way it travels, of length 1
   * @param degrees the width of its disc in the sky, which classic shading takes to be 0
   */
  record Directional(Vec3 direction, Rgb color, double degrees) implements Light {
    @Override
    public double aim(Hit hit, Ray ray) {
      ray.set(hit.x(), hit.y(), hit.z(), -direction.x(), -direction.y(), -direction.z());
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double fallOff(double distance) {
      return 1;
    }
  }
}
