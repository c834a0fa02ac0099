/** Möbius transformations of the complex plane, and their extension to space as versors. */
package nullcone.conformal.mobius;
