package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines of a double or triple bond must not hide one another in the default view. */
class MultipleBondsTest {
  @TempDir Path folder;

  /** A chain of carbons, with the order of each bond along it. */
  private Scene chain(List<Vec3> places, int... orders) throws Exception {
    StringBuilder text = new StringBuilder("chain\n\n\n");
    text.append(String.format(Locale.ROOT, "%3d%3d\n", places.size(), orders.length));
    for (Vec3 at : places) {
      text.append(String.format(Locale.ROOT, "%10.4f%10.4f%10.4f C\n", at.x(), at.y(), at.z()));
    }
    for (int i = 0; i < orders.length; i++) {
      text.append(String.format(Locale.ROOT, "%3d%3d%3d\n", i + 1, i + 2, orders[i]));
    }
    return Loaded.of(Files.writeString(folder.resolve("a.mol"), text + "M  END\n")).scene();
  }

  /** The largest cosine between the view and the way in which a line is moved off a bond's axis. */
  private static double foreshortening(Scene scene, Vec3 axis) {
    return IntStream.range(0, scene.geometry().size())
        .mapToObj(i -> scene.geometry().bounds(i).center().minus(Point.ORIGIN))
        .map(centre -> centre.minus(axis.times(centre.dot(axis))))
        .filter(offset -> offset.length() > 0.05 && offset.length() < 0.25)
        .mapToDouble(offset -> Math.abs(offset.unit().dot(scene.camera().forward())))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "0, 1, 0", "0, 0, 1", "1, 1, 1", "1, -2, 0.3", "9, 1, 2"})
  void aStraightMoleculeShowsBothLinesHoweverItLies(double x, double y, double z) throws Exception {
    Vec3 axis = new Vec3(x, y, z).unit();
    Scene scene = chain(List.of(axis.times(-1.31), axis.times(0), axis.times(1.31)), 2, 2);
    assertThat(foreshortening(scene, axis)).isLessThan(0.5);
  }

  @Test
  void aTripleBondLiesInThePlaneOfTheBendBeyondItsNeighbour() throws Exception {
    List<Vec3> places =
        List.of(new Vec3(0, 0, 0), new Vec3(1.2, 0, 0), new Vec3(2.6, 0, 0), new Vec3(3.3, 1.3, 0));
    assertThat(foreshortening(chain(places, 3, 1, 1), new Vec3(1, 0, 0))).isLessThan(0.5);
  }
}
