package nullcone.scene.sweep;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Finish;
import nullcone.scene.Model;
import nullcone.scene.graph.ModelNodes;
import nullcone.scene.sweep.BiarcFit.NestedBall;
import nullcone.scene.sweep.BiarcFit.Piece;
import nullcone.shape.Primitive;
import nullcone.shape.Region;
import nullcone.shape.envelope.CanalSegment;
import nullcone.shape.envelope.CanalSegment.TextureFrame;
import nullcone.shape.envelope.CanalSegment.TubeSize;
import nullcone.shape.envelope.SphericalCap;

/** Builds the envelope of a curve of spheres, as a smooth chain of Dupin cyclide pieces. */
public final class Sweep {
  /** The usual bound on the distance from the true envelope, relative to the local radius. */
  public static final double DEFAULT_TOLERANCE = 1e-4;

  private Sweep() {}

  /**
   * The union of a curve's balls.
   *
   * @throws IllegalArgumentException if the spheres get too small or too large, or too many
   */
  public static Model solid(SphereCurve curve, double tolerance) {
    BiarcFit fit = new BiarcFit(curve, tolerance);
    List<Piece> pieces = fit.pieces();
    List<CanalSegment> segments = segments(pieces, curve.isClosed());
    List<Primitive> parts = new ArrayList<>(segments);
    List<Region> regions = new ArrayList<>(segments.stream().map(CanalSegment::inside).toList());
    if (!curve.isClosed() && !pieces.isEmpty()) {
      Piece first = pieces.get(0);
      Piece last = pieces.get(pieces.size() - 1);
      if (first.joined()) {
        parts.add(first.conic().cap(-1, first.toWorld()));
      }
      if (fit.endsWithConic()) {
        parts.add(last.conic().cap(1, last.toWorld()));
      }
    }
    for (NestedBall nested : fit.balls()) {
      SphericalCap whole = SphericalCap.whole(nested.ball(), nested.toWorld());
      parts.add(whole);
      regions.add(whole.ball());
    }
    Region inside = Region.union(regions);
    Model surface = Model.of(parts, inside);
    // Where the tube runs through itself, only a transparent one shows the walls inside it.
    return new ModelNodes.ByMaterial(
        surface, Finish::isTransparent, Model.bounding(inside, List.of(surface)));
  }

  /** The envelope without its ends. It has no inside. */
  public static Model open(SphereCurve curve, double tolerance) {
    List<Piece> pieces = new BiarcFit(curve, tolerance).pieces();
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException(
          "these spheres lie inside each other, so they have no envelope; remove 'open'");
    }
    return Model.of(segments(pieces, curve.isClosed()), null);
  }

  /** Carries a direction along the chain without twisting it, so that the texture is continuous. */
  private static List<CanalSegment> segments(List<Piece> pieces, boolean closed) {
    if (pieces.isEmpty()) {
      return List.of();
    }
    List<Vec3> easts = new ArrayList<>();
    double[] lengths = new double[pieces.size() + 1];
    double area = 0;
    Vec3 east = pieces.get(0).conic().velocity(-1).perpendicular();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      easts.add(east);
      Point middle = piece.conic().sphere(0).center();
      double scale = Math.min(piece.toWorld().magnification(middle), farthestScale(piece));
      double length =
          scale
              * piece.conic().sphere(1).center().minus(piece.conic().sphere(-1).center()).length();
      lengths[i + 1] = lengths[i] + length;
      area += length * scale * piece.conic().sphere(0).radius();
      east = handOver(piece, east, pieces.get((i + 1) % pieces.size()));
    }
    Vec3 north = pieces.get(0).conic().velocity(-1).unit().cross(easts.get(0));
    double twist = closed ? Math.atan2(east.dot(north), east.dot(easts.get(0))) : 0;
    double length = lengths[pieces.size()];
    TubeSize size = new TubeSize(area / length, length, twist, closed);
    List<CanalSegment> segments = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      TextureFrame texture = new TextureFrame(easts.get(i), lengths[i], lengths[i + 1], size);
      segments.add(new CanalSegment(pieces.get(i).conic(), pieces.get(i).toWorld(), texture));
    }
    return segments;
  }

  /** A bound on the scale, which keeps the length finite where a tube passes through infinity. */
  private static double farthestScale(Piece piece) {
    return piece.toWorld().linear(new Vec3(1, 0, 0)).length();
  }

  /** A direction across the start of one piece, carried to the start of the next. */
  private static Vec3 handOver(Piece piece, Vec3 east, Piece next) {
    Vec3 carried = CanalSegment.carried(piece.conic(), east, 1);
    Point at = piece.conic().sphere(1).center();
    Vec3 local = piece.toWorld().then(next.toWorld().inverse()).direction(at, carried);
    Vec3 ahead = next.conic().velocity(-1).unit();
    Vec3 across = local.minus(ahead.times(local.dot(ahead)));
    return across.length() > 1e-6 ? across.unit() : ahead.perpendicular();
  }
}
