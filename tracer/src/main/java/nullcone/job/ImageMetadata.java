package nullcone.job;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import nullcone.format.Film;
import nullcone.format.atoms.TrajectoryFilm;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.Window;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;
import nullcone.scene.Shading;

/** The settings that made a picture, as the flags that would make it again. */
public final class ImageMetadata {
  /** The last setting of every checkpoint that version 0.1.0 did not start. */
  private static final String REVISION = "--revision 2";

  private ImageMetadata() {}

  /**
   * The text to store in a picture. Its comment can be pasted into a shell. Nothing is recorded
   * that does not change the picture, so equal pictures have equal bytes.
   *
   * @param own the settings that the scene asks for
   * @param sceneFlags the import and animation flags, each with its value after the first space
   */
  static Map<String, String> notes(
      RenderOptions options, ImageSettings own, boolean deep, List<String> sceneFlags)
      throws IOException {
    Look look = options.image().look();
    FlagList flags = sampling(options);
    // A zero must be recorded too, since it may have overridden the scene's own value.
    boolean ao = options.image().shading() == Shading.AO;
    flags.addIf(ao && look.occlusion().outline() == 0, "--outline 0");
    flags.addIf(ao && look.occlusion().fog() == 0, "--fog 0");
    for (String flag : sceneFlags) {
      String[] parts = flag.split(" ", 2);
      flags.add(parts.length == 1 ? flag : parts[0] + " " + ShellWords.quote(parts[1]));
    }
    flags.addIf(look.denoise(), "--denoise");
    flags.addIf(!look.denoise() && own.look().denoise(), "--no-denoise");
    flags.addIf(deep, "--bits 16");
    flags.addIfSet("--dpi", options.image().dpi());
    flags.addIf(options.layers(), "--layers");
    flags.add("--samples " + options.image().samples());
    flags.add("--exposure " + look.exposure());
    flags.add("--tonemap " + NumberFormats.name(look.toneMap()));
    flags.addIfSet("--time", options.stopping().seconds());
    return Map.of("Software", Release.name(), "Comment", flags.toString());
  }

  /**
   * The scene flags that render one frame of an animation again, whichever range it was part of. A
   * keyframe is the same as a still of it. A trajectory's frame is not, because the camera and the
   * colour scale are fitted to all the frames.
   */
  static List<String> frameFlags(RenderRequest request, Film film, int number) {
    if (request.frames() == null) {
      return request.sceneFlags();
    }
    FlagList flags = new FlagList();
    request.sceneFlags().stream().filter(flag -> !flag.startsWith("--frames ")).forEach(flags::add);
    if (request.scene().turntable() > 0 || film instanceof TrajectoryFilm) {
      flags.add("--frames " + number);
    } else {
      flags.addIf(number > 1, "--frame " + number);
    }
    return flags.toList();
  }

  /**
   * Everything that the accumulated samples depend on, except their number. Saved checkpoints hold
   * this exact text, so a new flag may appear in it only when that flag is given.
   */
  static String checkpointSettings(RenderOptions options, RenderRequest request) {
    FlagList flags = sampling(options);
    flags.addIf(options.layers(), "--layers");
    flags.addIf(options.engine() == Engine.REFERENCE, "--engine reference");
    request.sceneFlags().forEach(flags::add);
    flags.addIf(!request.scene().imports().originalView(), REVISION);
    return flags.toString();
  }

  /** Whether version 0.1.0 started the checkpoint that has these settings. */
  static boolean isOriginalCheckpoint(String settings) {
    return !settings.endsWith(" " + REVISION);
  }

  /** The flags that decide what each sample sees. */
  private static FlagList sampling(RenderOptions options) {
    ImageSettings image = options.image();
    Look look = image.look();
    FlagList flags = new FlagList();
    flags.add("--size " + image.width() + "x" + image.height());
    flags.add("--depth " + image.depth());
    flags.add("--shading " + NumberFormats.name(image.shading()));
    flags.add("--seed " + options.seed());
    flags.add("--filter " + NumberFormats.name(image.filter()));
    flags.addIfSet("--clamp", look.clamp());
    flags.addIfSet("--outline", look.occlusion().outline());
    flags.addIfSet("--fog", look.occlusion().fog());
    flags.addIfSet("--noise", options.stopping().noise());
    flags.addIf(look.tintedShadows(), "--tinted-shadows");
    flags.addIf(look.transparent(), "--transparent");
    Window crop = options.crop();
    if (crop != null) {
      flags.add("--crop " + crop.x() + "," + crop.y() + "," + crop.width() + "x" + crop.height());
    }
    return flags;
  }
}
