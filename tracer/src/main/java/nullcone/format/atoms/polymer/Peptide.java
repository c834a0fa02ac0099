package nullcone.format.atoms.polymer;

import nullcone.conformal.Point;

/**
 * The backbone atoms of one amino acid, in ångströms.
 *
 * @param proline whether its nitrogen has no hydrogen to give to a hydrogen bond
 * @param linked whether a peptide bond joins it to the residue before it in the list
 */
record Peptide(Point nitrogen, Point carbon, Point oxygen, boolean proline, boolean linked) {}
