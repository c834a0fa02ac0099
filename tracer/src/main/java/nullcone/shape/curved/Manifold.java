package nullcone.shape.curved;

import java.util.List;
import java.util.stream.DoubleStream;
import nullcone.conformal.Metric;
import nullcone.conformal.space.FundamentalDomain;
import org.jspecify.annotations.Nullable;

/** What the threads of a render share about a space that is curved, folded or of limited range. */
public final class Manifold {
  private final Metric metric;
  private final double range;

  /** The cell, which has no walls if there is no group. */
  final FundamentalDomain cell;

  /** The four coefficients of each wall of the cell. */
  final double[] walls;

  /** For each wall, the matrix of its fold and the inverse of that. */
  final double[][] folds;

  final double[][] unfolds;

  /** A typical true length of the cell. */
  final double size;

  /**
   * Prepares a space for tracing.
   *
   * @param range the true distance at which rays end; infinite only in hyperbolic space
   */
  public Manifold(Metric metric, @Nullable FundamentalDomain domain, double range) {
    this.metric = metric;
    this.range = range;
    cell = domain == null ? new FundamentalDomain(metric, List.of()) : domain;
    List<FundamentalDomain.Wall> all = cell.walls();
    walls =
        all.stream()
            .flatMapToDouble(wall -> DoubleStream.of(wall.x(), wall.y(), wall.z(), wall.w()))
            .toArray();
    folds = all.stream().map(wall -> CellTransform.entries(wall.fold())).toArray(double[][]::new);
    unfolds =
        all.stream()
            .map(wall -> CellTransform.entries(wall.fold().inverse()))
            .toArray(double[][]::new);
    double widest = all.stream().mapToDouble(wall -> Math.abs(wall.w())).max().orElse(0);
    size = metric.isFlat() ? Math.max(widest, 1e-3 * range) : 1;
  }

  public Metric metric() {
    return metric;
  }

  /** The true distance at which rays end. */
  public double range() {
    return range;
  }

  /** Whether rays are folded at the walls of a cell. */
  public boolean isTiled() {
    return walls.length > 0;
  }
}
