package nullcone.format.atoms.reader;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.UnitCell;
import org.jspecify.annotations.Nullable;

/** Reads the periodic cell from the comment line of extended XYZ. */
final class XyzLattice {
  private XyzLattice() {}

  /** The cell that {@code Lattice} and {@code Origin} give, or null if there is none. */
  static @Nullable UnitCell of(String comment) {
    if (comment.indexOf('=') < 0) {
      return null;
    }
    double[] m = numbers("Lattice", comment);
    if (m.length != 9 || !(DoubleStream.of(m).map(Math::abs).sum() > 0)) {
      return null;
    }
    double[] origin = numbers("Origin", comment);
    return new UnitCell(
        origin.length == 3 ? new Point(origin[0], origin[1], origin[2]) : Point.ORIGIN,
        new Vec3(m[0], m[1], m[2]),
        new Vec3(m[3], m[4], m[5]),
        new Vec3(m[6], m[7], m[8]));
  }

  /** The numbers of a key's value, which is in quotes, in braces or in nested brackets. */
  private static double[] numbers(String key, String comment) {
    Matcher value =
        Pattern.compile("(?i)(?:^|\\s)" + key + "\\s*=\\s*[\"'{\\[]([-+.,\\deEdD\\s\\[\\]]*)")
            .matcher(comment);
    return !value.find()
        ? new double[0]
        : Stream.of(value.group(1).split("[,\\s\\[\\]]+", -1))
            .filter(word -> !word.isEmpty())
            .mapToDouble(CifValues::number)
            .takeWhile(number -> !Double.isNaN(number))
            .toArray();
  }
}
