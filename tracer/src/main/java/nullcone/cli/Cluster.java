package nullcone.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import nullcone.render.Farm;

/** Other machines that render. Internal: it is how the {@code cluster} module plugs in. */
public interface Cluster extends AutoCloseable {
  /** Those machines, set to one frame. */
  Farm farm(int frame);

  @Override
  void close();

  /**
   * What a cluster is to work on.
   *
   * @param archive the scene and its files, for {@link Workshop}
   * @param scene the scene's name in there
   * @param arguments those of the command, from "render" on
   * @param warnings told of anything that the user should know
   */
  record Order(
      String master,
      boolean showUi,
      Path archive,
      String scene,
      List<String> arguments,
      Consumer<String> warnings) {}

  /** Found by {@link java.util.ServiceLoader}. */
  interface Provider {
    /** Connects to a master. */
    Cluster connect(Order order) throws IOException;
  }
}
