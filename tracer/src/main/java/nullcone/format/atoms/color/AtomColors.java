package nullcone.format.atoms.color;

/**
 * The colours that a file itself gives its atoms. Each is kept as one "paint" number, and decoded
 * once the whole frame has been read. All paints of a frame must be of the same kind.
 */
public final class AtomColors {
  /** The paint of an atom that takes the colour of its element or type. */
  public static final int DEFAULT = -1;

  /** The paint of an atom whose colour cannot be read. */
  public static final double UNKNOWN = Double.NaN;

  /** The colour of an atom whose colour, or value to colour by, cannot be read. */
  static final int GREY = 0x808080;

  private enum Kind {
    DIRECT,
    CHANNELS,
    IGNORED
  }

  private final AtomScales scales;
  private Kind kind = Kind.DIRECT;
  private ChannelScale scale = ChannelScale.UNSETTLED;

  public AtomColors(AtomScales scales) {
    this.scales = scales;
  }

  /** The paint for sRGB values whose scale is not known yet. */
  public double channels(double red, double green, double blue) {
    kind = Kind.CHANNELS;
    widen(red);
    widen(green);
    widen(blue);
    return ChannelScale.pack(red, green, blue);
  }

  private void widen(double value) {
    ChannelScale needed = ChannelScale.of(value);
    scale = needed.compareTo(scale) > 0 ? needed : scale;
  }

  /** Gives every atom its default colour, because the columns turned out not to be colours. */
  public void ignore() {
    kind = Kind.IGNORED;
  }

  /** The scale that this frame's red, green and blue are read on. */
  public ChannelScale scale() {
    return scale;
  }

  /** Whether the colours could be on any scale, so that other frames must decide. */
  public boolean isUnsettled() {
    return kind == Kind.CHANNELS && scale == ChannelScale.UNSETTLED;
  }

  /** Merges this frame's scale with that of the file. */
  public void settle() {
    scale = scales.channels(scale);
  }

  /** The colour of a paint as 0xRRGGBB, or {@link #DEFAULT}. */
  public int color(double paint) {
    if (Double.isNaN(paint) && kind != Kind.IGNORED) {
      return GREY;
    }
    return switch (kind) {
      case DIRECT -> (int) paint;
      case CHANNELS -> scale.unpack(paint);
      case IGNORED -> DEFAULT;
    };
  }
}
