package nullcone.job;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import nullcone.algebra.Multivector;
import nullcone.conformal.Blade;
import nullcone.conformal.Line;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.PointPair;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.shading.Bounce;
import org.jspecify.annotations.Nullable;

/** Describes the conformal objects of a bounce, for {@code nullcone trace} and the viewer. */
public final class BounceText {
  private BounceText() {}

  /**
   * One object of a bounce.
   *
   * @param name a word for the object, a space, and then its symbol or formula if it has one
   * @param blade the object as a sum of basis blades, or null if the words say all
   */
  public record Row(String name, String words, @Nullable String blade) {}

  /** The objects of a bounce, in the order in which they are computed. */
  public static List<Row> rows(Bounce bounce) {
    String at = NumberFormats.point(bounce.point());
    List<Row> rows = new ArrayList<>();
    rows.add(ray("line L", bounce.start(), bounce.line()));
    rows.add(new Row("surface S", words(bounce.surface()), terms(bounce.surface())));
    rows.add(new Row("pair B = L.(I S)", meet(bounce), terms(bounce.meet())));
    rows.add(new Row("hit X", at, null));
    rows.add(
        new Row("tangent P = (X.S)^n", words(bounce.tangentPlane()), terms(bounce.tangentPlane())));
    rows.add(ray("reflected P L P", bounce.point(), bounce.reflected()));
    Line refracted = bounce.refracted();
    if (refracted != null) {
      rows.add(ray("refracted", bounce.point(), refracted));
    }
    return rows;
  }

  private static Row ray(String name, Point start, Line line) {
    String direction = NumberFormats.point(Point.ORIGIN.plus(line.direction()));
    return new Row(name, "from " + NumberFormats.point(start) + " along " + direction, terms(line));
  }

  private static String meet(Bounce bounce) {
    String square = "B^2 = " + NumberFormats.rounded(bounce.meetSquared(), 6);
    if (!(bounce.meet() instanceof PointPair pair)) {
      return square + " > 0: two points, " + NumberFormats.point(bounce.point()) + " and infinity";
    }
    return pair.square() > 0
        ? square
            + " > 0: two points, "
            + NumberFormats.point(pair.entry())
            + " and "
            + NumberFormats.point(pair.exit())
        : square + ": one point, where the line touches";
  }

  private static String terms(Blade blade) {
    Multivector terms = blade.toMultivector();
    StringJoiner sum = new StringJoiner(" + ");
    for (int i = 0; i < terms.algebra().size(); i++) {
      if (Math.abs(terms.get(i)) > 1e-15 * terms.coefficientNorm()) {
        sum.add(NumberFormats.rounded(terms.get(i), 6) + " " + terms.algebra().bladeName(i));
      }
    }
    return sum.toString().replace("+ -", "- ");
  }

  private static String words(Surface surface) {
    if (surface instanceof Sphere sphere) {
      return "the sphere of radius "
          + NumberFormats.rounded(sphere.radius(), 9)
          + " about "
          + NumberFormats.point(sphere.center());
    }
    Plane plane = (Plane) surface;
    return "the plane x . "
        + NumberFormats.point(Point.ORIGIN.plus(plane.normal()))
        + " = "
        + NumberFormats.rounded(plane.offset(), 9);
  }
}
