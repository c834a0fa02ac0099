package nullcone.shape.molecular;

import static nullcone.shape.molecular.RayCaster.PROBE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.molecular.RayCaster.Crossing;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The surface against closed forms, and against a probe that is placed by brute force. */
class SolventExcludedSurfaceTest {
  /** The radii are perturbed by up to 1.4e-7, which a narrow neck magnifies. */
  private static final double EXACT = 1e-5;

  private static final Vec3 X = new Vec3(1, 0, 0);
  private static final Vec3 Z = new Vec3(0, 0, 1);

  /** The last two pairs have a torus that crosses its axis, and are too far apart for any torus. */
  @ParameterizedTest
  @CsvSource({"1.7, 1.7, 1.5", "1.2, 1.8, 1.0", "1.5, 1.9, 4.5", "1.7, 1.5, 5.7", "1.7, 1.5, 6.1"})
  void twoAtomsHaveTheProfileOfThreeCircles(double r1, double r2, double apart) {
    RayCaster surface =
        RayCaster.ofSurface(List.of(new Sphere(0, 0, 0, r1), new Sphere(apart, 0, 0, r2)));
    double probeX = (apart * apart + square(r1 + PROBE) - square(r2 + PROBE)) / (2 * apart);
    double probeY = Math.sqrt(square(r1 + PROBE) - square(probeX));
    Random random = new Random(1);
    for (double x = 0.013 - r1 - 1; x < apart + r2 + 1; x += 0.05) {
      double expected =
          Math.sqrt(Math.max(0, Math.max(r1 * r1 - x * x, r2 * r2 - square(x - apart))));
      if (probeY > 0
          && x > probeX * r1 / (r1 + PROBE)
          && x < apart - (apart - probeX) * r2 / (r2 + PROBE)) {
        expected = probeY - Math.sqrt(PROBE * PROBE - square(x - probeX));
      }
      List<Crossing> found =
          surface.through(new Point(x, 0, 0), X.cross(RayCaster.direction(random)).unit());
      assertThat(found).as("at x = %s", x).hasSize(expected > 0 ? 2 : 0);
      for (Crossing crossing : found) {
        assertThat(Math.hypot(crossing.point().y(), crossing.point().z()))
            .isCloseTo(expected, within(EXACT));
      }
    }
  }

  /** The probes above and below the wider triangles overlap, and leave a hole with a sharp rim. */
  @ParameterizedTest
  @ValueSource(doubles = {1.0, 2.2, 2.7, 2.8, 3.0})
  void threeAtomsHaveADimpleOnEachSide(double circumradius) {
    RayCaster surface = RayCaster.ofSurface(ring(3, circumradius, 1.7));
    double height = Math.sqrt(square(1.7 + PROBE) - square(circumradius));
    double inradius = circumradius / 2 * PROBE / (1.7 + PROBE);
    for (double offset = 0; offset < inradius; offset += 0.02) {
      double expected = height - Math.sqrt(PROBE * PROBE - offset * offset);
      Point foot = new Point(offset * Math.cos(100 * offset), offset * Math.sin(100 * offset), 0);
      List<Crossing> found = surface.through(foot, Z);
      assertThat(found).as("at %s", foot).hasSize(expected > 0 ? 2 : 0);
      for (Crossing crossing : found) {
        Point probe = new Point(0, 0, crossing.enters() ? -height : height);
        assertThat(crossing.point().z())
            .isCloseTo(crossing.enters() ? -expected : expected, within(EXACT));
        assertThat(crossing.normal().minus(probe.minus(crossing.point()).unit()).length())
            .isLessThan(EXACT);
      }
    }
  }

