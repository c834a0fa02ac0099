package nullcone.render;

/** A rectangle of a picture's pixels, from its top left corner. */
public record Window(int x, int y, int width, int height) {}
