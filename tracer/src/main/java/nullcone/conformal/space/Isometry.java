package nullcone.conformal.space;

import java.util.List;
import java.util.Locale;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/**
 * A transformation that keeps the true lengths of a space, as a 4×4 matrix on column vectors of
 * {@linkplain Vec4 model coordinates}. Long products of these keep more precision than those of
 * versors.
 */
public final class Isometry {
  private static final Vec3 X = new Vec3(1, 0, 0);
  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Vec3 Z = new Vec3(0, 0, 1);

  /** The relative error in lengths that is put down to rounded input. */
  private static final double TOLERANCE = 1e-4;

  /** Points in general position inside the unit ball, at which a versor is tested. */
  private static final List<Vec3> PROBES =
      List.of(
          new Vec3(0, 0, 0),
          new Vec3(0.51, 0.13, -0.07),
          new Vec3(-0.17, 0.47, 0.11),
          new Vec3(0.05, -0.19, 0.53),
          new Vec3(-0.31, -0.29, -0.37));

  private final Metric metric;
  private final double[] entries;

  private Isometry(Metric metric, double[] entries) {
    this.metric = metric;
    this.entries = entries;
  }

  /** The isometry that moves nothing. */
  public static Isometry identity(Metric metric) {
    return ofColumns(metric, new Vec4(X, 0), new Vec4(Y, 0), new Vec4(Z, 0), Vec4.ORIGIN);
  }

  /** The matrix with these columns. The caller must know that it is an isometry. */
  public static Isometry ofColumns(Metric metric, Vec4 x, Vec4 y, Vec4 z, Vec4 w) {
    return new Isometry(
        metric,
        new double[] {
          x.x(), y.x(), z.x(), w.x(),
          x.y(), y.y(), z.y(), w.y(),
          x.z(), y.z(), z.z(), w.z(),
          x.w(), y.w(), z.w(), w.w()
        });
  }

  /** The translation along the geodesic from the origin to a point. */
  public static Isometry translation(Metric metric, Point to) {
    return frame(metric, to, X, Y, Z);
  }

  /**
   * The reflection in the plane whose points X have {@code plane.dot(X) == 0}. The coefficients may
   * have any scale.
   */
  public static Isometry reflection(Metric metric, Vec4 plane) {
    Vec4 normal = new Vec4(plane.xyz(), metric.curvature() * plane.w());
    Vec4 step = normal.times(2 / normal.dot(plane));
    return ofColumns(
        metric,
        new Vec4(X, 0).minus(step.times(plane.x())),
        new Vec4(Y, 0).minus(step.times(plane.y())),
        new Vec4(Z, 0).minus(step.times(plane.z())),
        Vec4.ORIGIN.minus(step.times(plane.w())));
  }

  /**
   * The isometry that acts as a versor does.
   *
   * @throws IllegalArgumentException if the versor changes true lengths
   */
  public static Isometry of(Metric metric, Versor versor) {
    Point base = Point.ORIGIN;
    for (Vec3 probe : PROBES) {
      Point point = Point.ORIGIN.plus(probe.times(metric.radius()));
      // On the 3-sphere one of the probes may be sent to infinity.
      if (metric.curvature() <= 0 || versor.magnification(point) < 1e6) {
        requireSameScale(metric, versor, point);
      }
      if (metric.curvature() > 0 && versor.magnification(point) < versor.magnification(base)) {
        base = point;
      }
    }
    Isometry image =
        frame(
            metric,
            versor.apply(base),
            versor.direction(base, X),
            versor.direction(base, Y),
            versor.direction(base, Z));
    return translation(metric, base).inverse().then(image);
  }

  private static void requireSameScale(Metric metric, Versor versor, Point point) {
    Point image = versor.apply(point);
    double ratio = versor.magnification(point) * metric.scale(image) / metric.scale(point);
    if (!(Math.abs(ratio - 1) <= TOLERANCE)) {
      throw new IllegalArgumentException(
          "this is not an isometry of "
              + metric.type()
              + " space: "
              + (ratio > 0 && Double.isFinite(ratio)
                  ? String.format(Locale.ROOT, "it multiplies some lengths by %.6g", ratio)
                  : "it moves points out of the space"));
    }
  }

  private static Isometry frame(Metric metric, Point at, Vec3 x, Vec3 y, Vec3 z) {
    return ofColumns(
        metric,
        Vec4.tangent(metric, at, x),
        Vec4.tangent(metric, at, y),
        Vec4.tangent(metric, at, z),
        Vec4.of(metric, at));
  }

  /** The space whose lengths this keeps. */
  public Metric metric() {
    return metric;
  }

  /** An entry of the matrix. Rows and columns are numbered from 0, in the order x, y, z, w. */
  public double get(int row, int column) {
    return entries[4 * row + column];
  }

  /** A column of the matrix. Column 3 is the image of the origin. */
  public Vec4 column(int column) {
    return column(entries, column);
  }

  private static Vec4 column(double[] entries, int column) {
    return new Vec4(
        entries[column], entries[4 + column], entries[8 + column], entries[12 + column]);
  }

  /** The composition that applies this isometry first, and then the other. */
  public Isometry then(Isometry next) {
    double[] product = new double[16];
    for (int i = 0; i < 16; i++) {
      for (int k = 0; k < 4; k++) {
        product[i] += next.get(i / 4, k) * get(k, i % 4);
      }
    }
    return new Isometry(metric, product);
  }

