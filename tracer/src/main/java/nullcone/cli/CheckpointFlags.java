package nullcone.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.render.Checkpoint;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that save a render's progress. */
final class CheckpointFlags {
  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save progress here, and go on from what is here.")
  @Nullable Path file;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "SECONDS",
      description = "The time between saves. Default: 60.")
  @Nullable String every;

  void check(Flags flags) {
    if (every != null && file == null) {
      throw flags.bad("--checkpoint-every needs --checkpoint FILE");
    }
    flags.seconds("--checkpoint-every", every, 0);
  }

  /** The checkpoint, if one is asked for. */
  @Nullable Checkpoint open(RenderCommand command, RenderOptions options, SceneAssets assets)
      throws IOException {
    if (file == null) {
      return null;
    }
    return new Checkpoint(
        file,
        assets.hash(),
        settings(command, options),
        command.flags.seconds("--checkpoint-every", every, 60));
  }

  /**
   * All that the sums of the samples depend on, but their number. Saved checkpoints hold these
   * words, so a new flag may appear here only where it is given.
   */
  private static String settings(RenderCommand command, RenderOptions options) {
    RenderFlags flags = command.flags;
    ImportOptions imports = flags.imports.options(flags);
    Vec3 view = imports.view();
    FlagList list = Provenance.sampling(options);
    list.addIf(options.layers(), "--layers");
    list.addIf(options.engine() == Engine.REFERENCE, "--engine reference");
    list.addIf(imports.ballAndStick(), "--style ball-and-stick");
    list.addIf(imports.colorBy() != null, "--color-by " + imports.colorBy());
    list.addIf(imports.frame() > 1, "--frame " + imports.frame());
    list.addIf(
        imports.radiusScale() != 1, "--radius-scale " + Figures.rounded(imports.radiusScale(), 15));
    list.addIf(!imports.water(), "--no-water");
    list.addIf(view != null, "--view " + flags.imports.view);
    list.addIf(command.film.turntable != null, "--turntable " + command.film.turntable);
    list.addIf(
        command.film.isSet(), "--frames " + Objects.requireNonNullElse(command.film.frames, "all"));
    return list.toString();
  }
}
