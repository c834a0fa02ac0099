package nullcone.scene.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.MaterialTable;
import nullcone.scene.Model;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import nullcone.shape.Instance;

/** One seed of an orbit, with the blades by which its images are recognised. */
final class OrbitSeed {
  final Model model;

  /** Seeds of one kind have the same type of shape and material, so their images may be merged. */
  final int kind;

  /** The blades that give a member its size and its place in the hash table. */
  final Surface[] landmarks;

  /** The landmarks and the midpoints of any edges. Members are equal if all of these agree. */
  final Surface[] blades;

  /** The number of shapes in a member that cannot share them. */
  final double shapes;

  /** Whether the seed can slide along itself, so that each member has landmarks of its own. */
  private final boolean slides;

  private OrbitSeed(
      Model model, int kind, Set<Surface> landmarks, Set<Surface> blades, double shapes) {
    this.model = model instanceof InstancedModel ? model : model.shared();
    this.kind = kind;
    this.landmarks = landmarks.toArray(new Surface[0]);
    this.blades = blades.toArray(new Surface[0]);
    this.shapes = shapes;
    List<Surface> known = model.size() == 1 ? model.landmarks() : List.of();
    slides =
        known.size() == landmarks.size()
            && known.stream().allMatch(OrbitSeed::isFinite)
            && !known.equals(model.landmarks(point -> Point.ORIGIN));
  }

  /** The landmarks, in the seed's frame, of the member with the flattened versor at an offset. */
  Surface[] landmarks(double[] versor, int at) {
    return slides
        ? model.landmarks(point -> OrbitVersors.preimage(versor, at, point)).toArray(Surface[]::new)
        : landmarks;
  }

  /** The blades of that member. */
  Surface[] blades(double[] versor, int at) {
    return slides ? landmarks(versor, at) : blades;
  }

  static List<OrbitSeed> of(Orbit orbit) {
    List<OrbitSeed> seeds = new ArrayList<>();
    Map<List<Object>, Integer> kinds = new HashMap<>();
    for (Model given : orbit.seeds()) {
      Model model = given instanceof Orbit inner ? inner.cached() : given;
      MaterialTable table = new MaterialTable();
      Geometry.Builder builder = new Geometry.Builder();
      model.place(Placement.shared(table, builder));
      Geometry geometry = builder.build();
      List<Surface> known = model.landmarks();
      boolean recognisable = !known.isEmpty() && known.stream().allMatch(OrbitSeed::isFinite);
      double rank = (double) seeds.size() / orbit.seeds().size();
      Set<Surface> landmarks =
          new LinkedHashSet<>(recognisable ? known : probes(geometry.bounds(), rank));
      Set<Surface> blades = new LinkedHashSet<>(landmarks);
      double shapes = countShapes(geometry, new IdentityHashMap<>());
      List<Object> kind = List.of(seeds.size());
      if (recognisable) {
        blades.addAll(edgeMidpoints(known, (int) model.size()));
        List<Material> materials =
            table.materials().stream()
                .map(material -> orbit.colors().isEmpty() ? material : material.colored(Rgb.WHITE))
                .toList();
        kind =
            List.of(
                landmarks.size(),
                blades.size(),
                model.size(),
                model.solid().isPresent(),
                materials);
      }
      int number = kinds.computeIfAbsent(kind, any -> seeds.size());
      seeds.add(new OrbitSeed(model, number, landmarks, blades, shapes));
    }
    return seeds;
  }

  boolean isSphere() {
    return blades.length == 1 && blades[0] instanceof Sphere;
  }

  private static boolean isFinite(Surface blade) {
    return !(blade instanceof Sphere sphere) || Double.isFinite(sphere.center().magnitude());
  }

  /**
   * Stands in for the landmarks of a seed whose symmetries are unknown: its bounding ball and three
   * unequal balls inside it, which only return to their places when the versor itself repeats.
   */
  private static List<Surface> probes(Bounds bounds, double rank) {
    Point center = bounds.isFinite() ? bounds.center() : Point.ORIGIN;
    double size = bounds.isFinite() ? bounds.diagonal().length() / 2 : 1;
    double small = size * (0.05 + 0.15 * rank);
    return List.of(
        new Sphere(center, size),
        new Sphere(center.plus(new Vec3(0.3 * size, 0, 0)), small),
        new Sphere(center.plus(new Vec3(0, 0.2 * size, 0)), 2 * small),
        new Sphere(center.plus(new Vec3(0, 0, 0.1 * size)), 3 * small));
  }

  /**
   * Corners alone do not say which are joined, or whether an inversion has bent the edges. The
   * landmarks of a polygon, a box or a fan of triangles are the corners of each face in turn.
   */
  private static List<Surface> edgeMidpoints(List<Surface> landmarks, int faces) {
    List<Point> corners = new ArrayList<>();
    for (Surface landmark : landmarks) {
      if (landmark instanceof Sphere sphere && sphere.radius() == 0) {
        corners.add(sphere.center());
      }
    }
    List<Surface> midpoints = new ArrayList<>();
    if (faces > 0 && corners.size() == landmarks.size() && corners.size() % faces == 0) {
      int sides = corners.size() / faces;
      for (int i = 0; i < corners.size(); i++) {
        Point a = corners.get(i);
        Point b = corners.get(i - i % sides + (i + 1) % sides);
        midpoints.add(new Sphere((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, (a.z() + b.z()) / 2, 0));
      }
    }
    return midpoints;
  }

  private static double countShapes(Geometry geometry, IdentityHashMap<Geometry, Double> known) {
    Double count = known.get(geometry);
    if (count == null) {
      double sum = 0;
      for (int shape = 0; shape < geometry.size(); shape++) {
        Instance instance = geometry.instance(shape);
        sum += instance == null ? 1 : countShapes(instance.geometry(), known);
      }
      count = sum;
      known.put(geometry, count);
    }
    return count;
  }
}
