/**
 * What a ray can hit: 4-vectors, trimmed 4-vectors and envelopes of spheres, each met in its own
 * frame. Internal: not part of the library's interface.
 */
package nullcone.shape;
