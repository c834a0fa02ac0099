package nullcone.job;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import nullcone.algebra.Multivector;
import nullcone.conformal.Line;
import nullcone.conformal.Metric;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.PointPair;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.shading.Bounce;
import nullcone.shading.BounceBlades;
import org.jspecify.annotations.Nullable;

/** Describes the conformal objects of a bounce, for {@code nullcone trace} and the viewer. */
public final class BounceText {
  /** A curvature below this, relative to that of the space, is only rounding. */
  private static final double STRAIGHT = 1e-12;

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
    BounceBlades blades = BounceBlades.of(bounce);
    Metric metric = bounce.metric();
    Point hit = bounce.point();
    String absolute = metric.isFlat() ? "n" : metric.curvature() < 0 ? "e" : "e-bar";
    String distance =
        metric.isFlat()
            ? ""
            : ", at a true distance of " + NumberFormats.rounded(bounce.distance(), 9);
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            metric.isFlat() ? "line L" : "circle L",
            words(metric, bounce.start(), bounce.line()),
            terms(blades.line())));
    rows.add(new Row("surface S", words(bounce.surface()), terms(blades.surface())));
    rows.add(new Row("pair B = L.(I S)", meet(bounce, blades.meetSquared()), terms(blades.meet())));
    rows.add(new Row("hit X", NumberFormats.point(hit) + distance, null));
    rows.add(
        new Row(
            "tangent P = (X.S)^" + absolute,
            words(tangentPlane(bounce)),
            terms(blades.tangentPlane())));
    rows.add(
        new Row(
            "reflected P L P", words(metric, hit, bounce.reflected()), terms(blades.reflected())));
    Line refracted = bounce.refracted();
    Multivector through = blades.refracted();
    if (refracted != null && through != null) {
      rows.add(new Row("refracted", words(metric, hit, refracted), terms(through)));
    }
    return rows;
  }

  private static String words(Metric metric, Point start, Line line) {
    Vec3 direction = line.direction();
    String words =
        "from "
            + NumberFormats.point(start)
            + " along "
            + NumberFormats.point(Point.ORIGIN.plus(direction));
    Vec3 g = metric.invertedAntipode(start);
    Vec3 curvature = g.minus(direction.times(g.dot(direction))).times(2);
    if (!(curvature.length() * metric.radius() > STRAIGHT)) {
      return metric.isFlat() ? words : words + ", straight through the origin";
    }
    return words
        + ", on the circle of radius "
        + NumberFormats.rounded(1 / curvature.length(), 9)
        + " about "
        + NumberFormats.point(start.plus(curvature.times(1 / curvature.dot(curvature))));
  }

  /** The plane of the space that touches the surface, which is a sphere in the coordinates. */
  private static Surface tangentPlane(Bounce bounce) {
    Vec3 normal = bounce.tangentPlane().normal();
    double curvature = 2 * bounce.metric().invertedAntipode(bounce.point()).dot(normal);
    return Math.abs(curvature) * bounce.metric().radius() > STRAIGHT
        ? new Sphere(bounce.point().plus(normal.times(1 / curvature)), 1 / Math.abs(curvature))
        : bounce.tangentPlane();
  }

  private static String meet(Bounce bounce, double meetSquared) {
    String square = "B^2 = " + NumberFormats.rounded(meetSquared, 6);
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

  private static String terms(Multivector terms) {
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
