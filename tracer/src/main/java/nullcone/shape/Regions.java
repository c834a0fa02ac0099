package nullcone.shape;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Versor;

/** Regions that are made of others. */
final class Regions {
  /** Fewer members than this are simply tested in turn. */
  private static final int FEWEST_INDEXED = 8;

  /**
   * A search for neighbours stops at this many, so that it is quick even if all members overlap.
   */
  private static final int MOST_NEIGHBOURS = 128;

  private Regions() {}

  static Region union(List<Region> members) {
    if (members.size() >= FEWEST_INDEXED) {
      return new IndexedUnion(members);
    }
    Bounds bounds = members.stream().map(Region::bounds).reduce(Bounds.EMPTY, Bounds::union);
    return new Combined(members, true, bounds);
  }

  /** To be outside each of many regions is to be outside their union, which can be indexed. */
  static Region intersection(List<Region> members) {
    Bounds bounds =
        members.stream().map(Region::bounds).reduce(Bounds.EVERYTHING, Bounds::intersection);
    List<Region> kept = new ArrayList<>();
    List<Region> holes = new ArrayList<>();
    for (Region member : members) {
      if (member instanceof Complement complement) {
        holes.add(complement.source());
      } else {
        kept.add(member);
      }
    }
    if (holes.size() < FEWEST_INDEXED) {
      return new Combined(members, false, bounds);
    }
    kept.add(union(holes).complement());
    return new Combined(kept, false, bounds);
  }

  /** Adds spheres near a box that lie wholly inside a region, or else wholly outside it. */
  static void collectSpheres(Region region, boolean inside, Bounds near, List<Sphere> found) {
    if (region instanceof Ball ball) {
      found.add(new Sphere(ball.sphere().center(), (inside ? 1 : -1) * ball.sphere().radius()));
    } else if (region instanceof Complement complement) {
      collectSpheres(complement.source(), !inside, near, found);
    } else if (region instanceof Moved moved && moved.back().isSimilarity()) {
      int first = found.size();
      collectSpheres(moved.source(), inside, near.under(moved.back()), found);
      Versor forth = moved.back().inverse();
      double scale = forth.magnification(Point.ORIGIN);
      found
          .subList(first, found.size())
          .replaceAll(sphere -> new Sphere(forth.apply(sphere.center()), scale * sphere.radius()));
    } else {
      for (Region member : decidingMembers(region, inside, near)) {
        collectSpheres(member, inside, near, found);
      }
    }
  }

  /**
   * What is inside one member is inside a union, and what is outside one is outside an
   * intersection.
   */
  private static List<Region> decidingMembers(Region region, boolean inside, Bounds near) {
    if (region instanceof IndexedUnion union && inside) {
      return union.membersNear(near, MOST_NEIGHBOURS);
    }
    return region instanceof Combined combined && combined.any() == inside
        ? combined.members().subList(0, Math.min(MOST_NEIGHBOURS, combined.members().size()))
        : List.of();
  }

  /** The points that are not in a region. */
  record Complement(Region source) implements Region {
    @Override
    public boolean contains(double x, double y, double z) {
      return !source.contains(x, y, z);
    }
  }

  /** A point is in the image of a region if it came from within the region. */
  record Moved(Region source, Versor back, Bounds bounds) implements Region {
    @Override
    public boolean contains(double x, double y, double z) {
      Point from = back.apply(new Point(x, y, z));
      return source.contains(from.x(), from.y(), from.z());
    }
  }

  /** A union if {@code any} is set, and otherwise an intersection. It tests each member in turn. */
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
