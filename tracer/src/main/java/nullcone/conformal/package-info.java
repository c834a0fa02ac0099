/**
 * Points, point pairs, lines, planes and spheres as typed sparse blades of G(4,1), and the formulas
 * of Doran, Lasenby and Lasenby on them. Comments write o for the origin −n̄/2, so that o·n = −1.
 */
package nullcone.conformal;
