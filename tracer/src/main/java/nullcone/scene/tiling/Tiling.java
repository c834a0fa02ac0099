package nullcone.scene.tiling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nullcone.conformal.Metric;
import nullcone.conformal.Sphere;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.PointIndex;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.scene.graph.ModelNodes;
import nullcone.scene.graph.Placement;
import nullcone.scene.graph.StaticModel;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Replaces objects by those of their images under a group that meet its fundamental domain. Rays
 * fold back into the domain, so these are all that a picture needs. Each image is whole, so that a
 * solid keeps its inside.
 */
public final class Tiling {
  /** In flat space, balls with more images than this are instanced, not repeated one by one. */
  private static final int MAX_SEPARATE_BALLS = 300_000;

  /** The most shapes that the images of one object may have, unless they are instances. */
  private static final long MAX_COPIED_SHAPES = 10_000_000;

  private final DiscreteGroup group;
  private final Metric metric;

  /** The repeated form of each part of a film that does not move. */
  private final Map<StaticModel, Model> still = new WeakHashMap<>();

  /** The centres of the balls that were last placed, and the builder that has them. */
  private final Map<BallKind, PointIndex<Sphere>> balls = new HashMap<>();

  private Geometry.@Nullable Builder ballsOwner;

  private record BallKind(int material, long roundedLogRadius) {}

  /** A model that already holds each of its images that meets the domain. */
  record Periodic(Model model) implements Model {
    @Override
    public long place(Placement placement) {
      model.place(placement);
      return 1;
    }

    @Override
    public double size() {
      return model.size();
    }
  }

  private record Repeated(Tiling tiling, Model model, Consumer<String> warnings) implements Model {
    @Override
    public long place(Placement placement) {
      return tiling.place(model, UnaryOperator.identity(), placement, warnings);
    }

    @Override
    public double size() {
      return model.size();
    }
  }

  /** The tiling by a group. */
  public Tiling(DiscreteGroup group) {
    this.group = group;
    metric = group.metric();
  }

  /** How far rays go unless the scene says: once around the 3-sphere, or until cells are tiny. */
  public static double usualRange(DiscreteGroup group) {
    int curvature = group.metric().curvature();
    return curvature > 0 ? 2 * Math.PI : curvature < 0 ? 8 : 60 * group.farthestWall();
  }

  /** The greatest range, which keeps the number of folds of one ray within reason. */
  public static double maxRange(DiscreteGroup group) {
    return group.metric().isFlat() ? 20_000 * group.farthestWall() : 1000;
  }

  /** The images of a model that meet the domain. It counts as the same number of objects. */
  public Model repeat(Model model, Consumer<String> warnings) {
    return new Repeated(this, model, warnings);
  }

  /** Takes a group apart, so that each member is repeated only as far as it reaches. */
  private long place(
      Model model, UnaryOperator<Model> context, Placement placement, Consumer<String> warnings) {
    if (model instanceof ModelNodes.Group members) {
      long count = 0;
      for (Model member : members.members()) {
        count += place(member, context, placement, warnings);
      }
      return count;
    }
    if (model instanceof ModelNodes.Painted painted) {
      return place(
          painted.model(),
          part -> context.apply(new ModelNodes.Painted(part, painted.paint())),
          placement,
          warnings);
    }
    if (model instanceof ModelNodes.Transformed moved) {
      return place(
          moved.model(),
          part -> context.apply(part.transformed(moved.versor())),
          placement,
          warnings);
    }
    Model part = context.apply(model);
    if (model instanceof StaticModel kept) {
      return part == model
          ? still
              .computeIfAbsent(kept, key -> repeat(key.model(), warnings).still())
              .place(placement)
          : place(kept.model(), context, placement, warnings);
    }
    return isPeriodic(part) ? part.place(placement) : placeImages(part, placement, warnings);
  }

  private static boolean isPeriodic(Model model) {
    return model instanceof Periodic
        || (model instanceof ModelNodes.Painted painted && isPeriodic(painted.model()));
  }

