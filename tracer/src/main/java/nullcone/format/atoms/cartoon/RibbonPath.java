package nullcone.format.atoms.cartoon;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.polymer.Motif;

/**
 * The position and orientation of a ribbon along its length. A helix lies on the cylinder around
 * its axis, and a strand lies in its sheet. The orientation is kept as a roll from a frame that
 * does not twist, and a ribbon looks the same after half a turn, so it always rolls the short way.
 */
final class RibbonPath {
  private static final int FRAMES_PER_RESIDUE = 8;

  private final BackboneSpline spline;

  /** The rotation-minimising frames. */
  private final RibbonFrame[] untwisted;

  /** The roll and its rate of change, by the spline's parameter. */
  private final NavigableMap<Double, Roll> rolls = new TreeMap<>();

  private record Roll(double angle, double rate) {}

  /**
   * The path through two or more guide atoms.
   *
   * @param carbonyls for each residue, the direction from its C to its O, or a zero vector
   */
  RibbonPath(List<Point> guides, List<Vec3> carbonyls, List<Motif> motifs) {
    spline = new BackboneSpline(guides, motifs);
    untwisted = new RibbonFrame[FRAMES_PER_RESIDUE * spline.end() + 1];
    Vec3 tangent = spline.direction(0, new Vec3(1, 0, 0));
    untwisted[0] = new RibbonFrame(spline.point(0), tangent, tangent.perpendicular());
    for (int i = 1; i < untwisted.length; i++) {
      untwisted[i] = untwisted[i - 1].transported(spline, (double) i / FRAMES_PER_RESIDUE);
    }
    for (Motif motif : motifs) {
      addRolls(motif, angles(motif, carbonyls));
    }
  }

  /** The parameter of the last residue. */
  int end() {
    return spline.end();
  }

  /** The smoothed roll at each residue of a motif. */
  private double[] angles(Motif motif, List<Vec3> carbonyls) {
    double[] angles = new double[motif.length()];
    double previous = rolls.isEmpty() ? 0 : rolls.lastEntry().getValue().angle;
    for (int i = 0; i < angles.length; i++) {
      int residue = motif.first() + i;
      Vec3 side =
          motif.isHelix() ? spline.helixAxis(motif, residue) : inSheet(motif, residue, carbonyls);
      if (side.length() > 0) {
        double angle = untwisted[FRAMES_PER_RESIDUE * residue].rollTo(side);
        previous += Math.IEEEremainder(angle - previous, Math.PI);
      }
      angles[i] = previous;
    }
    for (int pass = 0; pass < (motif.isHelix() ? 1 : 2); pass++) {
      double[] old = angles.clone();
      for (int i = 1; i < angles.length - 1; i++) {
        angles[i] = (old[i - 1] + 2 * old[i] + old[i + 1]) / 4;
      }
    }
    return angles;
  }

  /** The carbonyls of a strand point at its neighbours in the sheet, to either side in turn. */
  private static Vec3 inSheet(Motif strand, int residue, List<Vec3> carbonyls) {
    Vec3 before = carbonyls.get(Math.max(strand.first(), residue - 1));
    Vec3 after = carbonyls.get(Math.min(strand.last() - 1, residue));
    return before.plus(Directions.aligned(after, before));
  }

  private void addRolls(Motif motif, double[] angles) {
    int last = angles.length - 1;
    for (int i = 0; i <= last; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(last, i + 1);
      double rate = (angles[after] - angles[before]) / (after - before);
      double at = motif.first() + i;
      rolls.put(at, new Roll(angles[i], rate));
      if (i == 0 || i == last) {
        // Any turning between two motifs is left to the round coil, where it cannot be seen.
        double beyond = i == 0 ? -RibbonProfile.OVERHANG : RibbonProfile.OVERHANG;
        rolls.put(at + beyond, new Roll(angles[i] + rate * beyond, rate));
      }
    }
  }

  private double roll(double at) {
    Map.Entry<Double, Roll> before = rolls.floorEntry(at);
    Map.Entry<Double, Roll> after = rolls.higherEntry(at);
    if (before == null) {
      return after == null ? 0 : after.getValue().angle;
    }
    Roll from = before.getValue();
    if (after == null) {
      return from.angle;
    }
    Roll to = after.getValue();
    double length = after.getKey() - before.getKey();
    double t = (at - before.getKey()) / length;
    return from.angle
        + (to.angle - from.angle) * t * t * (3 - 2 * t)
        + Math.min(1, length) * t * (1 - t) * (from.rate * (1 - t) - to.rate * t);
  }

  RibbonFrame frame(double at) {
    int nearest = Math.max(0, Math.min(untwisted.length - 1, (int) (at * FRAMES_PER_RESIDUE)));
    return untwisted[nearest].transported(spline, at).rolled(roll(at));
  }
}
