/** Integrators: from a ray to a colour. Internal: not part of the library's interface. */
package nullcone.shading;
