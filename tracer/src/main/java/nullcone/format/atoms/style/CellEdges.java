package nullcone.format.atoms.style;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.image.Rgb;
import nullcone.scene.Model;
import nullcone.shape.Ball;
import nullcone.shape.Primitive;
import nullcone.shape.envelope.Cone;

/** Draws the twelve edges of a periodic cell as thin dark rods. */
public final class CellEdges {
  /** The rods' radius as a fraction of the cell's size: about three pixels wide in a thousand. */
  private static final double THICKNESS = 0.0016;

  private static final Rgb COLOR = Rgb.grey(0.03);

  private CellEdges() {}

  /** The edges. A cell that is periodic in only one or two directions has fewer. */
  public static Model of(UnitCell cell) {
    List<Vec3> edges = List.of(cell.a(), cell.b(), cell.c());
    double radius = THICKNESS * Math.sqrt(edges.stream().mapToDouble(e -> e.dot(e)).sum());
    int absent = 0;
    for (int axis = 0; axis < 3; axis++) {
      absent |= edges.get(axis).length() > 1e-6 * radius ? 0 : 1 << axis;
    }
    List<Primitive> rods = new ArrayList<>();
    for (int corner = 0; corner < 8 && radius > 0; corner++) {
      if ((corner & absent) == 0) {
        Point from = cell.at(corner & 1, (corner >> 1) & 1, corner >> 2);
        rods.add(new Ball(new Sphere(from, radius)));
        for (int axis = 0; axis < 3; axis++) {
          if (((corner | absent) & (1 << axis)) == 0) {
            rods.add(new Cone(from, radius, from.plus(edges.get(axis)), radius, false));
          }
        }
      }
    }
    return Model.of(rods, null).tinted(COLOR);
  }
}
