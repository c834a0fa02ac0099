package nullcone.shading.integrator;

import java.util.Arrays;
import nullcone.conformal.Vec3;
import nullcone.scene.Light;
import nullcone.shape.Hit;
import org.jspecify.annotations.Nullable;

/**
 * Finds how much of the sky and of one distant light reach a hit, by trilinear interpolation in a
 * {@link VisibilityGrid}. The result is smooth and has no noise. Each thread has its own.
 *
 * <p>The grid is read at the centre of the probe that touches the hit, which is well clear of every
 * surface. With V = 1 in the open directions d and 0 in the others, the irradiance of a surface
 * with the normal n is ⟨V⟩ + 2 ⟨V d⟩·n of the open sky's, to first order in spherical harmonics.
 */
final class VisibilityLookup {
  /** The values of a node: ⟨V⟩, the vector 2 ⟨V d⟩, the light's visibility, and a weight. */
  private static final int VALUES = 6;

  private static final int LIGHT = 4;
  private static final int WEIGHT = 5;

  /** The light is spread over the directions in proportion to this power of their cosine to it. */
  private static final int LIGHT_EXPONENT = 12;

  private final VisibilityGrid grid;
  private final ShadowQueue rays;

  /** What each byte of a node's mask adds to its values, for each of the byte's 256 patterns. */
  private final double[] sums = new double[VisibilityGrid.DIRECTIONS / Byte.SIZE * 256 * WEIGHT];

  /**
   * The cell that was read last, since the next hit is usually in it too, and its nodes' values.
   */
  private int column = -1;

  private int row;
  private int layer;
  private final double[] corners = new double[8 * VALUES];

  private double sky;
  private double light;

  /** Returns null unless there is a grid, and the first light is a distant one. */
  static @Nullable VisibilityLookup of(
      @Nullable VisibilityGrid grid, Light[] lights, Integrator.Context context) {
    return grid != null && lights.length > 0 && lights[0] instanceof Light.Directional sun
        ? new VisibilityLookup(grid, sun, context)
        : null;
  }

  private VisibilityLookup(VisibilityGrid grid, Light.Directional sun, Integrator.Context context) {
    this.grid = grid;
    rays = new ShadowQueue(context);
    rays.markIncoherent();
    double[][] terms = terms(sun.direction());
    for (int entry = 0; entry < sums.length / WEIGHT; entry++) {
      int pattern = entry & 255;
      for (int value = 0; pattern != 0 && value < WEIGHT; value++) {
        int lowest = entry / 256 * Byte.SIZE + Integer.numberOfTrailingZeros(pattern);
        sums[WEIGHT * entry + value] =
            sums[WEIGHT * (entry & (entry - 1)) + value] + terms[lowest][value];
      }
    }
  }

  /** What each direction adds to a node's values if it is open. */
  private static double[][] terms(Vec3 lightDirection) {
    double[][] terms = new double[VisibilityGrid.DIRECTIONS][];
    double share = 1.0 / terms.length;
    double total = 0;
    for (int i = 0; i < terms.length; i++) {
      Vec3 direction = VisibilityGrid.direction(i);
      Vec3 moment = direction.times(2 * share);
      double lobe = Powers.of(Math.max(0, -direction.dot(lightDirection)), LIGHT_EXPONENT);
      terms[i] = new double[] {share, moment.x(), moment.y(), moment.z(), lobe};
      total += lobe;
    }
    for (double[] term : terms) {
      term[LIGHT] /= total;
    }
    return terms;
  }

  /** Reads the grid for one side of a hit: 1 for the side that its normal points to, or −1. */
  void read(Hit hit, double facing) {
    double nx = facing * hit.nx();
    double ny = facing * hit.ny();
    double nz = facing * hit.nz();
    double scale = 1 / grid.spacing;
    double x = (hit.x() + grid.probeRadius * nx - grid.origin.x()) * scale;
    double y = (hit.y() + grid.probeRadius * ny - grid.origin.y()) * scale;
    double z = (hit.z() + grid.probeRadius * nz - grid.origin.z()) * scale;
    if ((int) x != column || (int) y != row || (int) z != layer) {
      load((int) x, (int) y, (int) z);
    }
    x -= column;
    y -= row;
    z -= layer;
    double irradiance = 0;
    double lit = 0;
    double total = Double.MIN_NORMAL;
    double[] c = corners;
    for (int corner = 0, at = 0; corner < 8; corner++, at += VALUES) {
      double weight =
          ((corner & 1) == 0 ? 1 - x : x)
              * ((corner & 2) == 0 ? 1 - y : y)
              * ((corner & 4) == 0 ? 1 - z : z);
      irradiance += weight * (c[at] + c[at + 1] * nx + c[at + 2] * ny + c[at + 3] * nz);
      lit += weight * c[at + LIGHT];
      total += weight * c[at + WEIGHT];
    }
    sky = Math.max(0, Math.min(1, irradiance / total));
    light = lit / total;
  }

  /** A node that sees no sky at all is inside an object, and gets no weight. */
  private void load(int newColumn, int newRow, int newLayer) {
    column = newColumn;
    row = newRow;
    layer = newLayer;
    Arrays.fill(corners, 0);
    for (int corner = 0, at = 0; corner < 8; corner++, at += VALUES) {
      long open =
          grid.openDirections(
              column + (corner & 1), row + (corner >> 1 & 1), layer + (corner >> 2), rays);
      corners[at + WEIGHT] = open == 0 ? 0 : 1;
      for (int table = 0; open != 0; open >>>= Byte.SIZE, table += 256) {
        int entry = WEIGHT * (table + (int) (open & 255));
        for (int value = 0; value < WEIGHT; value++) {
          corners[at + value] += sums[entry + value];
        }
      }
    }
  }

  /** The fraction of the open sky's light that reaches the hit that was read last. */
  double sky() {
    return sky;
  }

  /** The fraction of the distant light that reaches it. */
  double light() {
    return light;
  }
}
