package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import nullcone.conformal.Sphere;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small-molecule CIF files, against the known contents of their cells. */
class CrystalTest {
  private static final String CUBE =
      "data_x\n_cell_length_a 10\n_cell_length_b 10\n_cell_length_c 10\n";
  private static final String SITES =
      "loop_\n_atom_site_label\n_atom_site_fract_x\n_atom_site_fract_y\n_atom_site_fract_z\n";

  /** α-quartz, in the space group P3₂21. Its silicon lies on a twofold axis. */
  private static final String QUARTZ =
      """
      data_global
      _publ_section_title
      ;
      Quartz
      ;
      data_quartz
      _cell_length_a 4.916(1)
      _cell_length_b 4.916(1)
      _cell_length_c 5.4054(4)
      _cell_angle_alpha 90
      _cell_angle_beta 90.
      _cell_angle_gamma 120
      _symmetry_space_group_name_H-M 'P 32 2 1'
      loop_
      _symmetry_equiv_pos_site_id
      _symmetry_equiv_pos_as_xyz
      1 x,y,z
      2 'y, x, 2/3-z'
      3 -Y,+X-Y,Z+0.6667
      4 -x,-x+y,1/3-z
      5 -x+y,-x,1/3+z
      6 x-y,-y,-z
      """
          + SITES
          + "Si 0.4697(1) 0 0\nO 0.4135 0.2669 0.1191\n";

  @TempDir Path folder;

  private Loaded load(String text, Representation asked) throws Exception {
    return Loaded.of(
        Files.writeString(folder.resolve("a.cif"), text), ImportOptions.DEFAULT.with(asked));
  }

  private Loaded load(String text) throws Exception {
    return load(text, Representation.DEFAULT);
  }

  @Test
  void quartzHasThreeFormulaUnitsWithBondsOfTheKnownLength() throws Exception {
    String dotted = QUARTZ.replace("_cell_", "_cell.").replace("_atom_site_", "_atom_site.");
    for (String text : List.of(QUARTZ, dotted, "\ufeff" + QUARTZ.replace("\n", "\r\n"))) {
      Loaded quartz = load(text);
      assertThat(quartz.formula()).isEqualTo("O6 Si3");
      assertThat(quartz.warnings()).isEmpty();
      List<Sphere> balls = quartz.balls();
      double[] bonds =
          balls.stream()
              .flatMapToDouble(
                  one ->
                      balls.stream()
                          .mapToDouble(other -> one.center().minus(other.center()).length()))
              .filter(length -> length > 0 && length < 2.5)
              .toArray();
      assertThat(bonds).hasSizeGreaterThan(6);
      DoubleStream.of(bonds).forEach(length -> assertThat(length).isCloseTo(1.61, within(0.01)));
    }
  }

  @Test
  void aBoxRepeatsTheAtomsOnItsFaces() throws Exception {
    String salt =
        CUBE.replace("10", "5.64")
            + "loop_\n_space_group_symop_operation_xyz\nx,y,z\nx+1/2,y+1/2,z\nx+1/2,y,z+1/2\nx,y+1/2,z+1/2\n"
            + SITES
            + "Na1 0 0 0\nCl1 0.5 0.5 0.5\n";
    assertThat(load(salt).formula()).isEqualTo("Cl4 Na4");
    assertThat(load(salt, Representation.DEFAULT.withBox()).formula()).isEqualTo("Cl13 Na14");
  }

  @Test
  void aMoleculeOnACentreOfInversionIsCompletedAndKeptWhole() throws Exception {
    Loaded dioxide =
        load(
            CUBE
                + "loop_\n_symmetry_equiv_pos_as_xyz\nx,y,z\n-x,-y,-z\n"
                + SITES
                + "C1 0 0.5 0.5\nO1 0.116 0.5 0.5\n");
    assertThat(dioxide.formula()).isEqualTo("C1 O2");
    assertThat(dioxide.balls().stream().mapToDouble(Sphere::x).sorted().toArray())
        .containsExactly(new double[] {-1.16, 0, 1.16}, within(1e-9));
  }

