package nullcone.shape.curved;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Ray;

/**
 * The map y = 2x/(1 + x²) from the unit Poincaré ball to the Klein model, in which geodesics are
 * straight. It serves only to cull boxes; every hit is found in the Poincaré ball.
 */
public final class KleinModel {
  /** More than the rounding error of a box's face, relative to the size of the ball. */
  private static final double ROUNDING = 1e-14;

  private KleinModel() {}

  /** The image of a point of the Poincaré ball of some radius. */
  public static Point point(Point point, double radius) {
    Vec3 x = point.minus(Point.ORIGIN);
    return Point.ORIGIN.plus(x.times(2 * radius / (radius * radius + x.dot(x))));
  }

  /** The image of the point at a parameter of a curved ray. */
  public static Point point(Ray ray, double t, double radius) {
    Vec3 start = ray.start().minus(Point.ORIGIN);
    double weight = 1 + ray.arc().c() * t * t;
    // The point is x/weight, which is left as a fraction to save a division.
    Vec3 x = start.times(weight).plus(ray.direction().plus(ray.arc().bend().times(t)).times(t));
    return Point.ORIGIN.plus(
        x.times(2 * radius * weight / (radius * radius * weight * weight + x.dot(x))));
  }

  /** The unit direction of the image of a geodesic. */
  public static Vec3 direction(Point point, Vec3 direction, double radius) {
    return velocity(point, direction, radius).unit();
  }

  /** A multiple of the image of a vector at x. It is linear, and at least R² − x² times as long. */
  public static Vec3 velocity(Point point, Vec3 direction, double radius) {
    Vec3 x = point.minus(Point.ORIGIN);
    return direction.times(radius * radius + x.dot(x)).minus(x.times(2 * x.dot(direction)));
  }

  /**
   * Replaces a box by one that holds its image.
   *
   * @param sphere whether only the sphere that fills the box matters
   */
  public static void enclose(double[] box, boolean sphere, double radius) {
    Vec3 low = new Vec3(box[0], box[1], box[2]).times(1 / radius);
    Vec3 high = new Vec3(box[3], box[4], box[5]).times(1 / radius);
    if (sphere) {
      Vec3 center = low.plus(high).times(0.5);
      double size = (high.x() - low.x()) / 2;
      encloseSphere(center.x(), center.dot(center), size, box, 0);
      encloseSphere(center.y(), center.dot(center), size, box, 1);
      encloseSphere(center.z(), center.dot(center), size, box, 2);
    } else {
      Vec3 near =
          new Vec3(least(low.x(), high.x()), least(low.y(), high.y()), least(low.z(), high.z()));
      Vec3 far =
          new Vec3(most(low.x(), high.x()), most(low.y(), high.y()), most(low.z(), high.z()));
      encloseSlab(low.x(), high.x(), near.y() + near.z(), far.y() + far.z(), box, 0);
      encloseSlab(low.y(), high.y(), near.x() + near.z(), far.x() + far.z(), box, 1);
      encloseSlab(low.z(), high.z(), near.x() + near.y(), far.x() + far.y(), box, 2);
    }
    double margin = ROUNDING * Math.min(1, low.length() + high.length());
    for (int axis = 0; axis < 3; axis++) {
      box[axis] -= margin;
      box[axis + 3] += margin;
    }
  }

  /** The extremes of a coordinate are where one of its level surfaces touches the sphere. */
  private static void encloseSphere(
      double center, double centerSquared, double radius, double[] box, int axis) {
    double height = 1 + centerSquared - radius * radius;
    double square = height * height + 4 * radius * radius;
    // The term with the rounding covers the cancellation near the ends of the axis.
    double half = radius * Math.sqrt(Math.abs(square - 4 * center * center) + ROUNDING * square);
    box[axis] = 2 * (height * center - half) / square;
    box[axis + 3] = 2 * (height * center + half) / square;
  }

  /** The extremes of 2x/(1 + x² + s), for x in one range and s in another. */
  private static void encloseSlab(
      double low, double high, double near, double far, double[] box, int axis) {
    box[axis] = -greatest(-high, -low, near, far);
    box[axis + 3] = greatest(low, high, near, far);
  }

  private static double greatest(double low, double high, double near, double far) {
    if (high <= 0) {
      return Math.max(2 * low / (1 + low * low + far), 2 * high / (1 + high * high + far));
    }
    double x = Math.max(low, Math.min(high, Math.sqrt(1 + near)));
    return 2 * x / (1 + x * x + near);
  }

  /** The least square of a number in a range. */
  private static double least(double low, double high) {
    double nearest = Math.max(low, Math.min(high, 0));
    return nearest * nearest;
  }

  private static double most(double low, double high) {
    return Math.max(low * low, high * high);
  }
}