  /** The inverse transformation. */
  public Isometry inverse() {
    return ofColumns(
        metric,
        applyInverse(metric, entries, new Vec4(X, 0)),
        applyInverse(metric, entries, new Vec4(Y, 0)),
        applyInverse(metric, entries, new Vec4(Z, 0)),
        applyInverse(metric, entries, Vec4.ORIGIN));
  }

  /** The vector whose image is given, for an isometry with some entries by rows. */
  public static Vec4 applyInverse(Metric metric, double[] entries, Vec4 v) {
    // The inverse is the transpose, with the sign of the curvature between xyz and w.
    Vec3 shift = new Vec3(entries[3], entries[7], entries[11]);
    Vec3 xyz = v.xyz().minus(shift.times(metric.isFlat() ? v.w() : 0));
    Vec4 lowered = new Vec4(xyz, metric.curvature() * v.w());
    return new Vec4(
        column(entries, 0).dot(lowered),
        column(entries, 1).dot(lowered),
        column(entries, 2).dot(lowered),
        metric.curvature() * shift.dot(xyz) + entries[15] * v.w());
  }

  /** The product of the matrix and a column vector. */
  public Vec4 apply(Vec4 v) {
    return apply(entries, v);
  }

  /** The product of a matrix with some entries by rows and a column vector. */
  public static Vec4 apply(double[] entries, Vec4 v) {
    return new Vec4(
        row(entries, 0).dot(v),
        row(entries, 1).dot(v),
        row(entries, 2).dot(v),
        row(entries, 3).dot(v));
  }

  /** The image of a point. */
  public Point apply(Point point) {
    return apply(Vec4.of(metric, point)).toPoint(metric);
  }

  private static Vec4 row(double[] entries, int row) {
    int at = 4 * row;
    return new Vec4(entries[at], entries[at + 1], entries[at + 2], entries[at + 3]);
  }

  /** The linear equation that X satisfies when the image of X satisfies the given one. */
  public Vec4 pullBack(Vec4 equation) {
    return new Vec4(
        column(0).dot(equation),
        column(1).dot(equation),
        column(2).dot(equation),
        column(3).dot(equation));
  }

  /** The image of a tangent vector at a point, with its length unchanged. */
  public Vec3 direction(Point at, Vec3 direction) {
    Vec4 tangent = apply(Vec4.tangent(metric, at, direction));
    Vec3 image = apply(at).minus(Point.ORIGIN);
    return tangent.xyz().minus(image.times(tangent.w() / metric.radius()));
  }

  /** The greatest difference between an entry of this matrix and that of another. */
  public double difference(Isometry other) {
    double most = 0;
    for (int i = 0; i < 16; i++) {
      most = Math.max(most, Math.abs(entries[i] - other.entries[i]));
    }
    return most;
  }

  /** A nearby matrix that is exactly an isometry, without the error that rounding has added. */
  public Isometry orthonormalized() {
    Vec4[] columns = new Vec4[4];
    if (metric.curvature() > 0) {
      for (int i = 3; i >= 0; i--) {
        columns[i] = orthonormal(column(i), columns, i + 1, 4);
      }
      return ofColumns(metric, columns[0], columns[1], columns[2], columns[3]);
    }
    // The translation is taken out first, since the columns of a long one are nearly parallel.
    Vec3 shift = column(3).xyz();
    double bend = -metric.curvature();
    double w = Math.sqrt(1 + bend * shift.dot(shift));
    for (int i = 0; i < 3; i++) {
      Vec3 axis = column(i).xyz().minus(shift.times(bend * get(3, i) / (1 + w)));
      columns[i] = orthonormal(new Vec4(axis, 0), columns, 0, i);
    }
    for (int i = 0; i < 3; i++) {
      double along = bend * columns[i].xyz().dot(shift);
      columns[i] = new Vec4(columns[i].xyz().plus(shift.times(along / (1 + w))), along);
    }
    return ofColumns(metric, columns[0], columns[1], columns[2], new Vec4(shift, w));
  }

  /** One step of the Gram–Schmidt process. */
  private static Vec4 orthonormal(Vec4 vector, Vec4[] others, int from, int to) {
    Vec4 rest = vector;
    for (int i = from; i < to; i++) {
      rest = rest.minus(others[i].times(others[i].dot(rest)));
    }
    return rest.times(1 / rest.length());
  }

  /** The same transformation as a versor: a rotation or a reflection, and then a translation. */
  public Versor toVersor() {
    if (metric.curvature() > 0 && get(3, 3) < -0.5) {
      // The origin may go to infinity, so the inversion in the equator is split off.
      return then(reflection(metric, Vec4.ORIGIN))
          .toVersor()
          .then(Versor.inversion(new Sphere(Point.ORIGIN, metric.radius())));
    }
    Vec3 y = direction(Point.ORIGIN, Y);
    Vec3 z = direction(Point.ORIGIN, Z);
    Versor turn = Versor.frame(Point.ORIGIN, z, y);
    if (direction(Point.ORIGIN, X).dot(y.cross(z)) < 0) {
      turn = Versor.reflection(Point.ORIGIN, X).then(turn);
    }
    // The rounding of a product must not make a rotation into a translation.
    return column(3).xyz().length() < 1e-12
        ? turn
        : turn.then(metric.translation(apply(Point.ORIGIN)));
  }
}
