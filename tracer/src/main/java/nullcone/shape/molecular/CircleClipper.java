package nullcone.shape.molecular;

import java.util.Arrays;
import nullcone.conformal.Vec3;

/**
 * Finds the arcs of a circle that lie outside some balls. It is scratch space for one thread.
 *
 * <p>Places on the circle are pseudo-angles: lengths from 0 to 4 around the square |x| + |y| = 1,
 * which are in the order of the true angles and need no trigonometry.
 */
final class CircleClipper {
  private static final double TURN = 4;

  private Vec3 center = new Vec3(0, 0, 0);
  private Vec3 axis = center;
  private Vec3 across = center;
  private Vec3 up = center;
  private double radius;

  /** The pseudo-angle that the ends are measured from. No arc runs across it. */
  private double origin;

  private boolean whole;
  private int arcs;

  /** The start and the end of each arc, and the ball that cuts the circle at each. */
  private double[] ends = new double[16];

  private int[] balls = new int[16];

  /** Starts again with the whole of a circle. */
  void start(Vec3 center, Vec3 axis, double radius) {
    this.center = center;
    this.axis = axis;
    this.radius = radius;
    across = axis.perpendicular();
    up = axis.cross(across);
    origin = 0;
    whole = true;
    arcs = 0;
    append(0, ProbeArc.NO_ATOM, TURN, ProbeArc.NO_ATOM);
  }

  /** Removes what lies inside a ball, which the arcs then know by a number. */
  void subtract(int ball, Vec3 ballCenter, double ballRadius) {
    double x = ballCenter.x() - center.x();
    double y = ballCenter.y() - center.y();
    double z = ballCenter.z() - center.z();
    // The point at an angle θ is inside the ball if a cos θ + b sin θ > c.
    double a = x * across.x() + y * across.y() + z * across.z();
    double b = x * up.x() + y * up.y() + z * up.z();
    double c =
        (x * x + y * y + z * z + (radius - ballRadius) * (radius + ballRadius)) / (2 * radius);
    double discriminant = a * a + b * b - c * c;
    if (discriminant <= 0) {
      arcs = c < 0 ? 0 : arcs;
      return;
    }
    double s = Math.sqrt(discriminant);
    double enters = pseudoAngle(a * c + b * s, b * c - a * s);
    double leaves = pseudoAngle(a * c - b * s, b * c + a * s);
    if (whole) {
      whole = false;
      origin = leaves;
      ends[1] = fromOrigin(enters);
      balls[0] = ball;
      balls[1] = ball;
    } else if (fromOrigin(enters) <= fromOrigin(leaves)) {
      remove(fromOrigin(enters), fromOrigin(leaves), ball);
    } else {
      remove(fromOrigin(enters), TURN + 1, ball);
      remove(-1, fromOrigin(leaves), ball);
    }
  }

  private void remove(double from, double to, int ball) {
    for (int arc = arcs - 1; arc >= 0; arc--) {
      int start = 2 * arc;
      int end = start + 1;
      if (to <= ends[start] || from >= ends[end]) {
        continue;
      }
      if (to < ends[end]) {
        append(to, ball, ends[end], balls[end]);
      }
      if (from > ends[start]) {
        ends[end] = from;
        balls[end] = ball;
      } else {
        arcs--;
        ends[start] = ends[2 * arcs];
        ends[end] = ends[2 * arcs + 1];
        balls[start] = balls[2 * arcs];
        balls[end] = balls[2 * arcs + 1];
      }
    }
  }

  private void append(double start, int startBall, double end, int endBall) {
    if (2 * arcs == ends.length) {
      ends = Arrays.copyOf(ends, 4 * arcs);
      balls = Arrays.copyOf(balls, 4 * arcs);
    }
    ends[2 * arcs] = start;
    ends[2 * arcs + 1] = end;
    balls[2 * arcs] = startBall;
    balls[2 * arcs + 1] = endBall;
    arcs++;
  }

  private static double pseudoAngle(double x, double y) {
    double cosine = x / (Math.abs(x) + Math.abs(y));
    return y >= 0 ? 1 - cosine : 3 + cosine;
  }

  private double fromOrigin(double angle) {
    return angle >= origin ? angle - origin : angle - origin + TURN;
  }

  private Vec3 direction(double fromOrigin) {
    double angle = (origin + fromOrigin) % TURN;
    double x = angle <= 2 ? 1 - angle : angle - 3;
    double y = angle <= 2 ? 1 - Math.abs(x) : Math.abs(x) - 1;
    return across.times(x).plus(up.times(y)).unit();
  }

  Vec3 center() {
    return center;
  }

  double radius() {
    return radius;
  }

  /** The number of arcs that are left. */
  int arcs() {
    return arcs;
  }

  Sector sector(int arc) {
    double start = ends[2 * arc];
    double end = ends[2 * arc + 1];
    return new Sector(axis, direction(start), direction(end), end - start > TURN / 2);
  }

  int startBall(int arc) {
    return balls[2 * arc];
  }

  int endBall(int arc) {
    return balls[2 * arc + 1];
  }
}
