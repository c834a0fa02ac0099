package nullcone.shape;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Versor;

/** Regions that are made of others. */
final class Regions {
  private Regions() {}

  /** A point is in the image of a region if it came from within the region. */
  record Moved(Region source, Versor back, Bounds bounds) implements Region {
    @Override
    public boolean contains(double x, double y, double z) {
      Point from = back.apply(new Point(x, y, z));
      return source.contains(from.x(), from.y(), from.z());
    }
  }

  /** A union, which any member that holds a point decides, or an intersection. */
  record Combined(List<Region> members, boolean any, Bounds bounds) implements Region {
    @Override
    public boolean contains(double x, double y, double z) {
      for (int i = 0; i < members.size(); i++) {
        if (members.get(i).contains(x, y, z) == any) {
          return any;
        }
      }
      return !any;
    }
  }
}
