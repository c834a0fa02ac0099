package nullcone.format.atoms.cartoon;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.polymer.Motif;

/**
 * The smooth curve along the middle of a ribbon. Its parameter counts residues from 0. It passes
 * through the guide atoms, except in strands, whose pleats it flattens.
 */
final class BackboneSpline {
  /** Each sweep reduces the error of the tangents by more than half. */
  private static final int SWEEPS = 16;

  private final Point[] points;
  private final Vec3[] tangents;

  /** The curve of two or more guide atoms. */
  BackboneSpline(List<Point> guides, List<Motif> motifs) {
    points = guides.toArray(Point[]::new);
    tangents = new Vec3[points.length];
    for (Motif motif : motifs) {
      if (!motif.isHelix()) {
        smooth(motif.first(), motif.last());
        smooth(motif.first() + 1, motif.last() - 1);
      }
    }
    boolean[] fixed = new boolean[points.length];
    for (int i = 0; i < points.length; i++) {
      tangents[i] = chord(i);
    }
    for (Motif motif : motifs) {
      for (int i = motif.first(); i <= motif.last(); i++) {
        boolean inside = i > motif.first() && i < motif.last();
        fixed[i] = inside || !motif.isHelix();
        if (motif.isHelix()) {
          tangents[i] = inside ? helixTangent(motif, i) : tangents[i];
        } else if (!inside) {
          // An arrow stays straight to its ends, and the coil does the turning.
          int from = i == motif.first() ? i : i - 1;
          tangents[i] = points[from + 1].minus(points[from]);
        }
      }
    }
    relax(fixed);
  }

  /** The parameter of the last guide atom. */
  int end() {
    return points.length - 1;
  }

  /** Averages with weights of 1, 2 and 1, which removes a zigzag entirely. */
  private void smooth(int first, int last) {
    int from = Math.max(1, first);
    Point previous = points[from - 1];
    for (int i = from; i <= Math.min(last, end() - 1); i++) {
      Point here = points[i];
      points[i] = here.plus(previous.minus(here).plus(points[i + 1].minus(here)).times(0.25));
      previous = here;
    }
  }

  /** The mean step from one guide atom to the next, around an atom. */
  private Vec3 chord(int i) {
    int before = Math.max(0, i - 1);
    int after = Math.min(end(), i + 1);
    return points[after].minus(points[before]).times(1.0 / (after - before));
  }

  /** The direction in which the chain bends at an atom. In a helix it points at the axis. */
  Vec3 bend(int i) {
    if (i <= 0 || i >= end()) {
      return Directions.NONE;
    }
    Vec3 sum = points[i - 1].minus(points[i]).plus(points[i + 1].minus(points[i]));
    return Directions.unit(sum, Directions.NONE);
  }

  /** The direction of a helix's axis near one of its residues, in either sense, if it has one. */
  Vec3 helixAxis(Motif helix, int residue) {
    // The bends at the two ends depend on residues outside the helix.
    int margin = helix.length() > 3 ? 1 : 0;
    int first = helix.first() + margin;
    int last = helix.last() - margin - 1;
    Vec3 sum = Directions.NONE;
    for (int offset = -2; offset < 2; offset++) {
      int i = Math.max(first, Math.min(last, residue + offset));
      sum = sum.plus(bend(i).cross(bend(i + 1)));
    }
    return Directions.unit(sum, Directions.NONE);
  }

  /**
   * A cubic follows an arc of angle ω and radius R if its tangents have length 4 R tan(ω/4). The
   * chord has R sin ω around the axis, so that part of it is lengthened, and the helix is round.
   */
  private Vec3 helixTangent(Motif helix, int i) {
    Vec3 axis = helixAxis(helix, i);
    Vec3 arriving = Directions.across(points[i].minus(points[i - 1]), axis);
    Vec3 leaving = Directions.across(points[i + 1].minus(points[i]), axis);
    double turn = Math.atan2(arriving.cross(leaving).length(), arriving.dot(leaving));
    turn = Math.max(0.01, Math.min(Math.toRadians(125), turn));
    double stretch = 4 * Math.tan(turn / 4) / Math.sin(turn);
    return chord(i).plus(Directions.across(chord(i), axis).times(stretch - 1));
  }

  /** Solves for the other tangents of the natural cubic spline, whose curvature is continuous. */
  private void relax(boolean[] fixed) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i <= end(); i++) {
        if (fixed[i]) {
          continue;
        }
        Vec3 neighbours =
            tangents[i == 0 ? 1 : i - 1].plus(tangents[i == end() ? end() - 1 : i + 1]);
        tangents[i] = chord(i).times(1.5).minus(neighbours.times(0.25));
      }
    }
  }

  private int interval(double at) {
    return Math.max(0, Math.min(end() - 1, (int) at));
  }

  Point point(double at) {
    int i = interval(at);
    double t = at - i;
    return points[i].plus(
        points[i + 1]
            .minus(points[i])
            .times(t * t * (3 - 2 * t))
            .plus(tangents[i].times(t * (1 - t) * (1 - t)))
            .plus(tangents[i + 1].times(t * t * (t - 1))));
  }

  /** The unit tangent, or the fallback where the curve stands still. */
  Vec3 direction(double at, Vec3 fallback) {
    int i = interval(at);
    double t = at - i;
    return Directions.unit(
        points[i + 1]
            .minus(points[i])
            .times(6 * t * (1 - t))
            .plus(tangents[i].times((1 - t) * (1 - 3 * t)))
            .plus(tangents[i + 1].times(t * (3 * t - 2))),
        fallback);
  }
}
