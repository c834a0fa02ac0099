/** Reads the CIF files of small molecules and minerals, and fills their unit cells by symmetry. */
package nullcone.format.atoms.crystal;
