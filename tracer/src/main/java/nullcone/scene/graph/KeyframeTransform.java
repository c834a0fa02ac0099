package nullcone.scene.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Screw;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.ParametricTransform;
import nullcone.conformal.space.Transvection;
import nullcone.shape.affine.Affine;
import nullcone.shape.affine.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A transform that keeps its steps as they were written, so that it can move steadily to another.
 * Similarities alternate with joints, which are the inversions, motions and stretches between them.
 */
public final class KeyframeTransform {
  /** The identity transform. */
  public static final KeyframeTransform REST =
      new KeyframeTransform(Transform.IDENTITY, List.of(), Segment.EMPTY);

  private static final Vec3 NO_TURN = new Vec3(0, 0, 0);
  private static final Sphere UNIT = new Sphere(Point.ORIGIN, 1);

  private final Transform combined;
  private final List<Joint> joints;
  private final Segment last;

  /**
   * A rotation vector, including whole turns, and its pivot, both transformed by the later steps;
   * and the vector as it was written.
   */
  private record Rotation(Vec3 turn, Point about, Vec3 written) {}

  private enum JointKind {
    INVERSION,
    STRETCH,
    MOVE,
    MOBIUS
  }

  /** A segment, and then the inversion in a sphere, a motion or, without those, a pure stretch. */
  private record Joint(
      Segment before, @Nullable Sphere sphere, @Nullable ParametricTransform step, Affine stretch) {
    static final Joint NONE = new Joint(Segment.EMPTY, null, null, Affine.IDENTITY);

    JointKind kind() {
      if (step != null) {
        return step instanceof Transvection ? JointKind.MOVE : JointKind.MOBIUS;
      }
      return sphere == null ? JointKind.STRETCH : JointKind.INVERSION;
    }

    DoubleFunction<Transform> to(Joint other) {
      Screw motion = before.to(other.before);
      ParametricTransform either = step != null ? step : other.step;
      if (either != null) {
        ParametricTransform from = Objects.requireNonNullElse(step, either.rest());
        ParametricTransform to = Objects.requireNonNullElse(other.step, either.rest());
        return time -> Transform.of(from.blend(to, time).toVersor()).after(motion.at(time));
      }
      if (sphere == null && other.sphere == null) {
        return time -> Transform.of(stretch.blend(other.stretch, time)).after(motion.at(time));
      }
      if (sphere == null || other.sphere == null) {
        throw new IllegalArgumentException("they must invert equally often");
      }
      Screw carried = Screw.between(fromUnitSphere(sphere), fromUnitSphere(other.sphere));
      return time ->
          Transform.of(Versor.inversion((Sphere) carried.at(time).apply(UNIT)))
              .after(motion.at(time));
    }
  }

  /** The steps between two joints. */
  private record Segment(Versor similarity, List<Rotation> rotations) {
    static final Segment EMPTY = new Segment(Versor.IDENTITY, List.of());

    Segment then(Versor step) {
      double scale = (step.isOdd() ? -1 : 1) / step.magnification(Point.ORIGIN);
      return new Segment(
          similarity.then(step),
          rotations.stream()
              .map(
                  s ->
                      new Rotation(
                          step.linear(s.turn).times(scale), step.apply(s.about), s.written))
              .toList());
    }

    /**
     * The screw motion to another segment. Its number of turns comes from the rotation that differs
     * most between the two.
     */
    Screw to(Segment other) {
      Vec3 intendedTurn = NO_TURN;
      Point about = similarity.target();
      double maxChange = 0;
      for (int i = 0; i < Math.max(rotations.size(), other.rotations.size()); i++) {
        Rotation none =
            new Rotation(
                NO_TURN,
                (i < rotations.size() ? rotations : other.rotations).get(i).about,
                NO_TURN);
        Rotation before = i < rotations.size() ? rotations.get(i) : none;
        Rotation after = i < other.rotations.size() ? other.rotations.get(i) : none;
        if (after.written.minus(before.written).length() > maxChange) {
          maxChange = after.written.minus(before.written).length();
          intendedTurn = after.turn.minus(before.turn);
          about = before.about;
        }
      }
      return Screw.between(similarity, other.similarity, intendedTurn, about);
    }
  }

