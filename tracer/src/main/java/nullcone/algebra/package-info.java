/**
 * The dense multivector of G(p,q): slow, general and plainly right. It is the reference that every
 * fast kernel is tested against.
 */
package nullcone.algebra;
