package nullcone.scene.sweep;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.DualSphere;
import nullcone.scene.sweep.SphereCurve.Sample;
import nullcone.shape.envelope.SphereConic;

/**
 * Fits a curve of spheres with biarcs: pairs of conics that match its spheres and tangents at both
 * ends. Conics with a common tangent have a common circle of contact, so their envelopes join
 * without a crease. An interval is halved until its biarc is close enough. A curve that is itself a
 * conic is reproduced exactly.
 */
final class BiarcFit {
  /** The greatest number of conics in one sweep. */
  static final int MAX_PIECES = 1_000_000;

  private static final int MAX_HALVINGS = 40;

  /** An interval is compared with the curve at the points that cut it into this many parts. */
  private static final int PARTS = 6;

  /** Between those points the error can be somewhat larger than at them. */
  private static final double MARGIN = 0.7;

  /**
   * Within an interval, centres stay this many radii from the middle, for precision and for tight
   * boxes.
   */
  private static final double REACH = 8;

  /** A conic turns through at most about twice the angle with this cosine, so its box is tight. */
  private static final double STRAIGHTNESS = 0.96;

  /** A sphere below this fraction of its coordinates cannot be placed accurately. */
  private static final double SMALLEST = 1e-10;

  /**
   * A conic in its own frame.
   *
   * @param joined whether it continues the piece before it
   */
  record Piece(SphereConic conic, Versor toWorld, boolean joined) {}

  /** A whole ball in its own frame, from an interval in which each ball contains the next. */
  record NestedBall(Sphere ball, Versor toWorld) {}

  private final SphereCurve curve;
  private final double tolerance;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<NestedBall> balls = new ArrayList<>();
  private boolean afterConic = true;

  /**
   * Fits a curve.
   *
   * @param tolerance the greatest error of a centre and a radius together, relative to the radius
   * @throws IllegalArgumentException if the spheres get too small or too large, or too many
   */
  BiarcFit(SphereCurve curve, double tolerance) {
    this.curve = curve;
    this.tolerance = tolerance;
    for (int span = 0; span < curve.spans(); span++) {
      fit(span, span + 1, 0);
    }
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The balls at the ends of the intervals that have no envelope. */
  List<NestedBall> balls() {
    return balls;
  }

  /** Whether the last interval has an envelope. */
  boolean endsWithConic() {
    return afterConic;
  }

  private void fit(double from, double to, int halvings) {
    SphereFrame frame = SphereFrame.of(curve.at((from + to) / 2).sphere(), curve.unit());
    checkLimits(frame.ball(), halvings);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i <= PARTS; i++) {
      samples.add(frame.toLocal(curve.at(i == PARTS ? to : from + (to - from) * i / PARTS)));
    }
    if (samples.stream().allMatch(sample -> isNearUnit(sample.sphere()))) {
      List<SphereConic> biarc = biarc(samples.get(0), samples.get(PARTS));
      if (!biarc.isEmpty() && follows(biarc, samples)) {
        pieces.add(new Piece(biarc.get(0), frame.toWorld(), afterConic));
        pieces.add(new Piece(biarc.get(1), frame.toWorld(), true));
        afterConic = true;
        return;
      }
      if (biarc.isEmpty() && isNested(samples)) {
        if (afterConic) {
          balls.add(new NestedBall(ball(samples.get(0)), frame.toWorld()));
        }
        balls.add(new NestedBall(ball(samples.get(PARTS)), frame.toWorld()));
        afterConic = false;
        return;
      }
    }
    fit(from, (from + to) / 2, halvings + 1);
    fit((from + to) / 2, to, halvings + 1);
  }