  static Stream<Named<List<Sphere>>> awkwardMolecules() {
    List<Sphere> doubled = new ArrayList<>(ring(5, 2, 1.6));
    doubled.addAll(ring(5, 2, 1.6));
    doubled.addAll(ring(5, 2, 1.2));
    doubled.addAll(ring(5, 2 + 1e-9, 1.6));
    List<Sphere> benzene = new ArrayList<>(ring(6, 1.39, 1.7));
    benzene.addAll(ring(6, 2.48, 1.2));
    double sharing = Math.sqrt(square(3.1) + 4) - PROBE;
    return Stream.of(
        Named.of("one atom", List.of(new Sphere(1, 2, 3, 1.5))),
        Named.of("coincident atoms", doubled),
        Named.of("benzene", benzene),
        Named.of("a ring whose probes overlap", ring(8, 2.9, 1.7)),
        Named.of("a ring that the probe passes", ring(12, 3.3, 1.7)),
        Named.of("a line", lattice(6, 1, 1, 1.3, 1.7)),
        Named.of(
            "three spheres through one circle",
            List.of(
                new Sphere(-2, 0, 0, sharing),
                new Sphere(0, 0, 0, 1.7),
                new Sphere(2, 0, 0, sharing))),
        Named.of("a square sheet", lattice(4, 4, 1, 3, 1.5)),
        Named.of("a cubic crystal", lattice(4, 4, 4, 2.8, 1.5)),
        Named.of("a crystal with cavities", lattice(3, 3, 3, 3.6, 1.5)),
        Named.of("a porous crystal", lattice(3, 3, 3, 4.4, 1.5)),
        Named.of(
            "a crystal far from the origin",
            lattice(3, 3, 3, 2.8, 1.5).stream()
                .map(s -> new Sphere(s.x() + 9000, s.y() - 7000, s.z(), s.radius()))
                .toList()),
        Named.of("a dense cloud", cloud(150, 7, 1.2, 1.9)),
        Named.of("a loose cloud", cloud(120, 11, 1.2, 1.9)),
        Named.of("a cloud of many sizes", cloud(60, 10, 0.05, 4)));
  }

  @ParameterizedTest
  @MethodSource("awkwardMolecules")
  void theSurfaceIsClosedAndIsWhereAProbeStops(List<Sphere> atoms) {
    compareWithBruteForce(atoms, 150);
  }

  @Test
  void aProteinIsClosedAndIsWhereAProbeStops() throws IOException {
    Path file = Scenes.corpus("molecules/4hhb.pdb");
    Map<Character, Double> radii = Map.of('N', 1.55, 'O', 1.52, 'S', 1.8);
    compareWithBruteForce(
        Files.readAllLines(file).stream()
            .filter(line -> line.startsWith("ATOM"))
            .map(
                line ->
                    new Sphere(
                        column(line, 30),
                        column(line, 38),
                        column(line, 46),
                        radii.getOrDefault(line.charAt(77), 1.7)))
            .toList(),
        150);
  }

  private static double column(String line, int start) {
    return Double.parseDouble(line.substring(start, start + 8));
  }

  private static void compareWithBruteForce(List<Sphere> atoms, int rays) {
    RayCaster surface = RayCaster.ofSurface(atoms);
    BruteForceProbe probe = new BruteForceProbe(atoms);
    Random random = new Random(2);
    for (int i = 0; i < rays; i++) {
      Sphere target = atoms.get(random.nextInt(atoms.size()));
      Vec3 direction = RayCaster.direction(random);
      double offset = random.nextDouble(target.radius() + 1);
      List<Crossing> found =
          surface.through(
              target.center().plus(RayCaster.direction(random).times(offset)), direction);
      assertThat(found.size()).isEven().isGreaterThanOrEqualTo(offset < target.radius() ? 2 : 0);
      for (int k = 0; k < found.size(); k++) {
        Crossing crossing = found.get(k);
        assertThat(crossing.enters()).as("entries and exits alternate").isEqualTo(k % 2 == 0);
        assertThat(probe.clearance(crossing.point().plus(crossing.normal().times(PROBE))))
            .as("the probe at %s touches an atom", crossing)
            .isCloseTo(0, within(EXACT));
        assertExcluded(probe, crossing.point());
        if (k > 0) {
          double back = random.nextDouble() * (found.get(k - 1).distance() - crossing.distance());
          Point between = crossing.point().plus(direction.times(back));
          if (crossing.enters()) {
            assertThat(probe.placeWithin(between, PROBE + EXACT)).isPresent();
          } else {
            assertExcluded(probe, between);
          }
        }
      }
    }
  }

