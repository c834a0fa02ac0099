package nullcone.format.atoms.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nullcone.conformal.Point;
import nullcone.format.ImportOptions;
import nullcone.testing.MoleculeSamples;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MolecularFormatsTest {
  @TempDir Path folder;

  private static final List<Point> POSITIONS =
      List.of(new Point(0, 0, 0), new Point(1.25, 0, 0), new Point(-0.75, 1.25, 0.5));

  @ParameterizedTest
  @ValueSource(strings = {"a.gro", "a.mol", "a.sdf", "a.data"})
  void theMoleculeIsTheSameUnderAnyNameAndHoweverItWasSaved(String name) throws Exception {
    String text = MoleculeSamples.TEXTS.get(name);
    List<String> spellings =
        List.of(
            text,
            text.replace("\n", "\r\n"),
            text.replace("\n", "  \n"),
            text.replaceAll(" +", " "),
            text.replaceAll("(?<!V30) +", "\t"),
            text.stripTrailing(),
            text + "\n\n");
    for (String spelling : spellings) {
      for (String other : List.of(name.toUpperCase(Locale.ROOT), "download")) {
        Path file =
            Files.write(folder.resolve(other), spelling.getBytes(Charset.forName("UTF-16")));
        FirstFrame frame = FirstFrame.of(file, ImportOptions.DEFAULT);
        assertThat(frame.symbols()).as(spelling).isEqualTo("C O N");
        assertThat(frame.positions()).isEqualTo(POSITIONS);
        assertThat(frame.bonds())
            .isEqualTo(name.equals("a.gro") ? List.of() : List.of("0-1", "0-2"));
        assertThat(frame.warnings()).isEmpty();
        assertThat(frame.frames()).isEqualTo(1);
      }
    }
  }

  @Test
  void aTableNamedLikeADataFileIsStillATable() throws Exception {
    for (String name : List.of("points.data", "data.txt")) {
      assertThat(Scenes.read(name, Samples.CSV).contents().atoms()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.bcif", "a.bcif.gz", "a.cif", "download"})
  void binaryCifGivesWhatItsTextGives(String name) throws Exception {
    FirstFrame text = FirstFrame.of(folder.resolve("text.cif"), Samples.CIF);
    byte[] bytes = MoleculeSamples.binaryCif(Samples.CIF);
    Path file =
        Files.write(folder.resolve(name), name.endsWith("gz") ? Samples.gzip(bytes) : bytes);
    FirstFrame binary = FirstFrame.of(file, ImportOptions.DEFAULT.withFrame(1));
    assertThat(binary.symbols()).isEqualTo("C O N").isEqualTo(text.symbols());
    assertThat(binary.positions()).isEqualTo(POSITIONS);
    assertThat(binary.frames()).isEqualTo(text.frames());
  }

  @Test
  void aMaskedCoordinateInBinaryCifIsNotZero() throws Exception {
    byte[] bytes = MoleculeSamples.binaryCif(Samples.CIF.replace("-0.75", "?").replace("?0", "?"));
    FirstFrame frame =
        FirstFrame.of(Files.write(folder.resolve("a.bcif"), bytes), ImportOptions.DEFAULT);
    assertThat(frame.symbols()).isEqualTo("C O");
    assertThat(frame.warnings()).anyMatch(warning -> warning.contains("missing x"));
  }

  @Test
  void binaryCifThatIsCutShortIsRefused() throws Exception {
    byte[] bytes = MoleculeSamples.binaryCif(Samples.CIF);
    assertThatThrownBy(
            () -> Scenes.read("a.bcif", Arrays.copyOf(bytes, bytes.length / 2), warning -> {}))
        .hasMessageContaining("cut short");
  }
}
