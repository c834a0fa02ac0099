/** Draws a scene's legends on its picture. It is not part of the public API. */
package nullcone.render.legend;