  private static void assertExcluded(BruteForceProbe probe, Point point) {
    assertThat(probe.placeWithin(point, PROBE - EXACT).filter(probe::escapes))
        .as("a probe from outside that covers %s", point)
        .isEmpty();
  }

  /** Rays along a crystal's axes and diagonals run exactly through the seams between patches. */
  @Test
  void noRayPassesThroughASeam() {
    RayCaster surface = RayCaster.ofSurface(lattice(4, 4, 2, 3, 1.5));
    for (double x = 0; x <= 9; x += 0.375) {
      for (double y = 0; y <= 9; y += 0.375) {
        assertThat(surface.through(new Point(x, y, 0), Z))
            .extracting(Crossing::enters)
            .containsExactly(true, false);
      }
    }
  }

  @Test
  void aClosedShellHidesItsInsideAndWhatIsInIt() {
    List<Sphere> atoms = new ArrayList<>(shell(14, 500));
    atoms.addAll(shell(6, 100));
    atoms.add(new Sphere(0, 0, 0, 1));
    atoms.add(new Sphere(0, 0, 30, 1));
    atoms.add(new Sphere(0, 0, -30, 1));
    atoms.add(new Sphere(0, 0, -31, 1));
    assertThat(RayCaster.ofSurface(atoms).through(new Point(0.01, 0.02, 0), Z))
        .extracting(crossing -> Math.round(crossing.point().z() / 15))
        .containsExactly(-2L, -2L, -1L, 1L, 2L, 2L);
  }

  @Test
  void anOpenShellShowsItsInsideAndWhatIsInIt() {
    List<Sphere> atoms = new ArrayList<>(shell(14, 500));
    atoms.removeIf(atom -> atom.x() > 13.3);
    atoms.addAll(shell(6, 100));
    atoms.add(new Sphere(0, 0, 0, 1));
    assertThat(RayCaster.ofSurface(atoms).through(new Point(0.01, 0.02, 0), Z)).hasSize(6);
  }

  /** A large atom with small ones stuck on it has one face with many separate edges. */
  @Test
  void separateEdgesOfOneFaceAreAllOutside() {
    List<Sphere> atoms = new ArrayList<>(shell(12, 20));
    atoms.add(new Sphere(0, 0, 0, 12));
    shell(6, 100).forEach(s -> atoms.add(new Sphere(s.x() + 40, s.y(), s.z(), s.radius())));
    compareWithBruteForce(atoms.subList(0, 21), 50);
    assertThat(
            new SolventExcludedSurface(atoms, PROBE)
                .patches().stream().map(SolventExcludedSurface.Patch::atom))
        .containsAll(IntStream.range(0, atoms.size()).boxed().toList());
  }

