package nullcone.scene;

/**
 * Internal: asks for the shading of a diagram, in which a surface darkens as it turns away from the
 * eye. It holds what is known of the objects' shapes, which lets classic shading use far fewer
 * rays.
 *
 * @param thinnest the width of the thinnest object, or 0 if it is not known. Adaptive sampling is
 *     used only if pixels are smaller than this, since it could otherwise miss an object
 * @param probeRadius the radius of a ball that can touch every visible point without entering an
 *     object, or 0. If there is one, ambient occlusion and soft shadows come from a visibility grid
 */
public record Illustration(double thinnest, double probeRadius) {}
