package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Renders a tiny scene of each common kind. The launcher lists the classes that this loads, and
 * puts them in its class-data archive, from which later runs load them far faster.
 */
public final class TrainingRun {
  private static final Map<String, String> SCENES =
      Map.of(
          "a.dat",
          """
          begin_scene resolution 8 8
          camera zoom 1 aspectratio 1 antialiasing 1 raydepth 4 center 0 0 -4 viewdir 0 0 1 updir 0 1 0 end_camera
          light center 4 3 -2 rad 0.2 color 1 1 1
          directional_light direction 0 -1 1 color 1 1 1
          texdef t ambient 0.1 diffuse 0.6 specular 0.1 opacity 0.9 phong plastic 1 phong_size 40 color 1 0 0 texfunc 0
          sphere center 0 0 0 rad 1 t
          fcylinder base 0 0 0 apex 1 1 0 rad 0.2 t
          tri v0 0 0 -2 v1 1 0 -2 v2 0 1 -2 t
          plane center 0 -1 0 normal 0 1 0 t
          end_scene
          """,
          "b.nff",
          """
          v from 0 0 4 at 0 0 0 up 0 1 0 angle 45 hither 1 resolution 8 8
          l 4 3 5
          f 1 1 1 0.8 0.2 10 0.1 1.5
          s 0 0 0 1
          p 4 -2 -1 -2 2 -1 -2 2 -1 2 -2 -1 2
          """,
          "c.pdb",
          """
          ATOM      1  N   GLY A   1       0.000   0.000   0.000  1.00  0.00           N
          ATOM      2  CA  GLY A   1       1.450   0.000   0.000  1.00  0.00           C
          ATOM      3  CA  GLY A   2       4.450   2.300   0.000  1.00  0.00           C
          """,
          "d.obj",
          "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");

  private TrainingRun() {}

  /** Takes a scratch folder and a YAML scene, and exits with 0 if every render worked. */
  public static void main(String[] args) throws IOException {
    System.exit(run(Path.of(args[0]), args[1]));
  }

  static int run(Path folder, String yamlScene) throws IOException {
    List<String> batch = new ArrayList<>(List.of("render", "--size", "8x8", "-o", folder + "/"));
    for (Map.Entry<String, String> scene : SCENES.entrySet()) {
      batch.add(Files.writeString(folder.resolve(scene.getKey()), scene.getValue()).toString());
    }
    String tachyon = folder.resolve("a.dat").toString();
    String molecule = folder.resolve("c.pdb").toString();
    String picture = folder.resolve("picture").toString();
    return command(batch.toArray(String[]::new))
        | command("tachyon", tachyon, "-o", picture + ".tga")
        | command("render", molecule, "--style", "cartoon", "--size", "8x8", "-o", picture + ".png")
        | command("render", molecule, "--style", "surface", "--size", "8x8", "-o", picture + ".png")
        | command("check", yamlScene)
        | command(
            "render",
            yamlScene,
            "--size",
            "8x8",
            "--samples",
            "1",
            "--engine",
            "vector",
            "-o",
            picture + ".ppm",
            "--stats",
            picture + ".json");
  }

  private static int command(String... args) {
    Charset charset = Charset.defaultCharset();
    return Main.run(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        args);
  }
}
