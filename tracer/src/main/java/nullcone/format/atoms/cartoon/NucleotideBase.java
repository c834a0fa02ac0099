package nullcone.format.atoms.cartoon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.polymer.Monomer;
import nullcone.image.Rgb;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.envelope.Cone;
import nullcone.shape.polygon.Triangle;

/** Draws a base as a plate in the shape of its rings, with a round edge, on a stalk. */
final class NucleotideBase {
  private static final double HALF_THICKNESS = 0.3;

  /** A ring atom that is farther from the backbone, in Å, is in another periodic image. */
  private static final double FARTHEST = 13;

  private NucleotideBase() {}

  /**
   * The usual colour of a base, paler than that of any chain: green for guanine, red for adenine,
   * yellow for cytosine, and blue for thymine and uracil. Its atoms tell which it is.
   */
  static Rgb color(Monomer nucleotide) {
    if (nucleotide.atom("N9") != Monomer.MISSING) {
      return Rgb.ofSrgb(nucleotide.atom("O6") != Monomer.MISSING ? 0xa9dba0 : 0xf4a6a0);
    }
    return Rgb.ofSrgb(nucleotide.atom("N4") != Monomer.MISSING ? 0xf5e08e : 0xa6c8f2);
  }

  /** The base of a nucleotide, which is empty if the file lacks some of its ring atoms. */
  static Model of(Monomer nucleotide, double scale) {
    List<Point> ring = nucleotide.positions("N9", "C8", "N7", "C5", "C6", "N1", "C2", "N3", "C4");
    if (ring.isEmpty()) {
      ring = nucleotide.positions("N1", "C2", "N3", "C4", "C5", "C6");
    }
    if (ring.isEmpty()
        || ring.stream()
            .anyMatch(atom -> atom.minus(nucleotide.guidePosition()).length() > FARTHEST)) {
      return Model.group();
    }
    double radius = scale * HALF_THICKNESS;
    List<Model> parts = new ArrayList<>();
    List<Point> outline = addPlate(ring, radius, parts);
    // The sugar is bonded to N9 or N1, but to C5 in pseudouridine.
    Point backbone = nucleotide.guidePosition();
    Point sugar = nucleotide.positions("C1'").stream().findFirst().orElse(backbone);
    Point root =
        Collections.min(outline, Comparator.comparingDouble(atom -> atom.minus(sugar).length()));
    addRod(backbone, root, radius, parts);
    return Model.group(parts);
  }

  /** Adds the two faces and the edge, and returns the atoms as they lie in the plate's plane. */
  private static List<Point> addPlate(List<Point> ring, double radius, List<Model> parts) {
    int count = ring.size();
    Vec3 sum = Directions.NONE;
    Vec3 area = Directions.NONE;
    for (int i = 1; i < count; i++) {
      Vec3 offset = ring.get(i).minus(ring.get(0));
      sum = sum.plus(offset);
      area = area.plus(ring.get(i - 1).minus(ring.get(0)).cross(offset));
    }
    Point center = ring.get(0).plus(sum.times(1.0 / count));
    Vec3 normal = Directions.unit(area, new Vec3(0, 0, 1));
    List<Point> outline =
        ring.stream().map(at -> center.plus(Directions.across(at.minus(center), normal))).toList();
    Vec3 up = normal.times(radius);
    Vec3 down = normal.times(-radius);
    List<Triangle> faces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point one = outline.get(i);
      Point next = outline.get((i + 1) % count);
      Triangle.of(center.plus(up), one.plus(up), next.plus(up), List.of()).ifPresent(faces::add);
      Triangle.of(center.plus(down), next.plus(down), one.plus(down), List.of())
          .ifPresent(faces::add);
      parts.add(Solids.ball(new Sphere(one, radius)));
      addRod(one, next, radius, parts);
    }
    parts.add(Model.of(faces, null));
    return outline;
  }

  private static void addRod(Point from, Point to, double radius, List<Model> parts) {
    if (to.minus(from).length() > 0) {
      parts.add(Model.of(List.of(new Cone(from, radius, to, radius, false)), null));
    }
  }
}
