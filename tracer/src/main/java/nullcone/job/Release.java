package nullcone.job;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** Identifies this build. */
public final class Release {
  private Release() {}

  /** The program's name and version, such as {@code nullcone 0.2.0}. */
  public static String name() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Release.class.getResourceAsStream("build.properties")) {
      build.load(in);
    }
    return "nullcone " + build.getProperty("version");
  }
}
