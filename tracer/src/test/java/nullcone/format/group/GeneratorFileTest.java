package nullcone.format.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.group.CoxeterSymbol;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Isometry;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.text.SourceFile;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorFileTest {
  private static final String FIGURE_EIGHT =
      "% Generators\n2\n1 0  1 0\n0 0  1 0\n\n1 0  0 0\n0.5 -0.8660254037844386  1 0\n";

  @TempDir Path folder;

  private static SourceFile source(Path file) {
    return new SourceFile(file, ImportOptions.DEFAULT, used -> {});
  }

  private static DiscreteGroup group(Path path) throws SceneException {
    GeneratorFile file = GeneratorFile.read(source(path));
    return file.group(new Metric(file.curvature(), 1));
  }

  private DiscreteGroup group(String text) throws IOException, SceneException {
    return group(Files.writeString(folder.resolve("a.gen"), text));
  }

  /** The number of images of the origin at each distance, in ten-thousandths. */
  private static Map<Long, Integer> shells(DiscreteGroup group, double distance) {
    Map<Long, Integer> shells = new TreeMap<>();
    for (Isometry element : group.within(distance)) {
      double w = Math.max(-1, element.get(3, 3));
      double length =
          group.metric().curvature() > 0
              ? Math.acos(Math.min(1, w))
              : Math.log(w + Math.sqrt(w * w - 1));
      shells.merge(Math.round(1e4 * length), 1, Integer::sum);
    }
    return shells;
  }

  /** Glues the opposite faces of a dodecahedron with a twist. */
  private static List<Isometry> dodecahedral(int cellsAtEdge, double degrees) {
    CoxeterSymbol symbol = new CoxeterSymbol(5, 3, cellsAtEdge);
    Metric metric = new Metric(symbol.curvature(), 1);
    List<Isometry> generators = new ArrayList<>();
    for (Wall wall : symbol.group(metric).domain().walls()) {
      Point across = wall.fold().apply(Point.ORIGIN);
      Vec3 axis = across.minus(Point.ORIGIN);
      Versor twist = Versor.rotation(axis, Math.toRadians(degrees), Point.ORIGIN);
      generators.add(Isometry.of(metric, twist.then(metric.translation(across))));
    }
    return generators;
  }

  private static String text(List<Isometry> generators, boolean snappy, int digits) {
    StringBuilder text =
        new StringBuilder(snappy ? "% Generators\n" + generators.size() + "\n" : "# Poincaré\n");
    for (Isometry g : generators) {
      for (int i = 0; i < 16; i++) {
        double entry = snappy ? g.get((i / 4 + 3) % 4, (i + 3) % 4) : g.get(i % 4, i / 4);
        text.append(String.format(Locale.ROOT, "%." + digits + "f", entry));
        text.append(i % 4 == 3 ? "\n" : " ");
      }
    }
    return text.toString();
  }

  private static void assertSeifertWeber(DiscreteGroup group) {
    assertThat(shells(group, 2.8)).isEqualTo(Map.of(0L, 1, 19_928L, 12, 27_890L, 60));
    assertThat(group.within(4)).hasSize(465);
    assertThat(group.stabilizer()).hasSize(1);
  }

  private static void assertPoincare(DiscreteGroup group) {
    assertThat(shells(group, Math.PI).values()).containsExactly(1, 12, 20, 12, 30, 12, 20, 12, 1);
    assertThat(2 * group.inradius()).isCloseTo(Math.PI / 5, within(1e-12));
    assertThat(group.stabilizer()).hasSize(1);
  }

  @Test
  void bothFormatsGiveTheSeifertWeberSpaceWithItsOwnTwist() throws Exception {
    List<Isometry> generators = dodecahedral(5, 108);
    for (boolean snappy : new boolean[] {false, true}) {
      DiscreteGroup group = group(text(generators, snappy, 16));

      assertSeifertWeber(group);
      assertThat(group.domain().walls())
          .allMatch(wall -> generators.stream().anyMatch(g -> g.difference(wall.fold()) < 1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "UTF-16LE"})
  void anyEncodingIsRead(String charset) throws Exception {
    String text = text(dodecahedral(3, 36), false, 16).replace("\n", "\r\n");

    assertPoincare(
        group(Files.write(folder.resolve("a.gen"), text.getBytes(Charset.forName(charset)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8, 10, 12})
  void roundedMatricesGiveTheSameDomain(int digits) throws Exception {
    DiscreteGroup group = group(text(dodecahedral(5, 108), false, digits));

    assertThat(group.domain().walls()).hasSize(12);
    assertThat(group.within(4)).hasSize(465);
  }

  @Test
  void thePublishedFilesHaveTheirOrbitCounts() throws Exception {
    assertPoincare(group(Scenes.corpus("spaces/poincare-dodecahedral.gen")));
    assertSeifertWeber(group(Scenes.corpus("spaces/seifert-weber.gen")));
    assertThat(group(Scenes.corpus("spaces/lens-7-1.gen")).within(Math.PI)).hasSize(7);
    assertThat(group(Scenes.corpus("spaces/half-turn.gen")).within(1.5)).hasSize(19);
    DiscreteGroup mirrored = group(Scenes.corpus("spaces/mirrored-dodecahedron.gen"));
    assertThat(shells(mirrored, 2.2)).isEqualTo(Map.of(0L, 1, 16_169L, 12, 21_226L, 30));
    assertThat(mirrored.within(4)).hasSize(1155);
  }

  @Test
  void complexMatricesMoveTheOriginByTheirNorm() throws Exception {
    // 2 cosh d = |a|² + |b|² + |c|² + |d|², which is 3 for both generators.
    assertThat(Math.cosh(2 * group(FIGURE_EIGHT).inradius())).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void noMatricesMeansTheThreeSphere() throws Exception {
    DiscreteGroup group = group("# The 3-sphere\n");

    assertThat(group.metric().curvature()).isEqualTo(1);
    assertThat(group.domain().walls()).isEmpty();
  }

  @Test
  void errorsNameThePlaceAndTheCause() {
    String step = "1 0 0 0\n0 1 0 0\n0 0 1 0\n1 0 0 1\n";
    Map<String, String> cases =
        Map.of(
            step + step.replace("0 1 0 0", "0 2 0 0"),
            "a.gen:5:1: this matrix is not an isometry of euclidean space",
            step + "1 0 0",
            "a.gen:5:1: the last matrix has only 3",
            step + step.replace("1 0 0 1", "1.4142135623730951 0 0 1"),
            "no discrete group",
            step.replace("0 0 1 0", "0 0 one 0"),
            "a.gen:3:5:",
            FIGURE_EIGHT.replace("\n2\n", "\n3\n"),
            "needs 48 numbers for O(3,1) or 24 for SL(2,C), but there are 16",
            "% Triangulation\nm004\n",
            "starts with '% Generators'",
            "% Generators\n1\n1 0 2 0 2 0 4 0",
            "determinant 0",
            "",
            "empty");
    cases.forEach(
        (text, message) ->
            assertThatThrownBy(() -> group(text))
                .isInstanceOf(SceneException.class)
                .hasMessageContaining(message));
  }

  @Test
  void damagedFilesGiveASceneOrAnError() throws IOException {
    List<String> samples =
        List.of(
            FIGURE_EIGHT,
            text(dodecahedral(3, 36).subList(0, 2), false, 16),
            "1 0 0 0 0 1 0 0 0 0 1 0 1 0 0 1\n-1 0 0 0 0 -1 0 0 0 0 1 0 0 0 1 1");
    String[] words = {
      "0", "-1", "1", "2", "0.5", "1e30", "1e-30", "1e-5", "300", "nan", "", "#", "%"
    };
    Random random = new Random(Long.getLong("seed", 1));
    int trials = Integer.getInteger("trials", 45);
    int read = 0;
    for (int trial = 0; trial < trials; trial++) {
      String[] parts = samples.get(trial % 3).split(" ", -1);
      parts[random.nextInt(parts.length)] = words[random.nextInt(words.length)];
      Path file = Files.writeString(folder.resolve("a.gen"), String.join(" ", parts));
      try {
        assertThat(GeneratorScene.read(source(file)).geometry().size()).isPositive();
        read++;
      } catch (SceneException e) {
        assertThat(e.getMessage()).contains("a.gen");
      }
    }
    assertThat(read).isBetween(1, trials - 1);
  }
}
