package nullcone.format.yaml;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import nullcone.format.SceneException;
import nullcone.format.text.Messages;
import nullcone.image.CssColors;
import nullcone.image.Rgb;
import org.jspecify.annotations.Nullable;

/** Reads colours: [r, g, b] or one number in linear RGB, and "#rrggbb" or a CSS name in sRGB. */
final class YamlColors {
  static final String FUNCTION_HINT =
      "CSS functions such as rgb() are not read, so write the colour as \"#rrggbb\"";

  private static final String FORMS =
      "a colour ([r, g, b], one number, a CSS name, or \"#rrggbb\" in quotes)";
  private static final String ALPHA_HINT =
      "a colour has no alpha, so use {type: glass} for a transparent material";

  private static final Pattern HEX_WITH_ALPHA = Pattern.compile("#([0-9a-fA-F]{4}){1,2}");
  private static final Pattern HEX_WITHOUT_HASH = Pattern.compile("(0[xX])?[0-9a-fA-F]{6}");
  private static final Pattern NUMBER = Pattern.compile("[-+.\\d].*");
  private static final Pattern DECIMAL = Pattern.compile("\\d+([eE]\\d{1,2})?");
  private static final Pattern FUNCTION = Pattern.compile("(?i)(rgb|hsl)a?\\(.*");

  /** A sky this bright, in whole numbers up to 255, was probably meant as 8-bit sRGB. */
  private static final double SUSPICIOUS_SKY = 25;

  private YamlColors() {}

  static Rgb read(YamlValue value) throws SceneException {
    if (value.node() instanceof YamlNode.Text text) {
      return scalar(value, text);
    }
    if (value.node() instanceof YamlNode.Items list && list.items().size() == 4) {
      throw value.error(
          value.label()
              + " has 4 numbers and must have 3; "
              + ALPHA_HINT
              + "; decimals take a point, not a comma");
    }
    if (value.isMapping() && value.fields().has("type")) {
      throw value.mustBe(FORMS, "only the 'color' of diffuse, plastic and phong takes a texture");
    }
    List<YamlValue> parts = value.triple(FORMS);
    return new Rgb(
        parts.get(0).notNegative(), parts.get(1).notNegative(), parts.get(2).notNegative());
  }

  /** A colour of the background, which may exceed 1 but is seldom meant to be near 255. */
  static Rgb sky(YamlValue value) throws SceneException {
    Rgb color = read(value);
    String hex = asEightBitHex(color);
    if (hex != null && color.max() >= SUSPICIOUS_SKY) {
      String message = " is in linear RGB, where 1 is white; for levels from 0 to 255, write ";
      value.source().warn(value.node(), value.label() + message + hex);
    }
    return color;
  }

  private static Rgb scalar(YamlValue value, YamlNode.Text text) throws SceneException {
    String word = text.text();
    boolean bareHex = HEX_WITHOUT_HASH.matcher(word).matches();
    if (text.plain() && (bareHex ? DECIMAL : NUMBER).matcher(word).matches()) {
      return Rgb.grey(value.notNegative());
    }
    Rgb color = parse(word);
    if (color != null) {
      return color;
    }
    String hint = bareHex ? "write \"#" + word.substring(word.length() - 6) + "\"" : hint(text);
    throw hint == null ? value.mustBe(FORMS) : value.mustBe(FORMS, hint);
  }

  private static @Nullable String hint(YamlNode.Text text) {
    String word = text.text();
    if (word.isEmpty()) {
      return text.plain() ? UnquotedColors.RULE : null;
    }
    if (HEX_WITH_ALPHA.matcher(word).matches() || word.equalsIgnoreCase("transparent")) {
      return ALPHA_HINT;
    }
    if (isCssFunction(text)) {
      return FUNCTION_HINT;
    }
    String nearest = Messages.suggest(word, CssColors.names());
    return nearest.startsWith("did you mean") ? nearest : null;
  }

  /** The colour of a hex code or a CSS name in any case, or null for any other text. */
  static @Nullable Rgb parse(String word) {
    int color = CssColors.parse(word);
    return color == CssColors.NONE ? null : Rgb.ofSrgb(color);
  }

  static boolean isCssFunction(YamlNode node) {
    return node instanceof YamlNode.Text text && FUNCTION.matcher(text.text()).matches();
  }

  /** The quoted hex code of three whole numbers up to 255, or null for any other colour. */
  static @Nullable String asEightBitHex(Rgb color) {
    if (!DoubleStream.of(color.r(), color.g(), color.b())
        .allMatch(level -> level <= 255 && level == Math.rint(level))) {
      return null;
    }
    return String.format(
        Locale.ROOT, "\"#%02x%02x%02x\"", (int) color.r(), (int) color.g(), (int) color.b());
  }
}
