package nullcone.image.legend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers on a colour bar, the typeface, and the layout. */
class LegendTest {
  @ParameterizedTest
  @CsvSource({
    "0, 100, 0 20 40 60 80 100",
    "4.91, 80.12, 20 40 60 80",
    "0.1, 0.7, 0.1 0.2 0.3 0.4 0.5 0.6 0.7",
    "-1, 1, −1.0 −0.5 0.0 0.5 1.0",
    "1, -1, −1.0 −0.5 0.0 0.5 1.0",
    "-3.365, -3.358, −3.365 −3.364 −3.363 −3.362 −3.361 −3.360 −3.359 −3.358",
    "0, 3e9, 0 5×10⁸ 1×10⁹ 1.5×10⁹ 2×10⁹ 2.5×10⁹ 3×10⁹",
    "1e-20, 4.2e-20, 1×10⁻²⁰ 1.5×10⁻²⁰ 2×10⁻²⁰ 2.5×10⁻²⁰ 3×10⁻²⁰ 3.5×10⁻²⁰ 4×10⁻²⁰",
    "-1.5e308, 1.5e308, −1.5×10³⁰⁸ −1×10³⁰⁸ −5×10³⁰⁷ 0 5×10³⁰⁷ 1×10³⁰⁸ 1.5×10³⁰⁸",
    "2.5, 2.5, 2.5",
    "0, 0, 0.0"
  })
  void ticksAreRoundNumbersWithinTheRange(double low, double high, String labels) {
    assertThat(
            Ticks.linear(low, high).stream()
                .map(Legend.Tick::label)
                .collect(Collectors.joining(" ")))
        .isEqualTo(labels);
  }

  @Test
  void aTickStandsWhereItsValueIs() {
    assertThat(Ticks.linear(5, 85))
        .extracting(Legend.Tick::position)
        .containsExactly(0.1875, 0.4375, 0.6875, 0.9375);
    assertThat(Ticks.linear(85, 5))
        .extracting(Legend.Tick::position)
        .containsExactly(0.8125, 0.5625, 0.3125, 0.0625);
  }

  @Test
  void aCapitalStandsOnTheBaselineAndHasTheStatedHeight() {
    Typeface type = new Typeface(100);
    Rectangle2D box = type.outline("H", 10, 200).getBounds2D();
    assertThat(box.getMaxY()).isCloseTo(200, within(0.01));
    assertThat(box.getHeight()).isCloseTo(type.capHeight(), within(0.5));
    assertThat(box.getCenterX()).isCloseTo(10 + type.width("H") / 2, within(1.0));
  }

  @Test
  void theTypefaceHasTheCharactersOfScience() {
    Typeface type = new Typeface(100);
    Rectangle2D missing = type.outline("\u6f22", 0, 0).getBounds2D();
    assertThat(missing.isEmpty()).isFalse();
    for (char character : "Åαβσµ°±−×…′⁰¹²³⁴⁵⁶⁷⁸⁹⁻₂éЖ".toCharArray()) {
      assertThat(type.outline(String.valueOf(character), 0, 0).getBounds2D())
          .as("%s", character)
          .isNotEqualTo(missing);
    }
    assertThat(type.width("A\u030a")).isEqualTo(type.width("Å"));
  }

  @Test
  void theTypefaceComesWithItsLicence() {
    assertThat(Typeface.class.getResource("SourceSans3-LICENSE.txt")).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({"1000, 1000", "300, 900", "900, 200", "120, 120", "3, 3", "1, 1"})
  void crowdedLegendsStayWithinAThirdOfThePictureAndInsideItsEdges(int width, int height) {
    String words = "a very long name ".repeat(30);
    List<Legend> legends =
        List.of(
            Legend.ColorBar.linear(words, List.of(0xff0000, 0x0000ff), -1234.567, -1234.561),
            new Legend.Key(
                words,
                IntStream.range(0, 5000)
                    .mapToObj(i -> new Legend.Entry(i == 2 ? words : "type " + i, i))
                    .toList()));
    LegendLayout layout = LegendLayout.forPicture(legends, width, height);
    assertThat(layout.height()).isLessThanOrEqualTo(height / 3);
    if (width > 100) {
      BufferedImage page =
          new BufferedImage(width, layout.height() + 5, BufferedImage.TYPE_INT_ARGB);
      layout.draw(page.createGraphics(), 0);
      assertThat(page.getRGB(0, 0, 1, layout.height(), null, 0, 1)).containsOnly(0);
      assertThat(page.getRGB(width - 1, 0, 1, layout.height(), null, 0, 1)).containsOnly(0);
      assertThat(page.getRGB(0, layout.height(), width, 5, null, 0, width)).containsOnly(0);
      assertThat(page.getRGB(0, 0, width, layout.height(), null, 0, width))
          .contains(0xffff0000, 0xff0000ff);
    }
  }
}
