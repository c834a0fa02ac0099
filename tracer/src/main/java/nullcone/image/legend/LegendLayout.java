package nullcone.image.legend;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import nullcone.image.Rgb;

/**
 * Legends arranged one below another, each centred, in a strip as wide as a picture. Lengths in
 * this class are multiples of the type size unless they are said to be pixels.
 */
public final class LegendLayout {
  /** The type size, as a fraction of the picture's shorter side: 7 points in a figure of 88 mm. */
  private static final double TYPE_SIZE = 0.028;

  /** The smallest type size that is easy to read, in pixels. */
  private static final double LEGIBLE = 11;

  /** The type is made smaller if the strip would cover more than this fraction of the picture. */
  private static final double MOST_HEIGHT = 1.0 / 3;

  /** A picture that has no room for type of this many pixels gets no legend. */
  private static final double SMALLEST = 2;

  private static final double MARGIN = 0.8;
  private static final double LINE = 1.4;
  private static final double BAR_LENGTH = 20;
  private static final double BAR_HEIGHT = 0.8;
  private static final double TICK_LENGTH = 0.25;
  private static final double SWATCH = 0.8;
  private static final double SWATCH_GAP = 0.35;
  private static final double ENTRY_GAP = 1.1;
  private static final double LONGEST_LABEL = 14;
  private static final int MOST_ROWS = 4;

  /** In place of a colour: that of the text, which depends on the background. */
  private static final int INK = -1;

  /** In place of a colour: a label without a swatch. */
  private static final int NO_SWATCH = -2;

  private record Fill(Shape shape, int color) {}

  private final List<Fill> fills = new ArrayList<>();
  private final int width;
  private final Typeface type;
  private final double em;

  /** The width of thin lines, in pixels. */
  private final int rule;

  /** The lowest pixel that has been used so far. */
  private double bottom;

  /** Lays legends out across a width, with type of a size. Both are in pixels. */
  public LegendLayout(List<? extends Legend> legends, int width, double typeSize) {
    this.width = width;
    em = typeSize;
    type = new Typeface(typeSize);
    rule = (int) Math.max(1, Math.round(em / 24));
    for (Legend legend : legends) {
      bottom += MARGIN * em;
      if (legend instanceof Legend.ColorBar bar) {
        addBar(bar);
      } else if (legend instanceof Legend.Key key) {
        addKey(key);
      }
    }
  }

  /** The layout for the bottom of a picture of some size. */
  public static LegendLayout forPicture(List<Legend> legends, int width, int height) {
    double size = Math.max(LEGIBLE, TYPE_SIZE * Math.min(width, height));
    LegendLayout layout = new LegendLayout(legends, width, size);
    while (layout.height() > MOST_HEIGHT * height) {
      size *= 0.9;
      layout = new LegendLayout(size < SMALLEST ? List.of() : legends, width, size);
    }
    return layout;
  }

  /** The size of the type, in pixels. */
  public double typeSize() {
    return em;
  }

  /** The height of the strip, in pixels. */
  public int height() {
    return fills.isEmpty() ? 0 : (int) (bottom + MARGIN * em);
  }

