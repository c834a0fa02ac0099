/**
 * Discrete groups of isometries of flat, hyperbolic and spherical space, and their fundamental
 * domains. It is not part of the public API.
 */
package nullcone.conformal.group;
