/**
 * What is known about the atoms of a frame: residues, bonds, secondary structure and the periodic
 * cell. Readers fill it in and styles draw it. It is not part of the public API.
 */
package nullcone.format.atoms.structure;
