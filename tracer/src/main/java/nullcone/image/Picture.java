package nullcone.image;

/** A whole picture in memory, as linear RGB. */
public final class Picture implements BandSink {
  private final int width;
  private final float[][] rows;

  /** Starts black. */
  public Picture(int width, int height) {
    this.width = width;
    rows = new float[height][3 * width];
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return rows.length;
  }

  /** The pixel at column x and row y, from the top left. */
  public Rgb get(int x, int y) {
    return new Rgb(rows[y][3 * x], rows[y][3 * x + 1], rows[y][3 * x + 2]);
  }

  @Override
  public void accept(Band band) {
    for (int row = 0; row < band.rows(); row++) {
      System.arraycopy(band.values(), 3 * width * row, rows[band.top() + row], 0, 3 * width);
    }
  }
}
