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
          "e.cif",
          """
          data_e
          _cell.length_a 20
          _cell.length_b 20
          _cell.length_c 20
          loop_
          _atom_site.group_PDB _atom_site.type_symbol _atom_site.label_atom_id _atom_site.label_comp_id
          _atom_site.label_asym_id _atom_site.label_seq_id _atom_site.Cartn_x _atom_site.Cartn_y _atom_site.Cartn_z
          ATOM N N GLY A 1 0.0 0.0 0.0
          ATOM C CA GLY A 1 1.45 0.0 0.0
          ATOM C C GLY A 1 2.0 1.4 0.0
          ATOM O O GLY A 1 1.3 2.4 0.0
          ATOM N N GLY A 2 3.35 1.5 0.1
          ATOM C CA GLY A 2 4.0 2.8 0.3
          ATOM C CA GLY B 1 2.0 1.0 3.0
          HETATM O O HOH C . 9.0 0.0 0.0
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
    String molecule = folder.resolve("e.cif").toString();
    String picture = folder.resolve("picture").toString();
    return command(batch.toArray(String[]::new))
        | command("tachyon", tachyon, "-o", picture + ".tga")
        | command(
            "render",
            molecule,
            "--style",
            "cartoon",
            "--size",
            "8x8",
            "-o",
            picture + ".png",
            "--view",
            "0,0,1")
        | command(
            "render",
            molecule,
            "--style",
            "surface",
            "--legend",
            "--size",
            "200x200",
            "-o",
            picture + ".png")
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
