package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import nullcone.render.RenderException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that send a render to other machines. */
final class ClusterFlags {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Render on Apache Spark, such as spark://host:7077 or local[*].")
  @Nullable String master;

  @Option(names = "--spark-ui", description = "Start Spark's web page.")
  boolean showUi;

  /** The master that is named here or, under spark-submit, there. */
  @Nullable String master() {
    return master == null && Boolean.getBoolean("SPARK_SUBMIT")
        ? System.getProperty("spark.master")
        : master;
  }

  void check(RenderFlags flags) {
    if (showUi && master() == null) {
      throw flags.bad("--spark-ui needs --master URL");
    }
    if (master() != null && flags.time != null) {
      throw flags.bad("--time cannot go with --master; use --samples or --noise");
    }
  }

  /** The cluster, if one is asked for. */
  @Nullable Cluster connect(RenderFlags flags, SceneAssets assets) throws IOException {
    String url = master();
    if (url == null) {
      return null;
    }
    Cluster.Provider provider =
        ServiceLoader.load(Cluster.Provider.class, Cluster.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new RenderException(
                        "nullcone: --master needs the cluster module; use ./nullcone in a checkout,"
                            + " or give nullcone-cluster.jar to spark-submit",
                        null));
    Path archive = Files.createTempFile("nullcone-", ".zip");
    archive.toFile().deleteOnExit();
    assets.pack(archive);
    PrintWriter err = flags.spec.commandLine().getErr();
    return provider.connect(
        new Cluster.Order(
            url,
            showUi,
            archive,
            SceneAssets.packedName(flags.scene),
            flags.spec.root().commandLine().getParseResult().originalArgs(),
            flags.quiet ? warning -> {} : err::println));
  }
}
