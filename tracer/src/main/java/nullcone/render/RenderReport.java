package nullcone.render;

import java.util.List;
import nullcone.shading.RayCounts;

/**
 * What a render did.
 *
 * @param engine the one that ran, which is not always the one asked for
 */
public record RenderReport(RayCounts rays, Engine engine, List<Worker> workers) {
  /** The seconds that one thread spent tracing, and handing bands to the sink. */
  public record Worker(int tiles, double traceSeconds, double writeSeconds) {}

  /** Copies the list. */
  public RenderReport {
    workers = List.copyOf(workers);
  }
}
