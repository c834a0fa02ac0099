package nullcone.conformal.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.mobius.Complex;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscreteGroupTest {
  private static final Metric FLAT = Metric.EUCLIDEAN;
  private static final Metric HYPERBOLIC = Metric.hyperbolic(1);
  private static final Vec3 Z = new Vec3(0, 0, 1);

  private static Isometry shift(Metric metric, double x, double y, double z) {
    return Isometry.translation(metric, new Point(x, y, z));
  }

  private static Isometry turn(Metric metric, Vec3 axis, double degrees) {
    return Isometry.of(metric, Versor.rotation(axis, Math.toRadians(degrees), Point.ORIGIN));
  }

  private static List<Isometry> reflections(CoxeterSymbol symbol, Isometry frame) {
    return symbol.mirrors().stream()
        .map(mirror -> Isometry.reflection(frame.metric(), frame.pullBack(mirror)))
        .toList();
  }

  /** Points that a random word in the generators relates must fold to the same place. */
  private static DiscreteGroup checked(Metric metric, List<Isometry> generators) {
    DiscreteGroup group = DiscreteGroup.generatedBy(metric, generators);
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Point point =
          new Point(
              random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
      Point moved = point;
      for (int letter = 0; letter < 4; letter++) {
        Isometry generator = generators.get(random.nextInt(generators.size()));
        moved = (random.nextBoolean() ? generator : generator.inverse()).apply(moved);
      }
      Point one = group.domain().foldIn(point).apply(point);
      Point other = group.domain().foldIn(moved).apply(moved);
      assertThat(group.stabilizer())
          .anyMatch(turn -> metric.distance(turn.apply(one), other) < 1e-6);
    }
    return group;
  }

  @ParameterizedTest
  @CsvSource({
    "4,3,4,0,6,48", "4,3,5,-1,6,48", "5,3,4,-1,12,120", "3,5,3,-1,20,120", "5,3,6,-1,12,120",
    "3,3,6,-1,4,24", "5,3,3,1,12,120", "3,4,3,1,8,48", "3,3,5,1,4,24", "6,3,3,-1,12,24",
    "4,4,3,-1,8,16", "4,3,7,-1,6,48", "4,4,2,0,4,16", "5,3,2,1,1,120", "5,2,7,1,2,20"
  })
  void aSymbolGivesTheCellThatItsMirrorsGenerate(
      int p, int q, int r, int curvature, int walls, int order) {
    CoxeterSymbol symbol = new CoxeterSymbol(p, q, r);
    Metric metric = new Metric(curvature, 1);
    List<Vec4> mirrors = symbol.mirrors();
    int[][] orders = {{1, p, 2, 2}, {p, 1, q, 2}, {2, q, 1, r}, {2, 2, r, 1}};

    assertThat(symbol.curvature()).isEqualTo(curvature);
    for (int i = 0; i < 16; i++) {
      assertThat(ProjectiveModel.cosine(metric, mirrors.get(i / 4), mirrors.get(i % 4)))
          .isCloseTo(-Math.cos(Math.PI / orders[i / 4][i % 4]), within(1e-12));
    }
    for (DiscreteGroup group :
        List.of(
            symbol.group(metric),
            checked(metric, reflections(symbol, Isometry.identity(metric))))) {
      assertThat(group.domain().walls()).hasSize(walls);
      assertThat(group.stabilizer()).hasSize(order);
    }
  }

  @ParameterizedTest
  @CsvSource({"4,3,4", "4,3,5", "5,3,3", "5,3,6", "4,4,3"})
  void fromAGeneralPointTheDomainOfAReflectionGroupIsItsChamber(int p, int q, int r) {
    CoxeterSymbol symbol = new CoxeterSymbol(p, q, r);
    Metric metric = new Metric(symbol.curvature(), 1);
    DiscreteGroup group = checked(metric, reflections(symbol, shift(metric, 0.21, -0.34, 0.13)));

    assertThat(group.domain().walls()).hasSize(4);
    assertThat(group.stabilizer()).hasSize(1);
  }

  @Test
  void theCubeOfFourThreeFiveHasTheKnownSpheres() {
    double square = 1 + 1 / Math.cos(Math.toRadians(72));
    double nearest = Math.sqrt(square) - Math.sqrt(square - 1);
    for (Wall wall : new CoxeterSymbol(4, 3, 5).group(HYPERBOLIC).domain().walls()) {
      Vec3 axis = wall.plane().xyz().unit();
      Vec4 point = Vec4.of(HYPERBOLIC, Point.ORIGIN.plus(axis.times(nearest)));

      assertThat(Point.ORIGIN.plus(axis).magnitude()).isCloseTo(1, within(1e-12));
      assertThat(wall.plane().dot(point)).isCloseTo(0, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"5,3,3,120", "3,3,5,600", "4,3,3,8", "3,4,3,24", "3,3,3,5"})
  void aRegularPolytopeHasItsNumberOfCells(int p, int q, int r, int cells) {
    assertThat(new CoxeterSymbol(p, q, r).group(Metric.spherical(2)).within(Math.PI))
        .hasSize(cells);
  }

  @Test
  void skewLatticeVectorsAreReducedToTheVoronoiCell() {
    for (double scale : new double[] {1e-6, 1, 1e5}) {
      List<Isometry> bodyCentred = new ArrayList<>();
      for (int[] v : new int[][] {{2, 0, 0}, {14, 2, 0}, {11, 7, 1}}) {
        bodyCentred.add(shift(FLAT, scale * v[0], scale * v[1], scale * v[2]));
      }
      DiscreteGroup group = DiscreteGroup.generatedBy(FLAT, bodyCentred);
      Skeleton cell = DomainSkeleton.of(group);

      assertThat(group.inradius()).isCloseTo(scale * Math.sqrt(3) / 2, within(1e-9 * scale));
      assertThat(List.of(cell.vertices().size(), cell.edges().size(), cell.faces().size()))
          .containsExactly(24, 36, 14);
    }
  }

  @Test
  void rodsSlabsAndSchottkyGroupsHaveOpenDomains() {
    Isometry offAxis = shift(FLAT, 0.3, 0.1, 0);
    Isometry screw = turn(FLAT, Z, 137.5077).then(shift(FLAT, 0, 0, 0.2));

    assertThat(checked(FLAT, List.of(screw)).domain().walls()).hasSize(2);
    assertThat(checked(FLAT, List.of(offAxis.then(screw).then(offAxis.inverse()))).domain().walls())
        .hasSizeGreaterThan(4);
    assertThat(checked(FLAT, List.of(shift(FLAT, 1, 0, 0), turn(FLAT, Z, 60))).domain().walls())
        .hasSize(6);
    assertThat(
            checked(HYPERBOLIC, List.of(shift(HYPERBOLIC, 0.8, 0, 0), shift(HYPERBOLIC, 0, 0.8, 0)))
                .domain()
                .walls())
        .hasSize(4);
  }

  @Test
  void theFigureEightKnotGroupHasCusps() {
    DiscreteGroup group =
        checked(
            HYPERBOLIC,
            List.of(
                Generators.ofMobius(
                    HYPERBOLIC, Complex.ONE, Complex.ONE, Complex.ZERO, Complex.ONE),
                Generators.ofMobius(
                    HYPERBOLIC,
                    Complex.ONE,
                    Complex.ZERO,
                    new Complex(0.5, -Math.sqrt(0.75)),
                    Complex.ONE)));
    Skeleton cell = DomainSkeleton.of(group);

    assertThat(group.stabilizer()).hasSize(1);
    assertThat(cell.vertices()).anyMatch(vertex -> ProjectiveModel.isIdeal(HYPERBOLIC, vertex));
    assertThat(cell.vertices().size() - cell.edges().size() + cell.faces().size()).isEqualTo(2);
  }

  @Test
  void aRotationByTwoThirteenthsGivesAWedgeOfOneThirteenth() {
    Isometry away = shift(FLAT, 1, 0, 0);
    Isometry rotation = away.then(turn(FLAT, Z, 720.0 / 13)).then(away.inverse());

    assertThat(checked(FLAT, List.of(rotation)).inradius())
        .isCloseTo(Math.sin(Math.PI / 13), within(1e-9));
  }

  @Test
  void roundedGeneratorsAreAcceptedAndTheirErrorIsReported() {
    DiscreteGroup group =
        DiscreteGroup.generatedBy(
            FLAT, List.of(shift(FLAT, 1, 0, 0), shift(FLAT, 0.5, 0.866, 0), turn(FLAT, Z, 60)));

    assertThat(group.domain().walls()).hasSize(6);
    assertThat(group.error()).isBetween(1e-5, 1e-3);
  }

  @Test
  void groupsThatAreNotDiscreteAreRefused() {
    Isometry away = shift(FLAT, 1, 0, 0);
    Metric sphere = Metric.spherical(1);
    List<List<Isometry>> dense =
        List.of(
            List.of(away, shift(FLAT, Math.sqrt(2), 0, 0)),
            List.of(away, turn(FLAT, Z, 72)),
            List.of(turn(FLAT, Z, Math.toDegrees(1))),
            List.of(away.then(turn(FLAT, Z, Math.toDegrees(1))).then(away.inverse())),
            List.of(turn(FLAT, Z, 72), turn(FLAT, new Vec3(1, 0, 0), 90)),
            List.of(shift(HYPERBOLIC, 0.3, 0, 0), shift(HYPERBOLIC, 0, 0.3, 0)),
            List.of(
                shift(HYPERBOLIC, 0.6, 0, 0),
                shift(HYPERBOLIC, 0, 0.6, 0),
                shift(HYPERBOLIC, 0, 0, 0.6)),
            List.of(shift(sphere, 0.3, 0, 0)),
            List.of(shift(sphere, 1, 0, 0), turn(sphere, new Vec3(1, 2, 3), 120)));
    for (List<Isometry> generators : dense) {
      assertThatThrownBy(
              () -> DiscreteGroup.generatedBy(generators.get(0).metric(), generators),
              "case %d",
              dense.indexOf(generators))
          .hasMessageContaining("no discrete group");
    }
  }
}
