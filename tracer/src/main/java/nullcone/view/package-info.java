/**
 * The viewer: a local web server whose page shows a scene as it is rendered, and moves its camera.
 * The page itself is in this package's resources.
 */
package nullcone.view;
