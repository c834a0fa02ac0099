package nullcone.benchmarks;

import java.util.SplittableRandom;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import org.openjdk.jmh.annotations.Benchmark;

/** The geometric product of two full multivectors, by coefficients and as complex matrices. */
public class ProductBenchmark extends Timed {
  private final Multivector left = random(1);
  private final Multivector right = random(2);
  private final ComplexMatrix leftMatrix = ComplexMatrix.of(left);
  private final ComplexMatrix rightMatrix = ComplexMatrix.of(right);

  static Multivector random(long seed) {
    return ConformalModel.SPACE
        .algebra()
        .multivector(new SplittableRandom(seed).doubles(32, -1, 1).toArray());
  }

  @Benchmark
  public Multivector dense() {
    return left.times(right);
  }

  @Benchmark
  public Object matrix() {
    return leftMatrix.times(rightMatrix);
  }
}
