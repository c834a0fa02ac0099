/**
 * The language of {@code --select}, which follows VMD's atom selections. It is not part of the
 * public API.
 */
package nullcone.format.atoms.select;
