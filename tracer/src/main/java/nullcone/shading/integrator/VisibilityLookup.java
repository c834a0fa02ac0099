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
 * <p>An open direction d lights a surface with the normal n in proportion to 4 max(0, c), where c =
 * d·n. To second order in spherical harmonics that is 3/8 + 2c + 15c²/8, so a node's irradiance is
 * a quadratic in n, as in Ramamoorthi and Hanrahan's irradiance maps.
 */
final class VisibilityLookup {
  /** The values of a node: the nine coefficients of n, the light's visibility, and a weight. */
  private static final int VALUES = 11;

  private static final int LIGHT = 9;
  private static final int WEIGHT = 10;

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
      Vec3 d = VisibilityGrid.direction(i);
      Vec3 linear = d.times(2 * share);
      Vec3 quadratic = d.times(15.0 / 8 * share);
      // The constant is added to the three squares, since those of a unit vector sum to 1.
      double constant = 3.0 / 8 * share;
      double lobe = Powers.of(Math.max(0, -d.dot(lightDirection)), LIGHT_EXPONENT);
      terms[i] =
          new double[] {
            linear.x(),
            constant + quadratic.x() * d.x(),
            2 * quadratic.x() * d.y(),
            linear.y(),
            constant + quadratic.y() * d.y(),
            2 * quadratic.y() * d.z(),
            linear.z(),
            constant + quadratic.z() * d.z(),
            2 * quadratic.z() * d.x(),
            lobe
          };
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
    double lift = grid.layout.offset();
    double scale = 1 / grid.spacing;
    double x = (hit.x() + lift * nx - grid.origin.x()) * scale;
    double y = (hit.y() + lift * ny - grid.origin.y()) * scale;
    double z = (hit.z() + lift * nz - grid.origin.z()) * scale;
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
      irradiance +=
          weight
              * (nx * (c[at] + c[at + 1] * nx + c[at + 2] * ny)
                  + ny * (c[at + 3] + c[at + 4] * ny + c[at + 5] * nz)
                  + nz * (c[at + 6] + c[at + 7] * nz + c[at + 8] * nx));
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
