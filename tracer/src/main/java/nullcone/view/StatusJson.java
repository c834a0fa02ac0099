package nullcone.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nullcone.format.atoms.color.Coloring;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.job.Json;
import nullcone.job.NumberFormats;
import nullcone.job.OutputNames;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Writes the status that the page shows, as a JSON object. */
final class StatusJson {
  private StatusJson() {}

  static Map<String, @Nullable Object> of(ViewState.Status status) {
    View view = status.view();
    Scene scene = view.scene();
    ImageSettings image = view.options().image();
    Snapshot snapshot = status.snapshot();
    return Json.object(
        "version", status.version(),
        "loading", status.loading(),
        "problem", status.problem(),
        "scene", scene(view),
        "settings", settings(view, image),
        "snapshot", snapshot == null ? null : snapshot(snapshot),
        "camera", CameraYaml.of(scene, image),
        "command", view.renderArguments().commandLine());
  }

  private static Map<String, @Nullable Object> scene(View view) {
    LoadedScene loaded = view.loaded();
    Path file = view.arguments().scene();
    Scene.Contents contents = loaded.scene().contents();
    return Json.object(
        "name", String.valueOf(file.getFileName()),
        "stem", OutputNames.stem(file),
        "objects", loaded.file().wholeScene() ? contents.objects() : 0,
        "triangles", contents.triangles(),
        "atoms", contents.atoms(),
        "frames", loaded.file().frames(),
        "styles", loaded.isAtoms() ? AtomStyles.names() : List.of(),
        "colorings", loaded.isAtoms() ? Coloring.names() : List.of(),
        "warnings", loaded.warnings());
  }

  private static Map<String, @Nullable Object> settings(View view, ImageSettings image) {
    RenderArguments arguments = view.arguments();
    return Json.object(
        "width", image.width(),
        "height", image.height(),
        "fixedSize", view.hasFixedSize(),
        "fill", view.viewport().fills(),
        "heatMap", view.viewport().heatMap(),
        "shading", NumberFormats.name(image.shading()),
        "exposure", image.look().exposure(),
        "denoise", image.look().denoise(),
        "transparent", image.look().transparent(),
        "targetSamples", image.samples(),
        "samples", arguments.value("--samples"),
        "frame", view.request().scene().imports().frame(),
        "style", arguments.value("--style"),
        "color-by", arguments.value("--color-by"));
  }

  private static Map<String, @Nullable Object> snapshot(Snapshot snapshot) {
    HeatOverlay heat = snapshot.heat();
    return Json.object(
        "version", snapshot.version(),
        "id", snapshot.picture().id(),
        "samples", snapshot.samples(),
        "converged", snapshot.converged(),
        "raysPerSecond", snapshot.raysPerSecond(),
        "heat", heat == null ? null : heat(heat));
  }

  private static Map<String, @Nullable Object> heat(HeatOverlay heat) {
    return Json.object(
        "id", heat.picture().id(),
        "least", heat.minCost(),
        "most", heat.maxCost(),
        "ramp", heat.ramp());
  }
}
