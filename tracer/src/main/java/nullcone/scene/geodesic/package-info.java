/** Objects that are measured in the true lengths of flat, hyperbolic or spherical space. */
@NullMarked
package nullcone.scene.geodesic;

import org.jspecify.annotations.NullMarked;
