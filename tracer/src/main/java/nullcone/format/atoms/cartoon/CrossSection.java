package nullcone.format.atoms.cartoon;

/**
 * The outline of a ribbon: a rectangle whose corners are quarters of an ellipse. Circles and ovals
 * have no straight sides. All four lengths are measured from the centre, so they are half sizes.
 *
 * @param flatX half the length of the straight sides along the ribbon's width
 * @param flatY the same along its thickness
 * @param roundX the radius of the corners along the width
 * @param roundY the same along the thickness
 */
record CrossSection(double flatX, double flatY, double roundX, double roundY) {
  /** The outline that a flat cap closes to. */
  static final CrossSection POINT = circle(0);

  /** A vertex of the outline, and the direction in which the outline runs there. */
  record Vertex(double x, double y, double tangentX, double tangentY) {}

  static CrossSection circle(double radius) {
    return oval(radius, radius);
  }

  static CrossSection oval(double halfWidth, double halfThickness) {
    return new CrossSection(0, 0, halfWidth, halfThickness);
  }

  static CrossSection rectangle(double halfWidth, double halfThickness, double bevel) {
    return new CrossSection(halfWidth - bevel, halfThickness - bevel, bevel, bevel);
  }

  boolean isCircle() {
    return flatX == 0 && flatY == 0 && roundX == roundY;
  }

  /** The outline a fraction of the way to another. It is exactly one of the two at 0 and at 1. */
  CrossSection towards(CrossSection other, double share) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? this : other;
    }
    return new CrossSection(
        flatX + share * (other.flatX - flatX),
        flatY + share * (other.flatY - flatY),
        roundX + share * (other.roundX - roundX),
        roundY + share * (other.roundY - roundY));
  }

  CrossSection times(double factor) {
    return new CrossSection(factor * flatX, factor * flatY, factor * roundX, factor * roundY);
  }

  /**
   * The vertices, anticlockwise: one more for each corner than it has edges. They lie closer
   * together where an oval is most curved.
   */
  Vertex[] vertices(int edgesPerCorner) {
    int count = edgesPerCorner + 1;
    Vertex[] vertices = new Vertex[4 * count];
    double squeeze = roundX > 0 ? Math.sqrt(roundY / roundX) : 1;
    for (int i = 0; i < count; i++) {
      // The rational parametrisation of a quarter circle is exact at both of its ends.
      double t = (double) i / edgesPerCorner;
      t *= 0.8 + 0.2 * t;
      double cos = 1 - t * t;
      double sin = 2 * t * squeeze;
      double length = Math.sqrt(cos * cos + sin * sin);
      double x = flatX + roundX * cos / length;
      double y = flatY + roundY * sin / length;
      double tangentX = -roundX * sin;
      double tangentY = roundY * cos;
      vertices[i] = new Vertex(x, y, tangentX, tangentY);
      vertices[2 * count - 1 - i] = new Vertex(-x, y, tangentX, -tangentY);
      vertices[2 * count + i] = new Vertex(-x, -y, -tangentX, -tangentY);
      vertices[4 * count - 1 - i] = new Vertex(x, -y, -tangentX, tangentY);
    }
    return vertices;
  }
}
