package nullcone.format.atoms.select;

import java.util.function.IntPredicate;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.chemistry.CellList;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.builder.DoubleList;
import org.jspecify.annotations.Nullable;

/** Tests whether atoms are within a distance of any of some others. */
final class Proximity {
  /** The cells need some size even for "within 0". */
  private static final double SMALLEST_CELL = 1e-9;

  private final DoubleList centres = new DoubleList();
  private final double distance;
  private final @Nullable UnitCell periodic;
  private final CellList cells;

  /**
   * Prepares to test against some atoms.
   *
   * @param periodic the cell whose neighbouring images also count, or null for plain distances
   */
  Proximity(Structure atoms, double distance, @Nullable UnitCell periodic) {
    this.distance = distance;
    this.periodic = periodic;
    for (int atom = 0; atom < atoms.size(); atom++) {
      Point place = wrapped(atoms.position(atom));
      if (periodic == null) {
        centres.add(place);
      } else {
        addImages(place, periodic);
      }
    }
    cells = new CellList(centres.points(), Math.max(distance, SMALLEST_CELL));
    for (int i = 0; i < centres.points(); i++) {
      cells.add(i, centres.point(i));
    }
  }

  private void addImages(Point place, UnitCell cell) {
    for (int image = 0; image < CellList.NEIGHBOURS; image++) {
      int u = image % 3 - 1;
      int v = image / 3 % 3 - 1;
      int w = image / 9 - 1;
      centres.add(place.plus(cell.at(u, v, w).minus(cell.origin())));
    }
  }

  /** The image of a point in the periodic cell that is centred on the origin. */
  private Point wrapped(Point place) {
    return periodic == null
        ? place
        : Point.ORIGIN.plus(periodic.minimumImage(place.minus(Point.ORIGIN)));
  }

  IntPredicate of(Structure atoms) {
    return atom -> isNear(wrapped(atoms.position(atom)));
  }

  private boolean isNear(Point place) {
    for (int i = 0; i < CellList.NEIGHBOURS; i++) {
      // The point's own cell comes first, since it is the likeliest to end the search.
      long key = cells.key(place, (CellList.OWN + i) % CellList.NEIGHBOURS);
      for (int other = cells.first(key); other >= 0; other = cells.next(other)) {
        Vec3 apart = centres.point(other).minus(place);
        if (apart.dot(apart) <= distance * distance) {
          return true;
        }
      }
    }
    return false;
  }
}
