/** Reads the generators of a group from the files of Curved Spaces and SnapPy. */
package nullcone.format.group;
