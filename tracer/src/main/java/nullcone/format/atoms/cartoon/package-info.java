/**
 * Draws proteins and nucleic acids as cartoons: helices, arrows, coils and bases, with ligands as
 * sticks. It is not part of the public API.
 */
package nullcone.format.atoms.cartoon;