  @Test
  void disorderedAndSharedSitesShowTheirMainOccupants() throws Exception {
    Loaded loaded =
        load(
            CUBE
                + SITES
                + "_atom_site_occupancy\n_atom_site_disorder_group\n"
                + """
        F1 .1 .1 .1 .3 1
        Cl1 .2 .1 .1 .7 2
        Mg1 .5 .5 .5 .2 .
        Fe1 .5 .5 .5 .8 .
        """);
    assertThat(loaded.formula()).isEqualTo("Cl1 Fe1");
    assertThat(String.join("\n", loaded.warnings())).contains("disordered", "shared");
  }

  @Test
  void theFormulaSettlesLabelsInCapitals() throws Exception {
    Loaded loaded =
        load(
            CUBE
                + "_chemical_formula_sum 'C H Cl O2 Si'\n"
                + SITES
                + "CA1 .1 0 0\nCL1 .3 0 0\nHO1 .5 0 0\nWat .7 0 0\nSiT1 .9 0 0\nOH2 .5 .5 0\n");
    assertThat(loaded.formula()).isEqualTo("C1 Cl1 H1 O2 Si1");
  }

  @Test
  void aSpaceGroupWithoutOperatorsIsReported() throws Exception {
    Loaded loaded = load(CUBE + "_space_group_name_H-M_alt 'F m -3 m'\n" + SITES + "Cu 0 0 0\n");
    assertThat(loaded.warnings()).singleElement().asString().contains("'F m -3 m'", "operators");
  }

  @Test
  void eachBlockWithAtomsIsAFrame() throws Exception {
    assertThat(load(QUARTZ + CUBE + SITES + "Cu 0 0 0\n").frames()).isEqualTo(2);
  }

  @Test
  void aFaultyOperatorOrCellIsNamed() {
    assertThatThrownBy(() -> load(QUARTZ.replace("x-y,-y,-z", "x-y,-y,-y")))
        .hasMessageContainingAll("row 6", "'x-y,-y,-y'");
    assertThatThrownBy(() -> load("data_x\n" + SITES + "Cu 0 0 0\n"))
        .hasMessageContaining("_cell_length_a");
  }

  @Test
  void damagedFilesAreDrawnOrRefusedByName() throws Exception {
    Random random = new Random(5);
    int drawn = 0;
    for (int i = 0; i < 400; i++) {
      char[] text = QUARTZ.toCharArray();
      for (int changes = 0; changes <= i % 3; changes++) {
        text[random.nextInt(text.length)] = " \n09-./,'_;(xe?".charAt(random.nextInt(15));
      }
      try {
        String cut = new String(text, 0, i % 5 == 0 ? random.nextInt(text.length) : text.length);
        assertThat(
                load(cut, Representation.DEFAULT.withBox()).scene().geometry().bounds().isFinite())
            .isTrue();
        drawn++;
      } catch (SceneException e) {
        assertThat(e.getMessage()).startsWith(folder.resolve("a.cif").toString());
      }
    }
    assertThat(drawn).isBetween(20, 399);
  }

  @Test
  void theCationsOfAnOxideAreNotBondedToEachOtherButTheAtomsOfAMetalAre() throws Exception {
    String metals = CUBE.replace("10", "3.905") + SITES + "Sr 0 0 0\nTi .5 .5 .5\n";
    Representation octahedral = Representation.DEFAULT.withBox().withSelection("numbonds 6");
    assertThat(load(metals + "O1 .5 .5 0\nO2 .5 0 .5\nO3 0 .5 .5\n", octahedral).formula())
        .isEqualTo("Ti1");
    assertThat(load(metals, octahedral.withSelection("numbonds 8")).formula()).isEqualTo("Ti1");
  }

  @Test
  void aSyntaxErrorIsReportedOnItsLine() {
    assertThatThrownBy(
            () -> load(CUBE + "_space_group_name_H-M_alt P b c a\n" + SITES + "Cu 0 0 0\n"))
        .hasMessageContaining("a.cif:5:");
  }

  @Test
  void aMissingValueIsReported() throws Exception {
    String text = CUBE + SITES + "_atom_site_U_iso_or_equiv\nCu 0 0 0 .01\nO .5 .5 .01\n";
    assertThat(load(text).warnings()).singleElement().asString().contains("a value is missing");
  }
}
