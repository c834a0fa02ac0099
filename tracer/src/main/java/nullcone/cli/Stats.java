package nullcone.cli;

import java.util.List;
import java.util.Map;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.Window;
import nullcone.shading.RayCounts;
import org.jspecify.annotations.Nullable;

/** The rays and times of one render, from reading the scene to the finished file. */
record Stats(
    RenderOptions options,
    RenderReport report,
    double load,
    double build,
    double render,
    double write) {

  double total() {
    return load + build + render + write;
  }

  /** Of this frame and the next together. */
  Stats plus(Stats next) {
    RenderReport.Worker all =
        new RenderReport.Worker(0, report.rays().plus(next.report.rays()), 0, 0, 0, 0);
    return new Stats(
        options,
        new RenderReport(report.engine(), report.hierarchy(), List.of(all)),
        load + next.load,
        build + next.build,
        render + next.render,
        write + next.write);
  }

  /** The size, the time and the speed. */
  String summary() {
    Window window = options.window();
    String size = window.width() + "x" + window.height();
    if (options.stopping().isSet()) {
      double samples = (double) report.rays().primary() / window.width() / window.height();
      size += ", " + Figures.rounded(samples, 3) + " samples,";
    }
    return size
        + " in "
        + Figures.duration(total())
        + ", "
        + Figures.large(raysPerSecond())
        + " rays/s";
  }

  double raysPerSecond() {
    return (double) report.rays().total() / render;
  }

  Map<String, @Nullable Object> seconds() {
    return Json.object("load", load, "build", build, "render", render, "write", write);
  }

  Map<String, @Nullable Object> json() {
    RayCounts rays = report.rays();
    return Json.object(
        "rays",
        Json.object(
            "primary", rays.primary(),
            "primaryHits", rays.primaryHits(),
            "reflection", rays.reflection(),
            "refraction", rays.refraction(),
            "shadow", rays.shadow()),
        "seconds",
        seconds(),
        "engine",
        Figures.name(report.engine()),
        "threads",
        options.threads());
  }
}
