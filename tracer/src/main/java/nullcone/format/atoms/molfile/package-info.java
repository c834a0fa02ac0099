/** Reads MDL molfiles and SD files, in both V2000 and V3000, with their bonds. */
package nullcone.format.atoms.molfile;
