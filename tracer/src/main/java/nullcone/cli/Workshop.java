package nullcone.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.render.Renderer;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * A worker's own copy of a render, made from the same files and the same arguments. Internal: it is
 * for the {@code cluster} module.
 */
public final class Workshop implements Closeable {
  private final FileSystem files;
  private final RenderFlags flags;
  private final Film film;
  private @Nullable Renderer renderer;
  private int frame;

  /** Reads the scene of a {@link Cluster.Order}. */
  public Workshop(Path archive, String scene, List<String> arguments)
      throws IOException, SceneException {
    RenderCommand command = new RenderCommand();
    new CommandLine(command)
        .setExpandAtFiles(false)
        .parseArgs(
            arguments.stream().skip(arguments.indexOf("render") + 1L).toArray(String[]::new));
    files = FileSystems.newFileSystem(archive);
    flags = command.flags;
    flags.scene = files.getPath("/", scene);
    film = command.film.read(flags, warning -> {}, used -> {});
  }

  /** Works on one parcel of a frame. Any number of threads may. */
  public byte[] work(int number, byte[] parcel) throws SceneException {
    return renderer(number).work(parcel);
  }

  private synchronized Renderer renderer(int number) throws SceneException {
    if (renderer == null || number != frame) {
      Scene scene = film.frame(number);
      renderer =
          renderer == null
              ? new Renderer(scene, flags.pictureOptions(scene.image()))
              : renderer.next(scene);
      frame = number;
    }
    return renderer;
  }

  @Override
  public void close() throws IOException {
    film.close();
    files.close();
  }
}