  @Test
  void theAtomsNearAPatchIncludeTheNearestToEachPoint() {
    List<Sphere> atoms = cloud(60, 7, 1.0, 2.2);
    SolventExcludedSurface surface = new SolventExcludedSurface(atoms, PROBE);
    Random random = new Random(3);
    int checked = 0;
    for (SolventExcludedSurface.Patch patch : surface.patches()) {
      RayCaster one = new RayCaster(List.of(patch.shape()));
      for (Crossing crossing :
          one.through(patch.shape().bounds().center(), RayCaster.direction(random))) {
        List<Double> gaps =
            atoms.stream()
                .map(a -> a.center().minus(crossing.point()).length() - a.radius())
                .toList();
        assertThat(surface.atomsNear(patch)).contains(gaps.indexOf(Collections.min(gaps)));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(200);
  }

  @Test
  void aSaddleIsTheSameAsATrimmedTorus() {
    List<SaddlePatch> saddles =
        new SolventExcludedSurface(cloud(30, 8, 1.2, 1.9), PROBE)
            .patches().stream()
                .map(SolventExcludedSurface.Patch::shape)
                .filter(SaddlePatch.class::isInstance)
                .map(SaddlePatch.class::cast)
                .toList();
    Random random = new Random(4);
    int twice = 0;
    for (SaddlePatch saddle : saddles) {
      RayCaster fast = new RayCaster(List.of(saddle));
      RayCaster general = new RayCaster(List.of(saddle.trimmedTorus(Versor.IDENTITY)));
      for (int i = 0; i < 100; i++) {
        Point point = saddle.bounds().center().plus(RayCaster.direction(random).times(0.4));
        Vec3 direction = RayCaster.direction(random);
        List<Crossing> expected = general.through(point, direction);
        assertSame(fast.through(point, direction), expected);
        twice += expected.size() > 1 ? 1 : 0;
      }
    }
    assertThat(twice).isGreaterThan(100);
  }

  private static void assertSame(List<Crossing> found, List<Crossing> expected) {
    assertThat(found).hasSameSizeAs(expected);
    for (int k = 0; k < found.size(); k++) {
      assertThat(found.get(k).distance()).isCloseTo(expected.get(k).distance(), within(1e-8));
      assertThat(found.get(k).normal().minus(expected.get(k).normal()).length()).isLessThan(1e-6);
    }
  }

  static Stream<Versor> versors() {
    return Stream.of(
        Versor.rotation(new Vec3(1, 2, 3), 1, new Point(4, 0, 1))
            .then(Versor.dilation(0.3, Point.ORIGIN)),
        Versor.reflection(new Point(1, 1, 0), new Vec3(0, 0.6, 0.8)),
        Versor.inversion(new Sphere(15, 0, 0, 12)));
  }

  @ParameterizedTest
  @MethodSource("versors")
  void theImageUnderAVersorIsClosedAndMapsBackToTheSurface(Versor versor) {
    List<Sphere> atoms = cloud(15, 5, 1.2, 1.9);
    RayCaster image =
        new RayCaster(
            new SolventExcludedSurface(atoms, PROBE)
                .patches().stream()
                    .flatMap(patch -> patch.shape().images(versor).stream())
                    .toList());
    BruteForceProbe probe = new BruteForceProbe(atoms);
    Random random = new Random(5);
    for (int i = 0; i < 60; i++) {
      List<Crossing> found =
          image.through(versor.apply(atoms.get(i % 15).center()), RayCaster.direction(random));
      assertThat(found.size()).isEven().isPositive();
      for (int k = 0; k < found.size(); k++) {
        Point source = versor.inverse().apply(found.get(k).point());
        assertThat(found.get(k).enters()).isEqualTo(k % 2 == 0);
        assertThat(probe.placeWithin(source, PROBE + EXACT)).isPresent();
        assertExcluded(probe, source);
      }
    }
  }

  @Test
  void particlesThatAreFarSmallerThanTheProbeAreRefused() {
    assertThatThrownBy(() -> new SolventExcludedSurface(cloud(3000, 0.5, 0.01, 0.02), PROBE))
        .hasMessageContaining("2999 others within reach");
  }

  private static double square(double value) {
    return value * value;
  }

  private static List<Sphere> ring(int count, double circumradius, double radius) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 2 * Math.PI * i / count)
        .mapToObj(
            angle ->
                new Sphere(
                    circumradius * Math.cos(angle), circumradius * Math.sin(angle), 0, radius))
        .toList();
  }

  private static List<Sphere> lattice(int nx, int ny, int nz, double spacing, double radius) {
    return IntStream.range(0, nx * ny * nz)
        .mapToObj(
            i ->
                new Sphere(
                    spacing * (i % nx), spacing * (i / nx % ny), spacing * (i / nx / ny), radius))
        .toList();
  }

  private static List<Sphere> cloud(int count, double size, double smallest, double largest) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Sphere(
                    Point.ORIGIN.plus(
                        RayCaster.direction(random).times(size * Math.cbrt(random.nextDouble()))),
                    random.nextDouble(smallest, largest)))
        .toList();
  }

  /** Atoms spread evenly over a sphere, along a Fibonacci spiral. */
  private static List<Sphere> shell(double radius, int count) {
    List<Sphere> atoms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double z = 1 - (2 * i + 1.0) / count;
      double across = radius * Math.sqrt(1 - z * z);
      atoms.add(
          new Sphere(
              across * Math.cos(2.39996 * i), across * Math.sin(2.39996 * i), radius * z, 1.7));
    }
    return atoms;
  }
}
