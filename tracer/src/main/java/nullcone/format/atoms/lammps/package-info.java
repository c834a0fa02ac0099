/** The parts of a LAMMPS data file: its box, the columns of its atom styles, and its types. */
package nullcone.format.atoms.lammps;
