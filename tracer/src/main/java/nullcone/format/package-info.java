/** One reader for each kind of scene file. {@link nullcone.format.SceneFiles} is the way in. */
package nullcone.format;
