package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.scene.Camera;
import nullcone.scene.Scene;
import nullcone.shape.Geometry;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtomsTest {
  @TempDir Path folder;

  private Scene read(
      String name, String text, boolean sticks, String colorBy, int frame, boolean water)
      throws Exception {
    return SceneFiles.read(
        Files.writeString(folder.resolve(name), text),
        new ImportOptions(sticks, colorBy, frame, 1, water, null),
        warning -> {},
        used -> {});
  }

  private static List<Sphere> balls(Scene scene) {
    return IntStream.range(0, (int) scene.contents().atoms())
        .mapToObj(scene.geometry()::ball)
        .toList();
  }

  private static List<Integer> paints(Scene scene) {
    return IntStream.range(0, (int) scene.contents().atoms())
        .mapToObj(scene.geometry()::material)
        .toList();
  }

  /** The radii are Bondi's, of 1964. */
  @ParameterizedTest
  @ValueSource(strings = {"pdb", "cif", "xyz", "lammpstrj", "csv"})
  void everyFormatGivesTheSameAtoms(String kind) throws SceneException {
    assertThat(balls(Scenes.read("a." + kind, Samples.TEXTS.get(kind))))
        .containsExactly(
            new Sphere(0, 0, 0, 1.7),
            new Sphere(1.25, 0, 0, 1.52),
            new Sphere(-0.75, 1.25, 0.5, 1.55));
  }

  @Test
  void aMissingElementComesFromTheAtomsName() throws SceneException {
    String records =
        """
  ATOM      1  CA  GLY A   1       0.000   0.000   0.000
  HETATM    2 CA    CA A   2       0.000   0.000   0.000
  ATOM      3 HG11 VAL A   3       0.000   0.000   0.000
  HETATM    4 FE   HEM A   4       0.000   0.000   0.000
  """;
    assertThat(balls(Scenes.read("a.pdb", records)))
        .isEqualTo(balls(Scenes.read("a.xyz", "4\n\nC 0 0 0\nCa 0 0 0\nH 0 0 0\nFe 0 0 0")));
  }

  @Test
  void aLaterFrameCanBeChosen() throws Exception {
    String two = Samples.XYZ + "1\nProperties=id:I:1:pos:R:3:species:S:1\n7 4 5 6 O\n";
    assertThat(balls(read("a.xyz", two, false, null, 2, true)))
        .containsExactly(new Sphere(4, 5, 6, 1.52));
    assertThatThrownBy(() -> read("a.xyz", two, false, null, 3, true))
        .hasMessageContaining("no frame 3; the file has 2");
  }

  @Test
  void waterCanBeLeftOut() throws Exception {
    String wet = Samples.PDB.replace("NH2", "HOH");
    assertThat(read("a.pdb", wet, false, null, 1, true).contents().atoms()).isEqualTo(3);
    assertThat(read("a.pdb", wet, false, null, 1, false).contents().atoms()).isEqualTo(2);
  }

  @Test
  void atomsOfOneChainShareAColour() throws Exception {
    assertThat(paints(read("a.pdb", Samples.PDB, false, "chain", 1, true)))
        .containsExactly(0, 0, 1);
    assertThat(paints(read("a.pdb", Samples.PDB, false, "bfactor", 1, true)))
        .containsExactly(0, 1, 2);
    assertThatThrownBy(() -> read("a.csv", Samples.CSV, false, "speed", 1, true))
        .hasMessageContaining("no column 'speed'");
  }

  /** A cubic lattice of side n has 3n²(n − 1) nearest pairs, each drawn in two halves. */
  @Test
  void sticksJoinNearestNeighboursOnly() throws Exception {
    StringBuilder lattice = new StringBuilder("216\n\n");
    for (int i = 0; i < 216; i++) {
      lattice.append("C " + 1.5 * (i % 6) + " " + 1.5 * (i / 6 % 6) + " " + 1.5 * (i / 36) + "\n");
    }
    assertThat(read("a.xyz", lattice.toString(), true, null, 1, true).geometry().size())
        .isEqualTo(216 + 2 * 3 * 36 * 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2,3,0.25\n",
        "sep=;\nX;Y;Z;Radius\n1,5;2;3;0,25\n;;;\n",
        "My run\n\n\"r\"\t\"z (mm)\"\t\"y\"\t\"x\"\n0.25\t3\t2\t1.5",
        "name,x,y,z,radius,colour\n\"Smith, J\",1.5,2,3,2.5E-01,#ff0000"
      })
  void spreadsheetsAreReadHoweverTheySave(String table) throws SceneException {
    assertThat(balls(Scenes.read("a.csv", table))).containsExactly(new Sphere(1.5, 2, 3, 0.25));
  }

  @Test
  void aGarbledPdbRecordIsNotDroppedInSilence() throws Exception {
    List<String> warnings = new ArrayList<>();
    Scenes.read(
        "a.pdb",
        Samples.PDB.replaceFirst("ATOM", "A7OM").getBytes(StandardCharsets.UTF_8),
        warnings::add);
    assertThat(warnings.get(0)).contains("a.pdb:3:", "not a PDB record");
  }

  @Test
  void aTablesCellMayHoldLinesAndARowThatIsLeftOutIsNamed() throws Exception {
    String table =
        "note,x,y,z\r\n\"two \"\"long\"\"\r\nlines\",\u22122,0,0\r\n#N/A,1,2,3\r\nlast,5,0,0\r\n";
    List<String> warnings = new ArrayList<>();
    Geometry balls =
        Scenes.read("a.csv", table.getBytes(StandardCharsets.UTF_8), warnings::add).geometry();
    assertThat(List.of(balls.ball(0).x(), balls.ball(1).x())).containsExactly(-2.0, 5.0);
    assertThat(warnings).singleElement().asString().contains("a.csv:4:", "left out");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "0, 2", "2, 0", "1, 2", "2, 1"})
  void aFlatMoleculeIsSeenFaceOnWhicheverAxesItLiesAlong(int length, int width) throws Exception {
    StringBuilder text = new StringBuilder("8\nzigzag\n");
    for (int i = 0; i < 8; i++) {
      double[] at = new double[3];
      at[length] = 1.2 * i;
      at[width] = 0.8 * (i % 2);
      text.append("C " + at[0] + " " + at[1] + " " + at[2] + "\n");
    }
    Vec3 view =
        Loaded.of(Files.writeString(folder.resolve("flat.xyz"), text)).scene().camera().forward();
    double alongNormal = new double[] {view.x(), view.y(), view.z()}[3 - length - width];
    assertTrue(Math.abs(alongNormal) > 0.9, view.toString());
  }

  @Test
  void aWideSheetInTheXyPlaneIsSeenFromAboveWithYUp() throws Exception {
    Path file =
        Files.writeString(folder.resolve("sheet.csv"), "x,y,z\n0,0,0\n9,0,0\n0,3,0\n9,3,0\n");
    Camera camera = Loaded.of(file).scene().camera();
    assertTrue(camera.forward().z() < -0.9 && camera.up().y() > 0.9, camera.toString());
  }
}
