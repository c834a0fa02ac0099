/**
 * Rays in hyperbolic space, in the 3-sphere and in tilings: their meets and bounces, and the way in
 * which a geodesic is cut into arcs and folded back into a group's cell.
 */
package nullcone.shape.curved;
