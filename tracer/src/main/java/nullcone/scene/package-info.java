/**
 * Camera, lights, materials, textures and objects. A scene is immutable, and is what every reader
 * produces.
 */
package nullcone.scene;
