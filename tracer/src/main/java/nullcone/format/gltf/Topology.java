package nullcone.format.gltf;

import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import java.util.Arrays;
import nullcone.shape.Geometry;

/**
 * The points, segments or triangles of a mesh primitive, with strips, fans and loops written out.
 *
 * @param size the number of vertices in each: 1, 2 or 3
 * @param corners their vertices, one after another
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and may be long.
record Topology(int size, int[] corners) {
  static Topology of(GltfFile file, Entry primitive, int mode, int vertices)
      throws InvalidEntryException {
    if (mode < GltfConstants.GL_POINTS || mode > GltfConstants.GL_TRIANGLE_FAN) {
      throw primitive.get("mode").invalid("must be from 0 to 6");
    }
    Attribute indices = Attribute.optional(file, primitive.get("indices"), ElementType.SCALAR);
    int length = indices == null ? vertices : indices.count();
    int size = size(mode);
    int count = count(mode, size, length);
    if ((mode == GltfConstants.GL_LINES || mode == GltfConstants.GL_TRIANGLES)
        && length % size != 0) {
      file.omit(
          primitive.path() + " has " + length + " corners, which is not a multiple of " + size,
          "the rest are left out");
    }
    if (count > Geometry.MAX_SHAPES) {
      throw primitive.invalid("has more than " + Geometry.MAX_SHAPES + " shapes");
    }
    int[] corners = new int[count * size];
    int kept = 0;
    for (int shape = 0; shape < count; shape++) {
      boolean valid = true;
      for (int corner = 0; valid && corner < size; corner++) {
        int position = position(mode, shape, corner) % length;
        double index = indices == null ? position : indices.get(position, 0);
        corners[kept + corner] = (int) index;
        valid = isVertex(file, primitive, index, vertices);
      }
      kept += valid ? size : 0;
    }
    return new Topology(size, kept < corners.length ? Arrays.copyOf(corners, kept) : corners);
  }

  private static boolean isVertex(GltfFile file, Entry primitive, double index, int vertices) {
    if (index >= 0 && index < vertices) {
      return true;
    }
    file.omit(
        primitive.path() + " has the index " + (long) index + ", but " + vertices + " vertices",
        "the face is left out");
    return false;
  }

  private static int size(int mode) {
    return mode == GltfConstants.GL_POINTS ? 1 : mode < GltfConstants.GL_TRIANGLES ? 2 : 3;
  }

  private static int count(int mode, int size, int length) {
    return switch (mode) {
      case GltfConstants.GL_POINTS, GltfConstants.GL_LINES, GltfConstants.GL_TRIANGLES ->
          length / size;
      case GltfConstants.GL_LINE_LOOP -> length;
      default -> Math.max(0, length - size + 1);
    };
  }

  /** Where in the list of indices a corner is. Every other triangle of a strip is reversed. */
  private static int position(int mode, int shape, int corner) {
    return switch (mode) {
      case GltfConstants.GL_LINES -> 2 * shape + corner;
      case GltfConstants.GL_TRIANGLES -> 3 * shape + corner;
      case GltfConstants.GL_TRIANGLE_STRIP ->
          shape + (shape % 2 == 0 || corner == 0 ? corner : 3 - corner);
      case GltfConstants.GL_TRIANGLE_FAN -> corner == 0 ? 0 : shape + corner;
      default -> shape + corner;
    };
  }

  int count() {
    return corners.length / size;
  }
}
