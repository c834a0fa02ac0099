package nullcone.image;

/** A display, with the light scaled and tone-mapped first. */
record Exposed(Display display, float gain, ToneMap toneMap) implements Display {
  @Override
  public double level(float value) {
    return display.level(toneMap.apply(gain * value));
  }

  @Override
  public int code(float value) {
    return display.code(toneMap.apply(gain * value));
  }
}
