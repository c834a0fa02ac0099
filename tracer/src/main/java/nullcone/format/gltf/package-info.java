/**
 * Reads glTF 2 and GLB files. jgltf-model gives the schema's classes and decodes the accessors. Its
 * own loader is not used, since it opens any URL and refuses a whole file for one flaw.
 */
package nullcone.format.gltf;
