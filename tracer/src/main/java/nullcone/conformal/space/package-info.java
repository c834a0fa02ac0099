/**
 * Internal tools for spaces of constant curvature: model coordinates, isometries as matrices,
 * geodesics, fundamental domains, and spheres as vectors.
 */
package nullcone.conformal.space;
