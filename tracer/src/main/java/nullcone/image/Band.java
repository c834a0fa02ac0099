package nullcone.image;

/** Some whole rows of a picture, as linear RGB floats. The renderer uses a band again and again. */
public final class Band {
  private final int width;
  private final float[] values;
  private int top;
  private int rows;

  /** Makes room for a number of rows. */
  public Band(int width, int rows) {
    this.width = width;
    this.rows = rows;
    values = new float[3 * width * rows];
  }

  /** Makes this stand for other rows, no more than it has room for. */
  public void moveTo(int top, int rows) {
    this.top = top;
    this.rows = rows;
  }

  /** The picture's row at which this starts. */
  public int top() {
    return top;
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of pixels in a row. */
  public int width() {
    return width;
  }

  /** Sets the pixel at the picture's column x and row y. */
  public void set(int x, int y, double r, double g, double b) {
    int at = 3 * ((y - top) * width + x);
    values[at] = (float) r;
    values[at + 1] = (float) g;
    values[at + 2] = (float) b;
  }

  /** Red, green and blue for each pixel, row after row. */
  float[] values() {
    return values;
  }

  /** Writes the 8-bit codes of one of this band's rows, counted from its own top. */
  void encodeRow(int row, Display display, byte[] codes, int at) {
    int from = 3 * width * row;
    for (int i = 0; i < 3 * width; i++) {
      codes[at + i] = (byte) display.code(values[from + i]);
    }
  }
}
