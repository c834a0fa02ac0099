package nullcone.shading.integrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowersTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 1, 3.0827, 7, 11.3, 40, 999.5, 5000})
  void aHighlightIsThePowerOfItsCosine(double exponent) {
    for (double cosine = 1; cosine > 1e-3; cosine *= 0.997) {
      assertThat(Powers.of(cosine, exponent)).isCloseTo(Math.pow(cosine, exponent), within(1e-12));
    }
  }
}