  private long placeImages(Model part, Placement placement, Consumer<String> warnings) {
    Geometry.Builder trial = new Geometry.Builder();
    long count = part.place(Placement.top(placement.materialTable(), trial));
    Geometry geometry = trial.build();
    if (placeBalls(geometry, placement)) {
      return count;
    }
    if (!metric.isFlat() && hasInstance(geometry)) {
      // A trimmed model is never instanced, so each of its shapes can be examined.
      trial = new Geometry.Builder();
      part.trimmed(Bounds.EVERYTHING).place(Placement.top(placement.materialTable(), trial));
      geometry = trial.build();
    }
    List<Isometry> elements = elements(part, geometry, warnings);
    boolean instanced = metric.isFlat() && geometry.boundedSize() == geometry.size();
    if (!instanced && (long) elements.size() * geometry.size() > MAX_COPIED_SHAPES) {
      throw new IllegalArgumentException(
          "the space's group needs %d copies of this object's %d shapes, which is more than %d in all; make it smaller or simpler"
              .formatted(elements.size(), geometry.size(), MAX_COPIED_SHAPES));
    }
    Model source = instanced && elements.size() > 1 ? part.shared() : part;
    elements.forEach(element -> image(source, element).place(placement));
    return count;
  }

  private static boolean hasInstance(Geometry geometry) {
    return IntStream.range(0, geometry.size()).anyMatch(shape -> geometry.instance(shape) != null);
  }

  private Model image(Model model, Isometry element) {
    return element.difference(Isometry.identity(metric)) < 1e-12
        ? model
        : model.transformed(element.orthonormalized().toVersor());
  }

  /** One element for each different image of an object that meets the domain. */
  private List<Isometry> elements(Model part, Geometry geometry, Consumer<String> warnings) {
    CellCover cover = new CellCover(group, geometry, part.landmarks());
    List<Isometry> elements = new ArrayList<>();
    for (Isometry cell : cover.cells()) {
      group.stabilizer().forEach(turn -> elements.add(cell.then(turn)));
    }
    if (elements.isEmpty()) {
      warnings.accept("no part of this object was found in the space, so it is left out");
      return elements;
    }
    // Of the images that coincide, the one that is moved least keeps its texture.
    Isometry identity = Isometry.identity(metric);
    elements.sort(Comparator.comparingDouble(identity::difference));
    List<Isometry> far = cover.farCells();
    Symmetries symmetries = new Symmetries(group, geometry);
    List<Isometry> distinct = symmetries.distinct(elements, !far.isEmpty());
    if (!far.stream().allMatch(cell -> symmetries.isAmong(cell, distinct))) {
      warnings.accept(
          "this object runs off towards infinity without repeating itself under the group, so the images of its far parts are left out");
    }
    return distinct;
  }

  /** Repeats each ball by itself, if the object is nothing but balls, and returns whether it is. */
  private boolean placeBalls(Geometry geometry, Placement placement) {
    int count = geometry.size();
    if (geometry.spheres() < count
        || (metric.isFlat() && (long) count * group.stabilizer().size() > MAX_SEPARATE_BALLS)
        || IntStream.range(0, count)
            .anyMatch(i -> TrueBall.of(metric, geometry.ball(i)).isEmpty())) {
      return false;
    }
    if (placement.shapes() != ballsOwner) {
      ballsOwner = placement.shapes();
      balls.clear();
    }
    int before = placement.shapes().size();
    for (int shape = 0; shape < count; shape++) {
      placeBall(geometry.ball(shape), geometry.material(shape), placement);
      if (placement.shapes().size() - before > MAX_COPIED_SHAPES) {
        throw new IllegalArgumentException(
            "the space's group needs more than %d copies of these balls; use fewer"
                .formatted(MAX_COPIED_SHAPES));
      }
    }
    return true;
  }

  private void placeBall(Sphere sphere, int material, Placement placement) {
    TrueBall ball = TrueBall.of(metric, sphere).orElseThrow();
    Model model = Solids.ball(sphere);
    Placement painted = placement.painted(placement.materialTable().materials().get(material));
    Vec4 center = Vec4.of(metric, ball.center());
    PointIndex<Sphere> placed =
        balls.computeIfAbsent(
            new BallKind(material, Math.round(1e4 * Math.log(ball.radius()))),
            any -> new PointIndex<>());
    double tolerance = 1e-3 * Math.min(ball.radius(), group.inradius()) + 10 * group.error();
    for (Isometry cell : group.cellsMeeting(ball.center(), ball.radius())) {
      for (Isometry turn : group.stabilizer()) {
        Isometry element = cell.then(turn);
        if (placed.add(element.apply(center), tolerance, sphere)) {
          image(model, element).place(painted);
        }
      }
    }
  }
}
