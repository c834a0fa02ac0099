/**
 * The solvent-excluded surface of a set of atoms, as exact pieces of spheres and tori. It is not
 * part of the public API.
 */
package nullcone.shape.molecular;
