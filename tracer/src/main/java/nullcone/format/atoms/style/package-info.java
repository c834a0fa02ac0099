/**
 * The styles in which atoms are drawn. A style is one class, and one line in {@code AtomStyles}. It
 * is not part of the public API.
 */
package nullcone.format.atoms.style;
