package nullcone.image;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads the colours of CSS: its names, in any case, and #rgb or #rrggbb. */
public final class CssColors {
  /** What {@link #parse} returns for text that is not a colour. */
  public static final int NONE = -1;

  private static final Pattern HEX = Pattern.compile("#([0-9a-fA-F]{3}){1,2}");

  /** The table of names is loaded on first use. */
  private static final class Names {
    static final Properties HEX_CODES = load();

    private static Properties load() {
      try (InputStream in = CssColors.class.getResourceAsStream("css-colors.properties")) {
        Properties codes = new Properties();
        codes.load(Objects.requireNonNull(in));
        return codes;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private CssColors() {}

  /** The sRGB colour of a name or a hex code as 0xRRGGBB, or {@link #NONE}. */
  public static int parse(String word) {
    String digits =
        HEX.matcher(word).matches()
            ? word.substring(1)
            : Names.HEX_CODES.getProperty(word.toLowerCase(Locale.ROOT));
    if (digits == null) {
      return NONE;
    }
    return Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
  }

  /** The names, in alphabetical order. */
  public static Set<String> names() {
    return new TreeSet<>(Names.HEX_CODES.stringPropertyNames());
  }
}
