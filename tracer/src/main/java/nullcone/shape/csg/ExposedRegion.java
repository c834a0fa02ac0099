package nullcone.shape.csg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Ball;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.TransformedShape;
import org.jspecify.annotations.Nullable;

/**
 * Where one member of a set operation may be part of the result's surface: outside the neighbouring
 * spheres that bury it. This is far cheaper to test than the whole solid, and only rejects points
 * that the solid would reject too.
 */
public final class ExposedRegion implements Region {
  /** The most spheres that are kept. They fit in a mask of one long. */
  private static final int MAX_SPHERES = 48;

  /** A point must be this deep in a sphere, as a fraction of its radius, to count as buried. */
  private static final double MARGIN = 1e-5;

  /** How often the six patches of a sphere are halved in the search for its exposed parts. */
  private static final int MAX_DEPTH = 5;

  private static final int ROW = 4;

  /** Centres and radii. A negative radius stands for the outside of its sphere. */
  private final double[] spheres;

  private ExposedRegion(List<Sphere> covering) {
    spheres = new double[ROW * covering.size()];
    for (int i = 0; i < covering.size(); i++) {
      Sphere sphere = covering.get(i);
      spheres[ROW * i] = sphere.x();
      spheres[ROW * i + 1] = sphere.y();
      spheres[ROW * i + 2] = sphere.z();
      spheres[ROW * i + 3] = sphere.radius();
    }
  }

  /** A member of a solid without the parts that spheres bury, or the member itself if none do. */
  public static Shape trim(Shape member, Region solid) {
    Bounds box = member.bounds();
    if (!box.isFinite()) {
      return member;
    }
    Sphere own = sphereOf(member);
    Sphere around = own != null ? own : new Sphere(box.center(), box.diagonal().length() / 2);
    List<Sphere> covering = new ArrayList<>();
    for (Sphere uniform : Region.uniformSpheres(solid, box)) {
      double margin =
          MARGIN * Math.abs(uniform.radius()) + 1024 * Hit.ROUNDING * uniform.center().magnitude();
      Sphere shrunk = new Sphere(uniform.center(), uniform.radius() - margin);
      double height = height(around, shrunk);
      boolean liesWithinOwn =
          own != null && shrunk.radius() > 0 && height + 2 * shrunk.radius() < own.radius();
      if (shrunk.radius() * uniform.radius() > 0 && height < around.radius() && !liesWithinOwn) {
        covering.add(shrunk);
      }
    }
    covering.sort(Comparator.comparingDouble(sphere -> height(around, sphere)));
    return covering.isEmpty()
        ? member
        : new TrimmedShape(
            member, new ExposedRegion(covering.subList(0, Math.min(MAX_SPHERES, covering.size()))));
  }

  /** How far the centre of one sphere is from the space that another covers; negative within it. */
  private static double height(Sphere of, Sphere cover) {
    return Math.signum(cover.radius()) * of.center().minus(cover.center()).length()
        - cover.radius();
  }

  private static @Nullable Sphere sphereOf(Shape shape) {
    Shape image = shape instanceof TransformedShape moved ? moved.shape() : shape;
    return image instanceof Ball ball ? ball.sphere() : null;
  }

  /**
   * A box around the exposed parts of a sphere in a set operation, which is empty if it is wholly
   * buried. It is null for any other shape.
   */
  public static @Nullable Bounds boundsOf(@Nullable Shape shape) {
    if (shape instanceof CsgSurface surface
        && surface.shape() instanceof TrimmedShape trimmed
        && trimmed.region() instanceof ExposedRegion region) {
      Sphere sphere = sphereOf(trimmed.shape());
      return sphere == null ? null : region.new PatchSearch(sphere).run();
    }
    return null;
  }

  @Override
  public boolean contains(double x, double y, double z) {
    for (int at = 0; at < spheres.length; at += ROW) {
      double radius = spheres[at + 3];
      if (radius * (squaredDistance(at, x, y, z) - radius * radius) < 0) {
        return false;
      }
    }
    return true;
  }

  private double squaredDistance(int at, double x, double y, double z) {
    double dx = x - spheres[at];
    double dy = y - spheres[at + 1];
    double dz = z - spheres[at + 2];
    return dx * dx + dy * dy + dz * dz;
  }

  /** Divides a sphere as a cube map, and bounds the patches that no one sphere buries. */
  private final class PatchSearch {
    private static final long BURIED = -1;
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Sphere sphere;
    private final double rounding;
    private final double[] low = {INF, INF, INF};
    private final double[] high = {-INF, -INF, -INF};
    private final double[] center = new double[3];

    PatchSearch(Sphere sphere) {
      this.sphere = sphere;
      rounding = 64 * Hit.ROUNDING * (sphere.center().magnitude() + sphere.radius());
    }

    Bounds run() {
      for (int face = 0; face < 6; face++) {
        visit(face, 0, 0, 0, (1L << (spheres.length / ROW)) - 1);
      }
      return new Bounds(new Point(low[0], low[1], low[2]), new Point(high[0], high[1], high[2]));
    }

    /** Takes the square around (u, v) on a face, and the mask of the spheres that may touch it. */
    private void visit(int face, double u, double v, int depth, long candidates) {
      double half = 1.0 / (1 << depth);
      double length = new Vec3(u, v, 1).length();
      double scale = sphere.radius() / length;
      center[face % 3] = face < 3 ? scale : -scale;
      center[(face + 1) % 3] = u * scale;
      center[(face + 2) % 3] = v * scale;
      center[0] += sphere.x();
      center[1] += sphere.y();
      center[2] += sphere.z();
      // Projecting on to the sphere shrinks the square by at least its least distance from the
      // centre.
      double corner = Math.sqrt(2) * half;
      double reach = sphere.radius() * corner / Math.max(1, length - corner) + rounding;
      long touching = isBoundedAlready(reach) ? BURIED : touching(reach, candidates);
      if (touching == BURIED) {
        return;
      }
      if (touching == 0 || depth == MAX_DEPTH) {
        for (int axis = 0; axis < 3; axis++) {
          low[axis] = Math.min(low[axis], center[axis] - reach);
          high[axis] = Math.max(high[axis], center[axis] + reach);
        }
        return;
      }
      for (int part = 0; part < 4; part++) {
        visit(
            face,
            u + ((part & 1) - 0.5) * half,
            v + ((part >> 1) - 0.5) * half,
            depth + 1,
            touching);
      }
    }

    private boolean isBoundedAlready(double reach) {
      for (int axis = 0; axis < 3; axis++) {
        if (center[axis] - reach < low[axis] || center[axis] + reach > high[axis]) {
          return false;
        }
      }
      return true;
    }

    private long touching(double reach, long candidates) {
      long touching = 0;
      for (long rest = candidates; rest != 0; rest &= rest - 1) {
        int at = ROW * Long.numberOfTrailingZeros(rest);
        double distance = Math.sqrt(squaredDistance(at, center[0], center[1], center[2]));
        double height = Math.copySign(distance, spheres[at + 3]) - spheres[at + 3];
        if (height < -reach) {
          return BURIED;
        }
        touching |= height < reach ? rest & -rest : 0;
      }
      return touching;
    }
  }
}
