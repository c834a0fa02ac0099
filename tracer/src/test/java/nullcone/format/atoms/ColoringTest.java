package nullcone.format.atoms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.format.Film;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.image.Rgb;
import nullcone.image.legend.Legend;
import nullcone.scene.Finish;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Colourings, legends, opacity, and one file used several times. */
class ColoringTest {
  private static final Representation LEGEND = Representation.DEFAULT.withLegend();

  @TempDir Path folder;

  /** Chain B of three residues, chain A of two, and a water in chain W. */
  private Path chains() throws IOException {
    PdbText pdb = new PdbText();
    for (int i = 0; i < 5; i++) {
      pdb.residue("GLY", i < 3 ? "B" : "A", String.valueOf(i + 1)).atom("CA", "C", 3.8 * i, 0, 0);
    }
    return pdb.hetero("HOH", "W", "9").atom("O", "O", 0, 9, 0).write(folder);
  }

  private static Loaded load(Path file, String colorBy, Representation representation)
      throws SceneException {
    return Loaded.of(file, Loaded.colorBy(colorBy).with(representation));
  }

  private static List<Rgb> colors(int... codes) {
    return IntStream.of(codes).mapToObj(Rgb::ofSrgb).toList();
  }

  private static Legend legend(Scene scene) {
    assertEquals(1, scene.contents().legends().size());
    return scene.contents().legends().get(0);
  }

  private static List<String> labels(Scene scene) {
    return ((Legend.Key) legend(scene)).entries().stream().map(Legend.Entry::label).toList();
  }

  @Test
  void aRainbowSpansEachChainAndLeavesWaterItsElement() throws Exception {
    Loaded loaded = load(chains(), "rainbow", LEGEND.withColorMap("bwr"));
    assertEquals(colors(0xff, 0xffffff, 0xff0000, 0xff, 0xff0000, 0xff0d0d), loaded.colors());
    assertEquals(
        List.of(new Legend.Tick(0, "N"), new Legend.Tick(1, "C")),
        ((Legend.ColorBar) legend(loaded.scene())).ticks());
  }

