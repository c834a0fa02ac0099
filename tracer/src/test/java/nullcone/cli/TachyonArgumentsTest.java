package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The quick reader must agree with Picocli, or leave the command line to it. */
class TachyonArgumentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.dat",
        "a.dat -format PNG -o a.png",
        "-aasamples 12 a.dat -format TARGA -o a.tga -o b.tga +V",
        "a.dat -res 3 4 b.dat -res 5 6 -numthreads 2 -raydepth 7 -trans_vmd -trans_max_surfaces 1",
        "-fullshade -auto_skylight 0.8 -add_skylight 0.7 -skylight_samples 9 -rescale_lights .5 a"
      })
  void usualCommandLinesAreReadAsPicocliReadsThem(String line) {
    TachyonCommand expected = new TachyonCommand();
    new CommandLine(expected)
        .setOverwrittenOptionsAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false)
        .parseArgs(line.split(" "));
    // Switches are looked up in the arguments themselves, so the arrays that count them are unused.
    assertThat(TachyonArguments.parse(List.of(("tachyon " + line).split(" "))))
        .usingRecursiveComparison()
        .ignoringFields("spec")
        .ignoringFieldsOfTypes(boolean[].class)
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render a.dat",
        "tachyon",
        "tachyon -fullshade",
        "tachyon a.dat -help",
        "tachyon a.dat -o",
        "tachyon a.dat -res 5",
        "tachyon a.dat -res 5 -o a.png",
        "tachyon a.dat -aasamples -1",
        "tachyon a.dat -camfile a.cam",
        "tachyon a.dat -o=a.png",
        "tachyon a\0.dat"
      })
  void anythingElseIsLeftToPicocli(String line) {
    assertThat(TachyonArguments.parse(List.of(line.split(" ")))).isNull();
  }
}
