package nullcone.cli;

import java.io.IOException;
import java.util.Map;
import nullcone.render.RenderOptions;
import nullcone.render.Window;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;

/** The settings that made a picture, as the flags that would make it again. */
final class Provenance {
  private Provenance() {}

  /** Nothing is recorded that does not change the pixels, so equal pictures have equal bytes. */
  static Map<String, String> notes(RenderOptions options) throws IOException {
    Look look = options.image().look();
    FlagList flags = sampling(options);
    flags.add("--samples " + options.image().samples());
    flags.add("--exposure " + look.exposure());
    flags.add("--tonemap " + Figures.name(look.toneMap()));
    flags.addIfSet("--time", options.stopping().seconds());
    return Map.of("Software", Main.version(), "Comment", flags.toString());
  }

  /** Those that decide what each sample sees. Saved checkpoints hold these very words. */
  static FlagList sampling(RenderOptions options) {
    ImageSettings image = options.image();
    Look look = image.look();
    FlagList flags = new FlagList();
    flags.add("--size " + image.width() + "x" + image.height());
    flags.add("--depth " + image.depth());
    flags.add("--shading " + Figures.name(image.shading()));
    flags.add("--seed " + options.seed());
    flags.add("--filter " + Figures.name(image.filter()));
    flags.addIfSet("--clamp", look.clamp());
    flags.addIfSet("--outline", look.occlusion().outline());
    flags.addIfSet("--fog", look.occlusion().fog());
    flags.addIfSet("--noise", options.stopping().noise());
    flags.addIf(look.transparent(), "--transparent");
    Window crop = options.crop();
    if (crop != null) {
      flags.add("--crop " + crop.x() + "," + crop.y() + "," + crop.width() + "x" + crop.height());
    }
    return flags;
  }
}
