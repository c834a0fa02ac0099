/**
 * Colour bars and keys: what they say, and how they are drawn on a picture. It is not part of the
 * public API.
 */
package nullcone.image.legend;
