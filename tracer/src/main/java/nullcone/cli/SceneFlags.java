package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nullcone.accel.VectorModule;
import nullcone.format.SceneException;
import nullcone.job.CameraOverride;
import nullcone.render.RenderOptions;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The scene, and the flags that say how its rays are traced. */
class SceneFlags extends SceneArgument {
  @Option(names = "--size", paramLabel = "WxH", description = "Width and height in pixels.")
  @Nullable String size;

  @Option(names = "--samples", paramLabel = "N", description = "Rays for each pixel.")
  @Nullable String samples;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "The longest chain of rays, counting the camera ray as 1.")
  @Nullable String depth;

  @Option(
      names = "--shading",
      paramLabel = "KIND",
      description = "classic, path, ao, normals or depth.")
  @Nullable String shading;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable String threads;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the samples. Default: 0.")
  long seed;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "vector (the default where it is faster), scalar, or reference.")
  @Nullable String engine;

  @Mixin CameraFlags camera;

  @Override
  Scene read() throws SceneException {
    CameraOverride override = camera.override(this);
    return override.apply(super.read());
  }

  /** The import and camera flags that were given. Saved checkpoints hold this exact text. */
  List<String> given(Path sceneFile) {
    List<String> given = new ArrayList<>(imports.given(this, sceneFile));
    given.addAll(camera.given(this));
    return given;
  }

  /** A scene's own settings, overridden by the flags. */
  RenderOptions options(ImageSettings own) {
    ImageSettings image =
        own.withSamples(count("--samples", samples, ImageSettings.MAX_SAMPLES, own.askedSamples()))
            .withDepth(count("--depth", depth, ImageSettings.MAX_DEPTH, own.askedDepth()))
            .withShading(choice("--shading", shading, own.shading()));
    if (size != null) {
      String[] sides = size.split("[xX\u00d7]", -1);
      if (sides.length != 2) {
        throw bad("--size must be a width and a height, such as 800x600, not '" + size + "'");
      }
      image =
          image.withSize(
              count("the width in --size", sides[0], ImageSettings.MAX_SIDE, 0),
              count("the height in --size", sides[1], ImageSettings.MAX_SIDE, 0));
    }
    if ("vector".equalsIgnoreCase(engine)) {
      // A user who names the engine gets it from the first ray, however short the job.
      VectorModule.activate();
    }
    RenderOptions usual = RenderOptions.of(image);
    return new RenderOptions(
        image,
        seed,
        choice("--engine", engine, usual.engine()),
        count("--threads", threads, RenderOptions.MAX_THREADS, usual.threads()));
  }
}
