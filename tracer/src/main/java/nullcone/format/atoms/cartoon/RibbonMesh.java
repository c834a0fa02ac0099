package nullcone.format.atoms.cartoon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.cartoon.RibbonProfile.Span;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.polygon.Triangle;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps a ribbon's cross-sections along its path, to make a closed mesh of smooth triangles. Each
 * residue has the part of the ribbon that is within half a residue of it.
 */
final class RibbonMesh {
  /** The step along the path from which normals are found, in residues. */
  private static final double DELTA = 1e-4;

  private final RibbonPath path;
  private final Tessellation tessellation;
  private final ObjIntConsumer<Model> parts;
  private final List<Triangle> triangles = new ArrayList<>();

  /** The ring at the open end of the mesh, or null if it is closed. */
  private @Nullable Ring open;

  private int openResidue;

  private record Ring(
      RibbonFrame frame, CrossSection section, List<Point> points, List<Vec3> normals) {}

  /**
   * Prepares to sweep one ribbon.
   *
   * @param parts receives each part of the ribbon, with the index of its residue
   */
  RibbonMesh(RibbonPath path, Tessellation tessellation, ObjIntConsumer<Model> parts) {
    this.path = path;
    this.tessellation = tessellation;
    this.parts = parts;
  }

  /** Makes the parts of the residues that are shown. Their shape does not depend on which are. */
  void sweep(List<Span> spans, IntPredicate shown) {
    for (Span span : spans) {
      for (int residue = (int) Math.round(span.from()); residue - 0.5 < span.to(); residue++) {
        if (shown.test(residue)) {
          double from = Math.max(span.from(), residue - 0.5);
          sweep(span, from, Math.min(span.to(), residue + 0.5), residue);
        } else {
          close();
        }
      }
    }
    close();
  }

  private void sweep(Span span, double from, double to, int residue) {
    Ring ring = ring(span, from);
    if (open == null) {
      cap(ring, true, residue);
    } else if (!open.section.equals(ring.section)) {
      join(open, ring, false);
    }
    int steps = Math.max(1, (int) Math.ceil((to - from) * tessellation.steps() - 0.01));
    for (int step = 1; step <= steps; step++) {
      Ring next = ring(span, step == steps ? to : from + (to - from) * step / steps);
      join(ring, next, true);
      ring = next;
    }
    open = ring;
    openResidue = residue;
    flush(residue);
  }

  private void close() {
    if (open != null) {
      cap(open, false, openResidue);
      flush(openResidue);
      open = null;
    }
  }

  private void flush(int residue) {
    parts.accept(Model.of(triangles, null), residue);
    triangles.clear();
  }

  /** Closes an end with a flat face. A ball then rounds off the end of a tube. */
  private void cap(Ring ring, boolean atStart, int residue) {
    List<Point> center = ring.points.stream().map(point -> ring.frame.center()).toList();
    Ring closed = new Ring(ring.frame, CrossSection.POINT, center, List.of());
    join(atStart ? closed : ring, atStart ? ring : closed, false);
    if (ring.section.isCircle()) {
      double radius = 0.99 * ring.section.roundX();
      parts.accept(Solids.ball(new Sphere(ring.frame.center(), radius)), residue);
    }
  }

  /** A normal is perpendicular to the outline, and to the way that its vertex moves in the span. */
  private Ring ring(Span span, double at) {
    double delta = at + DELTA < span.to() ? DELTA : -DELTA;
    RibbonFrame frame = path.frame(at);
    RibbonFrame nearFrame = path.frame(at + delta);
    CrossSection section = span.section(at);
    CrossSection.Vertex[] outline = section.vertices(tessellation.edgesPerCorner());
    CrossSection.Vertex[] near = span.section(at + delta).vertices(tessellation.edgesPerCorner());
    List<Point> points = new ArrayList<>(outline.length);
    List<Vec3> normals = new ArrayList<>(outline.length);
    for (int i = 0; i < outline.length; i++) {
      Point point = frame.point(outline[i]);
      Vec3 around = frame.direction(outline[i].tangentX(), outline[i].tangentY());
      Vec3 along = nearFrame.point(near[i]).minus(point).times(1 / delta);
      // On the inside of a bend that is tighter than the ribbon, the vertex moves backwards.
      Vec3 forwards = along.dot(frame.tangent()) > 0 ? along : frame.tangent();
      points.add(point);
      normals.add(Directions.unit(around.cross(forwards), frame.normal()));
    }
    return new Ring(frame, section, points, normals);
  }

  private void join(Ring from, Ring to, boolean smooth) {
    int count = from.points.size();
    for (int i = 0; i < count; i++) {
      int next = (i + 1) % count;
      Triangle.of(
              from.points.get(i),
              from.points.get(next),
              to.points.get(next),
              smooth
                  ? List.of(from.normals.get(i), from.normals.get(next), to.normals.get(next))
                  : List.of())
          .ifPresent(triangles::add);
      Triangle.of(
              from.points.get(i),
              to.points.get(next),
              to.points.get(i),
              smooth
                  ? List.of(from.normals.get(i), to.normals.get(next), to.normals.get(i))
                  : List.of())
          .ifPresent(triangles::add);
    }
  }
}
