package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SamplerTest {
  @Property(seed = "1", tries = 50)
  void samplesFallOneInEachCellOfEveryDyadicGrid(@ForAll long seed) {
    Sampler sampler = new Sampler(seed);
    sampler.startPixel(3, 5);
    for (int count = 1; count <= 512; count *= 2) {
      for (int columns = 1; columns <= count; columns *= 2) {
        Set<Integer> cells = new HashSet<>();
        for (int i = 0; i < count; i++) {
          cells.add(
              (int) (sampler.y(i) * (count / columns)) * columns + (int) (sampler.x(i) * columns));
        }
        assertThat(cells).hasSize(count);
      }
    }
  }

  @Test
  void anyNumberOfSamplesIsUnbiased() {
    Sampler sampler = new Sampler(0);
    double inside = 0;
    for (int pixel = 0; pixel < 100_000; pixel++) {
      sampler.startPixel(pixel % 300, pixel / 300);
      for (int i = 0; i < 3; i++) {
        inside += Math.hypot(sampler.x(i), sampler.y(i)) < 1 ? 1 : 0;
      }
    }
    assertThat(inside / 300_000).isCloseTo(Math.PI / 4, within(0.002));
  }
}
