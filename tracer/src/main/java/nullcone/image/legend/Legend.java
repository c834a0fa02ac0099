package nullcone.image.legend;

import java.util.List;

/** An explanation of a picture's colours. Colours are sRGB, written as 0xRRGGBB. */
public sealed interface Legend {
  /** What the colours stand for, such as "B-factor" or "Chain". It may be empty. */
  String title();

  /**
   * A continuous scale.
   *
   * @param colors two or more evenly spaced stops, from the low end to the high end
   * @param ticks the labelled places on the bar
   */
  record ColorBar(String title, List<Integer> colors, List<Tick> ticks) implements Legend {
    /** Copies the lists. */
    public ColorBar {
      colors = List.copyOf(colors);
      ticks = List.copyOf(ticks);
    }

    /** A linear scale between two values, with ticks at round numbers. */
    public static ColorBar linear(String title, List<Integer> colors, double low, double high) {
      return new ColorBar(title, colors, Ticks.linear(low, high));
    }
  }

  /** A label at a position along a colour bar, from 0 to 1. */
  record Tick(double position, String label) {}

  /** A list of categories, each with its colour. */
  record Key(String title, List<Entry> entries) implements Legend {
    /** Copies the list. */
    public Key {
      entries = List.copyOf(entries);
    }
  }

  /** One category of a key. */
  record Entry(String label, int color) {}
}
