/** Draws atoms as their solvent-excluded surface. It is not part of the public API. */
package nullcone.format.atoms.surface;
