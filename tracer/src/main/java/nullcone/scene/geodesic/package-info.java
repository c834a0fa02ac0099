/** Objects that are measured in the true lengths of flat, hyperbolic or spherical space. */
package nullcone.scene.geodesic;
