package nullcone.format.atoms.cartoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.polymer.Motif;
import nullcone.format.atoms.polymer.TestMolecule;
import nullcone.format.atoms.polymer.TestMolecule.Atom;
import nullcone.format.atoms.structure.SecondaryStructureRecord;
import nullcone.format.atoms.structure.SecondaryStructureRecord.Kind;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.scene.MaterialTable;
import nullcone.scene.graph.Placement;
import nullcone.shape.Geometry;
import org.junit.jupiter.api.Test;

class CartoonTest {
  private static SecondaryStructureRecord record(Kind kind, int first, int last) {
    return new SecondaryStructureRecord(kind, 0, "A", first, "", last, "");
  }

  private static Geometry draw(Structure atoms) throws SceneException {
    Geometry.Builder shapes = new Geometry.Builder();
    AtomStyles.named("cartoon").draw(atoms).place(Placement.top(new MaterialTable(), shapes));
    return shapes.build();
  }

  private static List<List<Point>> triangles(Geometry geometry) {
    return IntStream.range(0, geometry.size())
        .mapToObj(geometry::outline)
        .filter(corners -> corners.size() == 3)
        .toList();
  }

  private static Set<Point> vertices(Geometry geometry) {
    Set<Point> vertices = new HashSet<>();
    triangles(geometry).forEach(vertices::addAll);
    return vertices;
  }

  private static double nearest(Geometry geometry, Point to) {
    return vertices(geometry).stream().mapToDouble(v -> v.minus(to).length()).min().orElseThrow();
  }

  private static RibbonPath path(TestMolecule molecule, Motif motif) {
    List<Point> carbons = molecule.positions("C");
    List<Point> oxygens = molecule.positions("O");
    List<Vec3> carbonyls =
        IntStream.range(0, carbons.size())
            .mapToObj(i -> oxygens.get(i).minus(carbons.get(i)))
            .toList();
    return new RibbonPath(molecule.positions("CA"), carbonyls, List.of(motif));
  }

