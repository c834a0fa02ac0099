package nullcone.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.cli.Workshop;
import nullcone.format.SceneException;
import org.apache.spark.SparkFiles;
import org.slf4j.LoggerFactory;

/**
 * What a worker does with a parcel. Its first one makes it read and build the scene.
 *
 * @param archive the name of the file that Spark has brought to the worker
 */
record ParcelTask(String archive, String scene, List<String> arguments, int frame)
    implements org.apache.spark.api.java.function.Function<byte[], byte[]> {
  private static final Map<String, Workshop> WORKSHOPS = new HashMap<>();

  @Override
  public byte[] call(byte[] parcel) throws IOException, SceneException {
    return workshop().work(frame, parcel);
  }

  private Workshop workshop() throws IOException, SceneException {
    synchronized (WORKSHOPS) {
      Workshop workshop = WORKSHOPS.get(archive);
      if (workshop == null) {
        for (Workshop earlier : WORKSHOPS.values()) {
          earlier.close();
        }
        WORKSHOPS.clear();
        workshop = new Workshop(Path.of(SparkFiles.get(archive)), scene, arguments);
        WORKSHOPS.put(archive, workshop);
        LoggerFactory.getLogger(ParcelTask.class).info("Read the scene {}", scene);
      }
      return workshop;
    }
  }
}
