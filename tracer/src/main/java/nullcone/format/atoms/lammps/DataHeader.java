package nullcone.format.atoms.lammps;

import java.util.List;
import java.util.Map;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.text.LineReader;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** The counts and the box in the header of a LAMMPS data file. */
public final class DataHeader {
  /** The value of a count that the header does not give. */
  public static final long UNKNOWN = -1;

  private static final List<String> BOUNDS = List.of("xlo", "ylo", "zlo");
  private static final List<String> EDGES = List.of("avec", "bvec", "cvec");

  /** The atom style that goes with each kind of shape that a header can count. */
  private static final Map<String, String> SHAPE_STYLES =
      Map.of("ellipsoids", "ellipsoid", "bodies", "body", "lines", "line", "triangles", "tri");

  private String shapeStyle = "";
  private final double[] origin = {-0.5, -0.5, -0.5};
  private final double[][] edges = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private boolean hasBox;
  private boolean badBox;
  private long atoms = UNKNOWN;
  private long bonds = UNKNOWN;
  private long types = UNKNOWN;

  /** Reads a line, and ignores it if it gives something that is not needed. */
  public void read(LineReader line, SourceFile source) {
    String second = line.lower(1);
    String fourth = line.lower(3);
    if (second.equals("atoms")) {
      atoms = count(line);
    } else if (second.equals("bonds")) {
      bonds = count(line);
    } else if (second.equals("atom") && line.startsWith(2, "types")) {
      types = count(line);
    } else if (SHAPE_STYLES.containsKey(second) && count(line) > 0) {
      shapeStyle = SHAPE_STYLES.get(second);
    } else if (BOUNDS.contains(line.lower(2))) {
      int axis = BOUNDS.indexOf(line.lower(2));
      double[] bounds = numbers(line, 2, source);
      origin[axis] = bounds[0];
      edges[axis][axis] = bounds[1] - bounds[0];
    } else if (fourth.equals("xy")) {
      double[] tilts = numbers(line, 3, source);
      edges[1][0] = tilts[0];
      edges[2][0] = tilts[1];
      edges[2][1] = tilts[2];
    } else if (EDGES.contains(fourth)) {
      edges[EDGES.indexOf(fourth)] = numbers(line, 3, source);
    } else if (fourth.equals("abc")) {
      System.arraycopy(numbers(line, 3, source), 0, origin, 0, 3);
    }
  }

  private static long count(LineReader line) {
    return line.numberOrNaN(0) >= 0 ? (long) line.numberOrNaN(0) : UNKNOWN;
  }

  private double[] numbers(LineReader line, int count, SourceFile source) {
    hasBox = true;
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = line.numberOrNaN(i);
      if (Double.isNaN(numbers[i])) {
        badBox = true;
        source.warnPerLine(line, line.complaint(i, "a size of the box") + "; the box is left out");
      }
    }
    return numbers;
  }

  public long atoms() {
    return atoms;
  }

  public long bonds() {
    return bonds;
  }

  /** The atom style that the header's count of shapes implies, or "". */
  String shapeStyle() {
    return shapeStyle;
  }

  long types() {
    return types;
  }

  /** The box, or null if the header gives none that is usable. */
  public @Nullable UnitCell cell() {
    return hasBox && !badBox
        ? new UnitCell(new Point(origin[0], origin[1], origin[2]), edge(0), edge(1), edge(2))
        : null;
  }

  private Vec3 edge(int axis) {
    return new Vec3(edges[axis][0], edges[axis][1], edges[axis][2]);
  }
}
