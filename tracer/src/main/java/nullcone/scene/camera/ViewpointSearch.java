package nullcone.scene.camera;

import java.util.stream.IntStream;
import nullcone.accel.Bvh;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.scene.Space;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;

/**
 * Finds room for a camera that cannot stand back from the objects. In a tiling they lie all around
 * it, and one of them is often at the origin.
 */
public final class ViewpointSearch {
  private static final int DIRECTIONS = 24;
  private static final int SHELLS = 5;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** The preferred point is kept if it has this fraction of the greatest clearance. */
  private static final double ENOUGH = 0.3;

  /** In curved space, the search goes this far. It is more than the inradius of a usual cell. */
  private static final double CURVED_REACH = 1.25;

  private final Traversal traversal;
  private final RayPacket rays = new RayPacket();
  private final Hit[] hits = Hit.array(DIRECTIONS);

  private ViewpointSearch(Geometry geometry, Space space) {
    traversal = Traversal.scalar(Bvh.build(geometry, space.manifold(), 1), Kernels.sparse());
  }

  /**
   * Returns the preferred point, unless that is inside an object or very near one. Then it returns
   * the nearby point that is farthest from the objects.
   */
  public static Point near(Point preferred, Geometry geometry, Space space) {
    ViewpointSearch search = new ViewpointSearch(geometry, space);
    double reach = reach(geometry, space);
    // Rays miss a surface that they start on, so the point is tested from just beside it.
    double own = search.clearance(space.metric().along(preferred, direction(0), 1e-6 * reach));
    if (own >= ENOUGH * reach) {
      return preferred;
    }
    Point best = preferred;
    double most = own;
    for (int shell = 1; shell <= SHELLS; shell++) {
      for (int i = 0; i < DIRECTIONS; i++) {
        Point point = space.metric().along(preferred, direction(i), reach * shell / SHELLS);
        // Of points that all have room enough, the first is kept: it is near, and in front.
        double clearance = Math.min(reach / 2, search.clearance(point));
        if (clearance > most) {
          most = clearance;
          best = point;
        }
      }
    }
    return own >= ENOUGH * most ? preferred : best;
  }

  /** The true distance that is searched. In flat space it spans the cell and its objects. */
  private static double reach(Geometry geometry, Space space) {
    FundamentalDomain domain = space.domain();
    if (!space.metric().isFlat() || domain == null) {
      return CURVED_REACH;
    }
    double cell = domain.walls().stream().mapToDouble(wall -> Math.abs(wall.w())).max().orElse(0);
    double object =
        IntStream.range(0, geometry.boundedSize())
            .mapToDouble(shape -> geometry.ball(shape).radius())
            .max()
            .orElse(0);
    return cell + object > 0 ? 2 * Math.max(cell, object) : CURVED_REACH;
  }

  /** One of a set of evenly spread directions, in order from +z to −z. */
  private static Vec3 direction(int index) {
    double z = 1 - (2 * index + 1.0) / DIRECTIONS;
    double across = Math.sqrt(1 - z * z);
    double angle = 1 + GOLDEN_ANGLE * index;
    return new Vec3(across * Math.cos(angle), across * Math.sin(angle), z);
  }

  /** The true distance to the nearest surface, or 0 if the point seems to be inside a solid. */
  private double clearance(Point point) {
    rays.clear();
    for (int i = 0; i < DIRECTIONS; i++) {
      rays.next().set(point, direction(i));
      rays.add(Kernels.MISS);
    }
    double nearest = Kernels.MISS;
    int fromInside = 0;
    long found = traversal.nearest(rays, hits);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      nearest = Math.min(nearest, hits[i].distance());
      fromInside += hits[i].isEnteredBy(rays.ray(i)) ? 0 : 1;
    }
    return 2 * fromInside > Math.max(Long.bitCount(found), DIRECTIONS / 2) ? 0 : nearest;
  }
}
