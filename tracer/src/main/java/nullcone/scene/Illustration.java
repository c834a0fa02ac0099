package nullcone.scene;

import org.jspecify.annotations.Nullable;

/**
 * Internal: asks for the shading of a diagram, in which a surface darkens as it turns away from the
 * eye. It also lets classic shading use far fewer rays.
 *
 * @param thinnest the width of the thinnest object, or 0 if it is not known. Adaptive sampling is
 *     used only if pixels are smaller than this, since it could otherwise miss an object
 * @param grid if it is not null, classic shading takes ambient occlusion and soft shadows from it
 */
public record Illustration(double thinnest, @Nullable Grid grid) {
  /**
   * The layout of a visibility grid.
   *
   * @param spacing the distance between its nodes
   * @param offset how far above a surface it is read
   */
  public record Grid(double spacing, double offset) {}
}
