package nullcone.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import nullcone.image.io.ImageFormat;
import nullcone.render.RenderOptions;
import nullcone.scene.ImageSettings;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is asked of one {@link RenderJob}.
 *
 * @param options applies the user's overrides to the settings that the scene asks for
 * @param engineChosen whether the user named the engine; if not, each machine picks its fastest
 * @param sceneFlags the import and animation flags that shape the scene, as they were typed
 * @param frames which frames to write, or null for a still
 */
public record RenderRequest(
    SceneRequest scene,
    Function<ImageSettings, RenderOptions> options,
    boolean engineChosen,
    List<String> sceneFlags,
    Output output,
    @Nullable Frames frames,
    @Nullable Checkpointing checkpoint,
    @Nullable Remote remote) {

  /**
   * The files to write for each frame.
   *
   * @param deep whether a PNG has 16 bits for each channel
   * @param thumbnailSize the longer side of the thumbnail, or 0 for none
   * @param stats where the statistics go, or null
   */
  public record Output(
      Path picture, ImageFormat format, boolean deep, int thumbnailSize, @Nullable Path stats) {}

  /**
   * The frames of an animation to write.
   *
   * @param range chooses the frames, given how many the scene has
   * @param namePattern whether a {@code %d} in the picture's name stands for the frame number
   */
  public record Frames(
      IntFunction<FrameRange> range,
      boolean skipExisting,
      boolean contactSheet,
      boolean namePattern) {}

  /** The frames from a first to a last, inclusive. */
  public record FrameRange(int first, int last) {}

  /** The checkpoint file, and the seconds between saves. */
  public record Checkpointing(Path file, double interval) {}

  /** The Spark master to render on, and whether to start Spark's web page. */
  public record Remote(String master, boolean showUi) {}

  /** A still that is rendered on this machine, without a checkpoint. */
  public RenderRequest(
      SceneRequest scene,
      Function<ImageSettings, RenderOptions> options,
      List<String> sceneFlags,
      Output output) {
    this(scene, options, false, sceneFlags, output, null, null, null);
  }

  /** The same request, with the view that version 0.1.0 would choose. */
  RenderRequest withOriginalView() {
    SceneRequest original =
        new SceneRequest(
            scene.file(),
            scene.imports().withOriginalView(),
            scene.camera(),
            scene.turntable(),
            scene.animated());
    return new RenderRequest(
        original, options, engineChosen, sceneFlags, output, frames, checkpoint, remote);
  }
}