  private KeyframeTransform(Transform combined, List<Joint> joints, Segment last) {
    this.combined = combined;
    this.joints = joints;
    this.last = last;
  }

  /** All the steps multiplied together. */
  public Transform transform() {
    return combined;
  }

  /** This transform followed by a versor. */
  public KeyframeTransform then(Versor step) {
    Transform both = Transform.of(step).after(combined);
    if (step.isSimilarity()) {
      return new KeyframeTransform(both, joints, last.then(step));
    }
    Sphere sphere = new Sphere(step.pole(), Math.sqrt(step.linear(new Vec3(1, 0, 0)).length()));
    return new KeyframeTransform(
        both,
        with(joints, new Joint(last, sphere, null, Affine.IDENTITY)),
        Segment.EMPTY.then(Versor.inversion(sphere).then(step)));
  }

  /**
   * This transform followed by an affine map, which is interpolated as a pure stretch followed by a
   * rigid motion.
   */
  public KeyframeTransform then(Affine step) {
    Versor rigid = step.rigidPart();
    Joint joint = new Joint(last, null, null, step.then(Affine.of(rigid.inverse())));
    return new KeyframeTransform(
        Transform.of(step).after(combined), with(joints, joint), Segment.EMPTY.then(rigid));
  }

  /** This transform followed by a motion, which is interpolated by its own parameters. */
  public KeyframeTransform then(ParametricTransform step) {
    if (step instanceof Transvection move && move.metric().isFlat()) {
      return then(step.toVersor());
    }
    return new KeyframeTransform(
        Transform.of(step.toVersor()).after(combined),
        with(joints, new Joint(last, null, step, Affine.IDENTITY)),
        Segment.EMPTY);
  }

  /** This transform followed by each step of another. */
  public KeyframeTransform then(Transform steps) {
    KeyframeTransform both = then(steps.versor());
    both = steps.stretch() == null ? both : both.then(steps.stretch().toWorld());
    return steps.rest() == null ? both : both.then(steps.rest());
  }

  /** This transform followed by a rotation about a unit axis, by any number of turns. */
  public KeyframeTransform thenTurned(Vec3 axis, double degrees, Point about) {
    KeyframeTransform turned = then(Versor.rotation(axis, Math.toRadians(degrees % 360), about));
    Vec3 turn = axis.times(Math.toRadians(degrees));
    Segment noted =
        new Segment(
            turned.last.similarity, with(turned.last.rotations, new Rotation(turn, about, turn)));
    return new KeyframeTransform(turned.combined, joints, noted);
  }

  private static <T> List<T> with(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  /**
   * Interpolates from this transform, at time 0, to another, at time 1. A stretch or motion that
   * only one of them has grows from the identity.
   *
   * @throws IllegalArgumentException if the two do not mirror and invert alike
   */
  public DoubleFunction<Transform> to(KeyframeTransform other) {
    List<DoubleFunction<Transform>> parts = new ArrayList<>();
    for (int i = 0, j = 0; i < joints.size() || j < other.joints.size(); ) {
      boolean padsThis = other.hasExtra(j, this, i);
      boolean padsOther = !padsThis && hasExtra(i, other, j);
      Joint one = padsThis || i == joints.size() ? Joint.NONE : joints.get(i++);
      parts.add(one.to(padsOther || j == other.joints.size() ? Joint.NONE : other.joints.get(j++)));
    }
    Screw end = last.to(other.last);
    parts.add(time -> Transform.of(end.at(time)));
    return time ->
        parts.stream()
            .map(part -> part.apply(time))
            .reduce((first, next) -> next.after(first))
            .orElseThrow();
  }

  /** Whether a joint can grow from the identity, and has no partner in another transform. */
  private boolean hasExtra(int joint, KeyframeTransform other, int partner) {
    JointKind kind = joint < joints.size() ? joints.get(joint).kind() : JointKind.INVERSION;
    return kind != JointKind.INVERSION
        && (partner == other.joints.size() || other.joints.get(partner).kind() != kind);
  }

  /** The similarity that takes the unit sphere to another. */
  private static Versor fromUnitSphere(Sphere sphere) {
    return Versor.dilation(sphere.radius(), Point.ORIGIN)
        .then(Versor.translation(sphere.center().minus(Point.ORIGIN)));
  }
}
