/**
 * Tilings: the images of a scene's objects that meet a group's fundamental domain, and honeycombs.
 * It is not part of the public API.
 */
package nullcone.scene.tiling;
