package nullcone.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import nullcone.testing.Published;
import org.junit.jupiter.api.Test;

class MultivectorTest {
  private static final Algebra G41 = new Algebra(4, 1);

  @Test
  void bladesAreInGanjasOrder() {
    assertThat(IntStream.range(0, 32).mapToObj(G41::bladeName))
        .containsExactlyElementsOf(
            Published.file().getAsJsonArray("basis").asList().stream()
                .map(JsonElement::getAsString)
                .toList());
  }

  @Test
  void productsEqualGanjas() {
    assertThat(Published.all("products"))
        .hasSize(6)
        .allSatisfy(
            known -> {
              Multivector a = known.multivector("a");
              Multivector b = known.multivector("b");
              assertThat(a.times(b)).isEqualTo(known.multivector("geometric"));
              assertThat(a.wedge(b)).isEqualTo(known.multivector("outer"));
              assertThat(a.reverse()).isEqualTo(known.multivector("reverseOfA"));
            });
  }

  @Property(seed = "1", tries = 100)
  void everySignatureObeysTheAxioms(@ForAll long seed) {
    Draw draw = new Draw(seed);
    int p = draw.below(5);
    int q = draw.below(3);
    Algebra algebra = new Algebra(p, q);
    Multivector a = draw.multivector(algebra);
    Multivector b = draw.multivector(algebra);
    Multivector c = draw.multivector(algebra);
    Near.equal(a.times(b).times(c), a.times(b.times(c)));
    Near.equal(a.times(b).reverse(), b.reverse().times(a.reverse()));
    Multivector v = a.grade(1);
    Multivector plane = b.grade(2);
    Near.equal(v.times(plane), v.dot(plane).plus(v.wedge(plane)));
    double square = 0;
    for (int i = 1; i <= p + q; i++) {
      square += (i <= p ? 1 : -1) * v.get(i) * v.get(i);
    }
    Near.equal(v.times(v), algebra.scalar(square));
  }

  @Test
  void differentAlgebrasDoNotMix() {
    assertThatThrownBy(() -> G41.scalar(1).times(new Algebra(3, 2).scalar(1)))
        .hasMessage("cannot combine G(4,1) with G(3,2)");
  }

  @Test
  void printsItsTerms() {
    assertThat(G41.vector(2, 0, -0.5)).hasToString("2.0 e1 - 0.5 e3");
  }
}