  @Test
  void aRainbowFollowsTheIdsOfEachMoleculeInAnUnsortedTable() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "id,mol,x,y,z\n3,1,0,0,0\n9,2,1,0,0\n1,1,2,0,0\n8,2,3,0,0\n");
    assertEquals(
        colors(0xffffff, 0xffffff, 0, 0),
        load(file, "rainbow", LEGEND.withColorMap("gray")).colors());
  }

  @Test
  void aFixedRangeClampsAndAnUnfixedOneSpansTheSelection() throws Exception {
    Representation grey = LEGEND.withColorMap("gray_r");
    Loaded fixed = load(chains(), "bfactor", grey.withColorRange(20, 45));
    assertEquals(colors(0xffffff, 0xffffff, 0x999999, 0x333333, 0, 0), fixed.colors());
    assertEquals(
        Legend.ColorBar.linear("B-factor", List.of(0xffffff, 0), 20, 45), legend(fixed.scene()));
    assertEquals(
        colors(0xffffff, 0), load(chains(), "beta", grey.withSelection("chain A")).colors());
  }

  @Test
  void aChainKeepsItsColourUnderASelectionAndTheKeyListsWhatIsDrawn() throws Exception {
    Loaded all = load(chains(), "chain", LEGEND);
    Loaded one = load(chains(), "chain", LEGEND.withSelection("chain A"));
    assertEquals(all.colors().subList(3, 5), one.colors());
    assertEquals(List.of("A", "B", "W"), labels(all.scene()));
    Legend.Entry entry = ((Legend.Key) legend(one.scene())).entries().get(0);
    assertEquals(one.colors().get(0), Rgb.ofSrgb(entry.color()));
    assertEquals(List.of("A"), labels(one.scene()));
  }

  @Test
  void aSurfaceHasWaterOnlyIfTheSelectionNamesIt() throws Exception {
    Representation surface = LEGEND.withStyles("surface");
    assertEquals(List.of("A", "B"), labels(load(chains(), "chain", surface).scene()));
    assertEquals(
        List.of("A"), labels(load(chains(), "chain", surface.withSelection("chain A W")).scene()));
    assertEquals(
        List.of("A", "W"),
        labels(load(chains(), "chain", surface.withSelection("chain A or water")).scene()));
  }

  @Test
  void confidenceIsShownInAlphaFoldsBands() throws Exception {
    List<Rgb> colors = load(chains(), "plddt", LEGEND).colors();
    assertEquals(colors(0xff7d45, 0xffdb13), colors.subList(3, 5));
  }

  @Test
  void aColourMapThatWouldDoNothingIsAnError() throws Exception {
    Path file = chains();
    assertThrows(SceneException.class, () -> load(file, "element", LEGEND.withColorMap("jet")));
    assertThrows(SceneException.class, () -> load(file, "chain", LEGEND.withColorRange(0, 1)));
    String error =
        assertThrows(SceneException.class, () -> load(file, "z", LEGEND.withColorMap("viridus")))
            .getMessage();
    assertTrue(error.endsWith("did you mean 'viridis'?"), error);
  }

  @Test
  void onlyTheSurfaceIsSeeThroughOverAnotherStyle() throws Exception {
    Scene scene =
        load(
                chains(),
                "#ff0000",
                Representation.DEFAULT.withStyles("sticks", "surface").withOpacity(0.25))
            .scene();
    List<Finish> finishes = scene.materialTable().finishes();
    assertEquals(Rgb.BLACK, finishes.get(scene.geometry().material(0)).transmission());
    assertEquals(
        Rgb.grey(0.75),
        finishes.get(scene.geometry().material(scene.geometry().size() - 1)).transmission());
  }

  @Test
  void raysGoOnThroughSeeThroughAtomsUntilTheyAreSpent() throws Exception {
    ImageSettings image = load(chains(), "element", LEGEND.withOpacity(0.1)).scene().image();
    assertTrue(Math.pow(0.9, image.depth()) < 1 / 255.0);
    assertTrue(image.look().tintedShadows());
  }

  @Test
  void everyFrameOfAFilmHasTheSameLegendEvenIfItsSelectionIsEmpty() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.xyz"), "1\n\nC 0 0 9\n1\n\nO 0 0 0\n2\n\nN 0 0 0\nC 0 0 1\n");
    List<String> warnings = new ArrayList<>();
    try (Film film =
        SceneFiles.film(
            file,
            ImportOptions.DEFAULT.with(LEGEND.withSelection("z < 5")),
            warnings::add,
            used -> {})) {
      for (int frame = 1; frame <= 3; frame++) {
        assertEquals(frame - 1, film.frame(frame).contents().atoms());
        assertEquals(List.of("O", "C", "N"), labels(film.frame(frame)));
      }
    }
    assertEquals(1, warnings.size());
  }

  /** The file is emptied when the second object opens it, so a second reading would fail. */
  @Test
  void aFileThatASceneUsesSeveralTimesIsReadOnce() throws Exception {
    Path table =
        Files.writeString(folder.resolve("a.csv"), "x,y,z,q,t\n0,0,0,-1,5\n2,0,0,1,6\n4,0,0,1,7\n");
    Path file =
        Files.writeString(
            folder.resolve("scene.yaml"),
            """
            objects:
              - {type: file, path: a.csv, select: q < 0, colorBy: "#102030"}
              - type: group
                objects:
                  - {type: file, path: ./a.csv, select: x > 1, colorBy: t, colorRange: [6, 7],
                     colorMap: ["#000000", "#00ff00"], legend: true, radiusScale: 0.5}
            """);
    List<Path> opened = new ArrayList<>();
    Scene scene =
        SceneFiles.read(
            file,
            ImportOptions.DEFAULT,
            warning -> {},
            path -> {
              if (path.endsWith("a.csv") && opened.add(path) && opened.size() == 2) {
                empty(table);
              }
            });
    assertEquals(0, Files.size(table));
    assertEquals(
        List.of(
            new Texture.Plain(Rgb.ofSrgb(0x102030)),
            new Texture.Plain(Rgb.BLACK),
            new Texture.Plain(Rgb.ofSrgb(0xff00))),
        IntStream.range(0, 3)
            .mapToObj(
                i -> scene.materialTable().finishes().get(scene.geometry().material(i)).diffuse())
            .toList());
    assertEquals(0.5, scene.geometry().ball(1).radius(), 1e-12);
    assertEquals("t", legend(scene).title());
  }

  private static void empty(Path file) {
    try {
      Files.writeString(file, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
