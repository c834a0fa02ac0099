/** Tiles, threads, sampling, progress and statistics: from a scene to bands of pixels. */
package nullcone.render;
