package nullcone.image.legend;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Source Sans 3 at one size. The font is in the jar, and its text is given as outlines to fill,
 * because {@code java.awt.Font} fails on a machine without fontconfig. A character that the font
 * lacks is drawn as a crossed box.
 *
 * @param size the height of the em square, in pixels
 */
public record Typeface(double size) {
  /** The height of the capital letters, as a fraction of the size. */
  private static final double CAP_HEIGHT = 0.66;

  /** A character's outline and advance, for a size of 1 and with y upwards. */
  private record Glyph(Shape outline, double advance) {}

  /** Holds the font, which is read when the first character is needed. */
  private static final class Glyphs {
    private static final TrueTypeFont FONT = read();
    private static final Map<Integer, Glyph> KNOWN = new ConcurrentHashMap<>();

    private static TrueTypeFont read() {
      try (InputStream in = Typeface.class.getResourceAsStream("SourceSans3-Regular.ttf")) {
        return new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(in)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    static Glyph of(int codePoint) {
      return KNOWN.computeIfAbsent(codePoint, Glyphs::load);
    }

    private static synchronized Glyph load(int codePoint) {
      try {
        int id = FONT.getUnicodeCmapLookup().getGlyphId(codePoint);
        GlyphData data = FONT.getGlyph().getGlyph(id);
        double unit = 1.0 / FONT.getUnitsPerEm();
        Shape outline = data == null ? new Path2D.Double() : data.getPath();
        return new Glyph(
            AffineTransform.getScaleInstance(unit, unit).createTransformedShape(outline),
            unit * FONT.getAdvanceWidth(id));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The height of the capital letters and digits above the baseline. */
  public double capHeight() {
    return CAP_HEIGHT * size;
  }

  /** The width of a line of text. */
  public double width(String text) {
    double width = 0;
    for (int codePoint : characters(text)) {
      width += Glyphs.of(codePoint).advance;
    }
    return size * width;
  }

  /** The outline of a line of text, in coordinates with y downwards. */
  public Shape outline(String text, double left, double baseline) {
    Path2D path = new Path2D.Double();
    double x = left;
    for (int codePoint : characters(text)) {
      Glyph glyph = Glyphs.of(codePoint);
      AffineTransform place = new AffineTransform(size, 0, 0, -size, x, baseline);
      path.append(glyph.outline.getPathIterator(place), false);
      x += size * glyph.advance;
    }
    return path;
  }

  /** A text if it fits in a width, and otherwise as much of it as fits with an ellipsis. */
  String shortened(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    StringBuilder start = new StringBuilder();
    double used = width("…");
    for (int codePoint : characters(text)) {
      used += size * Glyphs.of(codePoint).advance;
      if (used > width) {
        break;
      }
      start.appendCodePoint(codePoint);
    }
    return start + "…";
  }

  private static int[] characters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .map(codePoint -> Character.isISOControl(codePoint) ? ' ' : codePoint)
        .toArray();
  }
}
