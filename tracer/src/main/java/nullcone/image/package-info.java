/**
 * Colour, bands of pixels and image files. Pictures are written band by band as they are rendered,
 * so none has to fit in memory.
 */
package nullcone.image;
