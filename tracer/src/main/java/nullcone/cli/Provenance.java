package nullcone.cli;

import java.io.IOException;
import java.util.Map;
import java.util.StringJoiner;
import nullcone.render.RenderOptions;
import nullcone.render.Window;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;

/** The settings that made a picture, as the flags that would make it again. */
final class Provenance {
  private Provenance() {}

  /** Nothing is recorded that does not change the pixels, so equal pictures have equal bytes. */
  static Map<String, String> notes(RenderOptions options) throws IOException {
    ImageSettings image = options.image();
    Look look = image.look();
    StringJoiner flags = new StringJoiner(" ");
    flags.add("--size " + image.width() + "x" + image.height());
    flags.add("--samples " + image.samples()).add("--depth " + image.depth());
    flags.add("--shading " + Figures.name(image.shading())).add("--seed " + options.seed());
    flags.add("--filter " + Figures.name(image.filter()));
    flags.add("--exposure " + look.exposure()).add("--tonemap " + Figures.name(look.toneMap()));
    addIfSet(flags, "--clamp", look.clamp());
    addIfSet(flags, "--outline", look.occlusion().outline());
    addIfSet(flags, "--fog", look.occlusion().fog());
    addIfSet(flags, "--time", options.stopping().seconds());
    addIfSet(flags, "--noise", options.stopping().noise());
    if (look.transparent()) {
      flags.add("--transparent");
    }
    Window crop = options.crop();
    if (crop != null) {
      flags.add("--crop " + crop.x() + "," + crop.y() + "," + crop.width() + "x" + crop.height());
    }
    return Map.of("Software", Main.version(), "Comment", flags.toString());
  }

  private static void addIfSet(StringJoiner flags, String flag, double value) {
    if (value > 0 && Double.isFinite(value)) {
      flags.add(flag + " " + Figures.rounded(value, 15));
    }
  }
}
