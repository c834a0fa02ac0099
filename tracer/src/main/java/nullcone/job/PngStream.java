package nullcone.job;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import nullcone.image.BandSink;
import nullcone.image.io.ImageSpec;
import nullcone.image.io.PngWriter;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.render.legend.LegendOverlay;
import nullcone.scene.Scene;

/** Writes a render's PNG to a stream, for a caller that wants no file. */
public final class PngStream {
  private PngStream() {}

  /** A sink that writes the same bytes as a {@link RenderJob} writes to a request's picture. */
  public static BandSink of(OutputStream out, Renderer renderer, Scene scene, RenderRequest request)
      throws IOException {
    RenderOptions options = request.options().apply(scene.image());
    boolean deep = request.output().deep();
    Map<String, String> notes =
        ImageMetadata.notes(options, scene.image(), deep, request.sceneFlags());
    return sink(out, renderer, scene, options, deep, notes);
  }

  /** A sink for an unfinished picture, which records no flags because none would make it again. */
  public static BandSink draft(
      OutputStream out, Renderer renderer, Scene scene, RenderOptions options) throws IOException {
    return sink(out, renderer, scene, options, false, Map.of());
  }

  private static BandSink sink(
      OutputStream out,
      Renderer renderer,
      Scene scene,
      RenderOptions options,
      boolean deep,
      Map<String, String> notes)
      throws IOException {
    ImageSpec spec =
        new ImageSpec(
            options.window().width(),
            options.window().height(),
            options.channels(),
            renderer.display(),
            deep,
            notes,
            options.image().dpi());
    return LegendOverlay.over(scene, options, spec.display(), new PngWriter(out, spec));
  }
}
