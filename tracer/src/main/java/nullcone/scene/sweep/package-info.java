/**
 * Sweeps: curves in the space of spheres, and the chains of Dupin cyclide pieces that envelop them.
 */
package nullcone.scene.sweep;