  /** Draws the strip with its top left corner at the origin, and its text in a colour. */
  public void draw(Graphics2D canvas, int ink) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (Fill fill : fills) {
      canvas.setColor(new Color(fill.color == INK ? ink : fill.color));
      canvas.fill(fill.shape);
    }
  }

  private double room() {
    return width - 2 * MARGIN * em;
  }

  private void addBar(Legend.ColorBar bar) {
    if (!bar.title().isEmpty()) {
      bottom += type.capHeight();
      addCentred(type.shortened(bar.title(), room()), width / 2.0);
      bottom += 0.45 * em;
    }
    double widest = bar.ticks().stream().mapToDouble(t -> type.width(t.label())).max().orElse(0);
    int length = (int) Math.max(2, Math.min(BAR_LENGTH * em, room() - widest));
    int left = (width - length) / 2;
    int top = (int) Math.round(bottom) + rule;
    int height = (int) Math.round(BAR_HEIGHT * em);
    addBox(left - rule, top - rule, length + 2 * rule, height + 2 * rule, INK);
    int[] stops = bar.colors().stream().mapToInt(Integer::intValue).toArray();
    for (int x = 0; x < length; x++) {
      addBox(left + x, top, 1, height, Rgb.blend(stops, x / (length - 1.0)));
    }
    int tickTop = top + height + rule;
    int tickLength = (int) Math.round(TICK_LENGTH * em);
    bottom = tickTop + tickLength + 0.3 * em + type.capHeight();
    int stride = labelStride(bar.ticks(), length);
    for (int i = 0; i < bar.ticks().size(); i++) {
      Legend.Tick tick = bar.ticks().get(i);
      int x = left - rule + (int) Math.round(tick.position() * (length + rule));
      addBox(x, tickTop, rule, tickLength, INK);
      if (i % stride == 0) {
        addCentred(tick.label(), x + rule / 2.0);
      }
    }
  }

  /** The smallest n such that the labels do not touch when every nth tick has one. */
  private int labelStride(List<Legend.Tick> ticks, int length) {
    int stride = 1;
    for (int i = stride; i < ticks.size(); i += stride) {
      Legend.Tick one = ticks.get(i - stride);
      Legend.Tick next = ticks.get(i);
      double needed = (type.width(one.label()) + type.width(next.label()) + em) / 2;
      if (Math.abs(next.position() - one.position()) * length < needed) {
        stride++;
        i = 0;
      }
    }
    return stride;
  }

  private void addKey(Legend.Key key) {
    List<List<Legend.Entry>> rows = wrap(key, key.entries().size());
    if (rows.size() > MOST_ROWS) {
      int shown = rows.stream().limit(MOST_ROWS).mapToInt(List::size).sum();
      do {
        rows = wrap(key, --shown);
      } while (rows.size() > MOST_ROWS);
    }
    bottom -= LINE * em - type.capHeight();
    for (List<Legend.Entry> row : rows) {
      bottom += LINE * em;
      double x = (width - row.stream().mapToDouble(this::advance).sum() + ENTRY_GAP * em) / 2;
      for (Legend.Entry entry : row) {
        addEntry(entry, x);
        x += advance(entry);
      }
    }
  }

  /** Breaks a key's title and its first few entries into rows, stopping after one too many. */
  private List<List<Legend.Entry>> wrap(Legend.Key key, int shown) {
    List<Legend.Entry> items = new ArrayList<>();
    if (!key.title().isEmpty()) {
      items.add(new Legend.Entry(key.title(), NO_SWATCH));
    }
    items.addAll(key.entries().subList(0, shown));
    if (shown < key.entries().size()) {
      items.add(new Legend.Entry("and " + (key.entries().size() - shown) + " more", NO_SWATCH));
    }
    double longest = Math.min(LONGEST_LABEL * em, room() - (SWATCH + SWATCH_GAP) * em);
    List<List<Legend.Entry>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (int i = 0; i < items.size() && rows.size() <= MOST_ROWS; i++) {
      Legend.Entry item = items.get(i);
      Legend.Entry fitted = new Legend.Entry(type.shortened(item.label(), longest), item.color());
      used += advance(fitted);
      if (used - ENTRY_GAP * em > room()) {
        rows.add(new ArrayList<>());
        used = advance(fitted);
      }
      rows.get(rows.size() - 1).add(fitted);
    }
    return rows;
  }

  private double indent(Legend.Entry entry) {
    return entry.color() == NO_SWATCH ? 0 : (SWATCH + SWATCH_GAP) * em;
  }

  private double advance(Legend.Entry entry) {
    return indent(entry) + type.width(entry.label()) + ENTRY_GAP * em;
  }

  /** A swatch has an outline, so that hydrogen's white shows on a white page. */
  private void addEntry(Legend.Entry entry, double x) {
    if (entry.color() != NO_SWATCH) {
      int side = (int) Math.round(SWATCH * em);
      int left = (int) Math.round(x);
      int top = (int) Math.round(Math.rint(bottom) - (type.capHeight() + side) / 2);
      addBox(left, top, side, side, INK);
      addBox(left + rule, top + rule, side - 2 * rule, side - 2 * rule, entry.color());
    }
    addText(entry.label(), x + indent(entry));
  }

  private void addCentred(String text, double middle) {
    addText(text, middle - type.width(text) / 2);
  }

  /** The baseline is put on a pixel boundary, which keeps small type sharp. */
  private void addText(String text, double left) {
    fills.add(new Fill(type.outline(text, left, Math.rint(bottom)), INK));
  }

  private void addBox(int left, int top, int across, int down, int color) {
    fills.add(new Fill(new Rectangle2D.Double(left, top, across, down), color));
  }
}
