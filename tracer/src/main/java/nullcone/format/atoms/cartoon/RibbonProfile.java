package nullcone.format.atoms.cartoon;

import java.util.ArrayList;
import java.util.List;
import nullcone.format.atoms.polymer.Motif;

/** How the cross-section of a ribbon changes along its length. Sizes are in ångströms. */
final class RibbonProfile {
  /** A helix or strand reaches this far beyond its first and last α-carbons, in residues. */
  static final double OVERHANG = 0.4;

  private static final double BEVEL = 0.14;

  /** The half width of an arrow's tip at the end of a chain. */
  private static final double POINT = 0.04;

  private static final double STRAND_HALF_THICKNESS = 0.28;
  private static final CrossSection HELIX = CrossSection.oval(1.25, 0.3);
  private static final CrossSection STRAND =
      CrossSection.rectangle(1.05, STRAND_HALF_THICKNESS, BEVEL);
  private static final CrossSection BARBS =
      CrossSection.rectangle(1.8, STRAND_HALF_THICKNESS, BEVEL);

  /** The length of an arrowhead, in residues. */
  private static final double ARROWHEAD = 0.9;

  /** The length over which a helix widens from the coil, in residues. */
  private static final double TAPER = 1.2;

  private final List<Span> spans = new ArrayList<>();
  private final CrossSection coil;
  private final double scale;
  private final int end;
  private double reached;

  /**
   * A stretch of ribbon with a smooth surface. There is a flat step where two spans do not match.
   *
   * @param eased whether the change starts and ends gently, which an arrowhead's does not
   */
  record Span(double from, double to, CrossSection start, CrossSection finish, boolean eased) {
    CrossSection section(double at) {
      double t = (at - from) / (to - from);
      return start.towards(finish, eased ? t * t * (3 - 2 * t) : t);
    }
  }

  private RibbonProfile(int end, double coilRadius, double scale) {
    this.end = end;
    this.scale = scale;
    coil = CrossSection.circle(coilRadius);
  }

  /**
   * The spans from residue 0 to the end, in order.
   *
   * @param scale a factor for every width and thickness
   */
  static List<Span> spans(List<Motif> motifs, int end, double coilRadius, double scale) {
    RibbonProfile profile = new RibbonProfile(end, coilRadius, scale);
    motifs.forEach(profile::add);
    profile.extend(end, profile.coil, profile.coil, false);
    return profile.spans;
  }

  private void add(Motif motif) {
    double from = Math.max(0, motif.first() - OVERHANG);
    double to = Math.min(end, motif.last() + OVERHANG);
    extend(from, coil, coil, false);
    if (motif.isHelix()) {
      double taper = Math.min(TAPER, (to - from) / 2);
      extend(from + taper, coil, HELIX, true);
      extend(to - taper, HELIX, HELIX, false);
      extend(to, HELIX, coil, true);
    } else {
      // The tip is as wide as the coil that leaves it, or a point at the end of the chain.
      double tip = to < end ? coil.roundX() : POINT;
      extend(to - ARROWHEAD, STRAND, STRAND, false);
      extend(
          to,
          BARBS,
          CrossSection.rectangle(tip, STRAND_HALF_THICKNESS, Math.min(tip, BEVEL)),
          false);
    }
  }

  private void extend(double to, CrossSection start, CrossSection finish, boolean eased) {
    if (to > reached + 1e-9) {
      spans.add(new Span(reached, to, start.times(scale), finish.times(scale), eased));
      reached = to;
    }
  }
}