  private void checkLimits(Sphere ball, int halvings) {
    double radius = ball.radius();
    if (!(radius > Math.max(1e-30, SMALLEST * ball.center().magnitude()) && radius < 1e30)) {
      throw new IllegalArgumentException(
          "the spheres of this sweep get too small or too large to compute with;"
              + " use a shorter range");
    }
    if (halvings > MAX_HALVINGS || pieces.size() + balls.size() > MAX_PIECES) {
      throw new IllegalArgumentException(
          "this sweep needs more than the limit of "
              + MAX_PIECES
              + " pieces; make it shorter or thicker, or raise its 'tolerance'");
    }
  }

  private static boolean isNearUnit(DualSphere sphere) {
    return sphere.w() >= 0.5 && sphere.w() <= 2 && sphere.v().length() <= REACH * sphere.w();
  }

  private static Sphere ball(Sample sample) {
    return new Sphere(sample.sphere().center(), 1 / sample.sphere().w());
  }

  /**
   * The biarc whose four legs have the same length ℓ, which solves (Δ − ℓ(T₀ + T₁))² = 4ℓ² for the
   * chord Δ and the unit tangents. There is none if the radius changes faster than the centre
   * moves.
   */
  private static List<SphereConic> biarc(Sample from, Sample to) {
    DualSphere start = from.tangent().times(1 / Math.sqrt(from.tangent().dot(from.tangent())));
    DualSphere end = to.tangent().times(1 / Math.sqrt(to.tangent().dot(to.tangent())));
    DualSphere chord = to.sphere().plus(from.sphere(), -1);
    DualSphere sum = start.plus(end, 1);
    double square = chord.dot(chord);
    double ahead = chord.dot(sum);
    double leg = square / (ahead + Math.sqrt(ahead * ahead + square * (4 - sum.dot(sum))));
    if (!(square > 1e-12 && ahead > 0 && leg > 0)) {
      return List.of();
    }
    DualSphere first = from.sphere().plus(start, leg);
    DualSphere second = to.sphere().plus(end, -leg);
    DualSphere joint = first.plus(second, 1).times(0.5);
    return List.of(
        SphereConic.between(from.sphere(), first, joint),
        SphereConic.between(joint, second, to.sphere()));
  }

  private boolean follows(List<SphereConic> biarc, List<Sample> samples) {
    for (SphereConic conic : biarc) {
      double turn = conic.velocity(-1).unit().dot(conic.velocity(0).unit());
      if (!(turn > STRAIGHTNESS && Math.abs(conic.epsilon()) < 1 - STRAIGHTNESS)) {
        return false;
      }
    }
    for (Sample sample : samples.subList(1, PARTS)) {
      Sphere ball = ball(sample);
      if (!(Math.min(gap(biarc.get(0), ball), gap(biarc.get(1), ball)) <= MARGIN * tolerance)) {
        return false;
      }
    }
    return true;
  }

  /** How far a ball is from the nearest of a conic's, found by the Gauss–Newton method. */
  private static double gap(SphereConic conic, Sphere ball) {
    double t = 0;
    for (int i = 0; i < 6; i++) {
      Sphere near = conic.sphere(t);
      Vec3 velocity = conic.velocity(t);
      double growth = conic.growth(t);
      double pull =
          ball.center().minus(near.center()).dot(velocity)
              + (ball.radius() - near.radius()) * growth;
      t = Math.max(-1, Math.min(1, t + pull / (velocity.dot(velocity) + growth * growth)));
    }
    Sphere near = conic.sphere(t);
    return (ball.center().minus(near.center()).length() + Math.abs(ball.radius() - near.radius()))
        / ball.radius();
  }

  /** Whether the larger of the two end balls contains all the others, within the tolerance. */
  private boolean isNested(List<Sample> samples) {
    Sphere first = ball(samples.get(0));
    Sphere last = ball(samples.get(PARTS));
    Sphere outer = first.radius() > last.radius() ? first : last;
    return samples.stream()
        .map(BiarcFit::ball)
        .allMatch(
            ball ->
                ball.center().minus(outer.center()).length() + ball.radius() - outer.radius()
                    <= MARGIN * tolerance * ball.radius());
  }
}