  /** The volume of a closed mesh, in which each edge must be run once in each direction. */
  private static double closedVolume(Geometry geometry) {
    Map<List<Point>, Integer> edges = new HashMap<>();
    double volume = 0;
    for (List<Point> t : triangles(geometry)) {
      for (int i = 0; i < 3; i++) {
        edges.merge(List.of(t.get(i), t.get((i + 1) % 3)), 1, Integer::sum);
        edges.merge(List.of(t.get((i + 1) % 3), t.get(i)), -1, Integer::sum);
      }
      Vec3 area = t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0)));
      volume += t.get(0).minus(Point.ORIGIN).dot(area) / 6;
    }
    assertThat(new HashSet<>(edges.values())).containsExactly(0);
    return volume;
  }

  @Test
  void aHelixIsRoundAndLiesOnItsCylinder() {
    double turn = Math.toRadians(100);
    List<Point> guides =
        IntStream.range(0, 12)
            .mapToObj(i -> new Point(2.3 * Math.cos(turn * i), 2.3 * Math.sin(turn * i), 1.5 * i))
            .toList();
    RibbonPath path = new RibbonPath(guides, List.of(), List.of(new Motif(true, 0, 11)));
    for (double at = 1; at <= 10; at += 0.07) {
      RibbonFrame frame = path.frame(at);
      Vec3 radial = new Vec3(frame.center().x(), frame.center().y(), 0);
      assertThat(radial.length()).isCloseTo(2.3, within(0.01));
      assertThat(Math.abs(frame.normal().dot(radial.unit()))).isGreaterThan(0.999);
    }
  }

  @Test
  void aStrandHasNoPleatsAndLiesInThePlaneOfItsHydrogenBonds() {
    TestMolecule strand = TestMolecule.peptide(10, -139, 135);
    RibbonPath path = path(strand, new Motif(false, 1, 8));
    Vec3 along = strand.positions("CA").get(8).minus(strand.positions("CA").get(0)).unit();
    for (double at = 1; at < 8; at += 0.1) {
      RibbonFrame frame = path.frame(at);
      Vec3 carbonyl =
          strand.positions("O").get((int) at).minus(strand.positions("C").get((int) at));
      assertThat(frame.tangent().dot(along)).isGreaterThan(0.995);
      assertThat(Math.abs(frame.side().dot(carbonyl.unit()))).isGreaterThan(0.95);
    }
  }

  @Test
  void aStrandDoesNotFlipAtABulge() {
    TestMolecule bulged =
        TestMolecule.peptide(
            10, -120, 135, -120, 135, -120, 135, -110, -40, -160, 155, -120, 135, -120, 135);
    RibbonPath path = path(bulged, new Motif(false, 0, 9));
    for (double at = 0; at < 8.9; at += 0.1) {
      assertThat(path.frame(at).side().dot(path.frame(at + 0.1).side()))
          .isGreaterThan(Math.cos(Math.toRadians(10)));
    }
  }

  @Test
  void anArrowIsWidestNearItsCTerminus() throws SceneException {
    TestMolecule strand = TestMolecule.peptide(10, -139, 135);
    RibbonPath path = path(strand, new Motif(false, 1, 8));
    Point start = path.frame(1).center();
    Vec3 along = path.frame(8).center().minus(start).unit();
    double length = path.frame(8).center().minus(start).length();
    ToDoubleFunction<Point> aside = v -> v.minus(start).cross(along).length();
    Set<Point> vertices = vertices(draw(strand.structure(record(Kind.STRAND, 2, 9))));
    assertThat(vertices.stream().filter(v -> aside.applyAsDouble(v) > 1.6))
        .isNotEmpty()
        .allMatch(v -> v.minus(start).dot(along) > 0.85 * length);
  }

  @Test
  void everyRibbonIsClosedAndFacesOutwards() throws SceneException {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      TestMolecule chain = TestMolecule.peptide(9, random.doubles(18, -180, 180).toArray());
      int middle = 2 + random.nextInt(5);
      Kind[] kinds = Kind.values();
      Structure atoms =
          chain.structure(
              record(kinds[trial % 2], 1, middle),
              record(kinds[trial / 2 % 2], middle + 1 + random.nextInt(2), 8 + trial / 6));
      assertThat(closedVolume(draw(atoms))).isPositive();
    }
  }

  @Test
  void twoSelectionsTogetherMakeTheWholeRibbon() throws SceneException {
    Structure atoms = TestMolecule.helix(10).structure();
    double first = closedVolume(draw(atoms.subset(i -> atoms.residue(i).number() <= 3)));
    double rest = closedVolume(draw(atoms.subset(i -> atoms.residue(i).number() > 3)));
    assertThat(first + rest).isCloseTo(closedVolume(draw(atoms)), within(1e-9));
    assertThat(first).isBetween(rest / 5, rest / 2);
  }

  @Test
  void nothingIsDrawnAcrossAGap() throws SceneException {
    TestMolecule strand = TestMolecule.strand(9);
    Point missing = strand.positions("CA").get(4);
    assertThat(nearest(draw(strand.structure()), missing)).isLessThan(0.3);
    assertThat(nearest(draw(strand.only(a -> a.number() != 5).structure()), missing))
        .isGreaterThan(3);
  }

  @Test
  void alphaCarbonsAloneGiveATubeThroughThem() throws SceneException {
    List<Atom> atoms =
        IntStream.range(0, 6)
            .mapToObj(i -> new Atom("CA", "GLY", "A", i + 1, new Point(3.8 * i, 0, 0)))
            .toList();
    Geometry trace = draw(new TestMolecule(atoms).structure(record(Kind.STRAND, 1, 6)));
    assertThat(closedVolume(trace) / (Math.PI * 0.45 * 0.45 * 5 * 3.8)).isBetween(0.97, 1.0);
  }

  @Test
  void aLigandIsSticksAndWaterIsLeftOut() throws SceneException {
    Point carbon = new Point(30, 0, 0);
    Point oxygen = new Point(31.2, 0, 0);
    TestMolecule water =
        new TestMolecule(List.of(new Atom("O", "HOH", "A", 21, new Point(60, 0, 0))));
    TestMolecule complex =
        TestMolecule.helix(6)
            .plus(
                List.of(
                    new Atom("C", "CMO", "A", 20, carbon), new Atom("O", "CMO", "A", 20, oxygen)))
            .plus(water.atoms());
    Geometry geometry = draw(complex.structure());
    assertThat(geometry.bounds().max().x()).isBetween(31.3, 31.6);
    assertThat(draw(water.structure()).size()).isZero();
  }

  @Test
  void hydrogensThatAreListedLastAreNotTakenForLigands() throws SceneException {
    TestMolecule helix = TestMolecule.helix(6);
    Atom hydrogen = new Atom("H", "ALA", "A", 2, helix.positions("N").get(1));
    assertThat(draw(helix.plus(List.of(hydrogen)).structure()).size())
        .isEqualTo(draw(helix.structure()).size());
  }

  @Test
  void aBaseIsAPlateOverItsRing() throws SceneException {
    List<String> ring = List.of("N1", "C2", "N3", "C4", "C5", "C6");
    List<Atom> atoms = new ArrayList<>();
    for (int n = 0; n < 3; n++) {
      atoms.add(new Atom("P", "DC", "A", n, new Point(8, 0, 5 * n - 2)));
      atoms.add(new Atom("C3*", "DC", "A", n, new Point(7, 0, 5 * n)));
      atoms.add(new Atom("O3*", "DC", "A", n, new Point(7.5, 0, 5 * n + 1.4)));
      for (int i = 0; i < 6; i++) {
        Point at =
            new Point(1.4 * Math.cos(i * Math.PI / 3), 1.4 * Math.sin(i * Math.PI / 3), 5 * n);
        atoms.add(new Atom(ring.get(i), "DC", "A", n, at));
      }
    }
    double area =
        triangles(draw(new TestMolecule(atoms).structure())).stream()
            .filter(t -> t.get(0).x() < 2)
            .mapToDouble(t -> t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0))).length() / 2)
            .sum();
    double hexagon = 1.5 * Math.sqrt(3) * 1.4 * 1.4;
    assertThat(area).isCloseTo(3 * 2 * hexagon, within(1e-9));
  }

  @Test
  void atomsOnALineOrDoublingBackStillGiveAFiniteRibbon() throws SceneException {
    for (int period : new int[] {2, 100}) {
      TestMolecule flat =
          TestMolecule.helix(8)
              .map(
                  a ->
                      new Atom(
                          a.name(),
                          "ALA",
                          "A",
                          a.number(),
                          new Point(2 * (a.number() % period), 0, 0)));
      for (Kind kind : Kind.values()) {
        assertThat(vertices(draw(flat.structure(record(kind, 2, 7)))))
            .isNotEmpty()
            .allMatch(vertex -> vertex.magnitude() < 30);
      }
    }
  }
}
