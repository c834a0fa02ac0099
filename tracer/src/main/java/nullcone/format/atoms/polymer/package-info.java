/**
 * Finds the chains of proteins and nucleic acids among a frame's residues, and their helices and
 * strands. It is not part of the public API.
 */
package nullcone.format.atoms.polymer;
