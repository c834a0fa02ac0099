package nullcone.job;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import nullcone.format.Film;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** A cluster worker's own copy of a render, made from the same files and the same options. */
public final class RemoteWorker implements Closeable {
  private final FileSystem files;
  private final RenderOptions options;
  private final SceneRequest request;
  private final Film film;
  private @Nullable Renderer renderer;
  private int frame;

  /** What a worker needs to know besides the scene's files. It travels as JSON. */
  private record Description(
      ImportOptions imports,
      CameraOverride camera,
      int turntable,
      boolean animated,
      RenderOptions options,
      boolean engineChosen) {}

  /** Reads the scene of a {@link Cluster.Order}. */
  public RemoteWorker(Path archive, String scene, String description)
      throws IOException, SceneException {
    Description job = gson().fromJson(description, Description.class);
    RenderOptions asked = job.options;
    RenderOptions local = RenderOptions.of(asked.image());
    options =
        new RenderOptions(
            asked.image(),
            asked.seed(),
            job.engineChosen ? asked.engine() : local.engine(),
            local.threads(),
            asked.crop(),
            asked.stopping(),
            asked.layers());
    files = FileSystems.newFileSystem(archive);
    request =
        new SceneRequest(
            files.getPath("/", scene), job.imports, job.camera, job.turntable, job.animated);
    film = request.read(warning -> {}, used -> {});
  }

  /** The text from which a worker sets up the same render. */
  static String describe(SceneRequest scene, RenderOptions options, boolean engineChosen) {
    return gson()
        .toJson(
            new Description(
                scene.imports(),
                scene.camera(),
                scene.turntable(),
                scene.animated(),
                options,
                engineChosen));
  }

  private static Gson gson() {
    return new GsonBuilder().serializeSpecialFloatingPointValues().create();
  }

  /** Renders one batch of a frame's tiles. Any number of threads may call this at once. */
  public byte[] work(int number, byte[] batch) throws SceneException {
    return renderer(number).work(batch);
  }

  private synchronized Renderer renderer(int number) throws SceneException {
    if (renderer == null || number != frame) {
      Scene scene = request.frame(film, number);
      renderer = renderer == null ? new Renderer(scene, options) : renderer.next(scene);
      frame = number;
    }
    return renderer;
  }

  @Override
  public void close() throws IOException {
    film.close();
    try {
      files.close();
    } catch (NoSuchFileException e) {
      // Spark deletes the zip when its application ends. Java reports that after it has closed the
      // file.
    }
  }
}
