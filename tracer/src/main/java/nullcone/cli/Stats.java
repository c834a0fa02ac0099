package nullcone.cli;

import java.util.Map;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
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
