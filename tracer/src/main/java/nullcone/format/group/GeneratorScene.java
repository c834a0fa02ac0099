package nullcone.format.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.DomainSkeleton;
import nullcone.conformal.group.Skeleton;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.format.SceneException;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.image.DisplayTransform;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.Fog;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Look;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Scene;
import nullcone.scene.Space;
import nullcone.scene.Texture;
import nullcone.scene.geodesic.GeodesicSolids;
import nullcone.scene.tiling.Honeycomb;
import nullcone.scene.tiling.Tiling;

/** The picture of a file of generators alone: the tiling by its cells, seen from inside one. */
public final class GeneratorScene {
  private static final Rgb HAZE = Rgb.ofSrgb(0x0b1020);

  /** The colours of the pairs of faces. */
  private static final List<Material> FACES =
      IntStream.of(0xe0533d, 0xf0a830, 0x3fae8c, 0x3f8fd8, 0x9a6bd0, 0xe57fa8, 0xa8c84a, 0x45c4d8)
          .mapToObj(GeneratorScene::paint)
          .toList();

  private GeneratorScene() {}

  /** Reads a file of Curved Spaces or of SnapPy as a whole scene. */
  public static Scene read(SourceFile source) throws SceneException {
    GeneratorFile file = GeneratorFile.read(source);
    DiscreteGroup group = file.group(new Metric(file.curvature(), 1));
    try {
      return scene(source, group);
    } catch (IllegalArgumentException e) {
      throw source.error("the cells of this group cannot be drawn: " + e.getMessage());
    }
  }

  private static Scene scene(SourceFile source, DiscreteGroup group) throws SceneException {
    Metric metric = group.metric();
    double size = Math.min(group.inradius(), metric.isFlat() ? Double.POSITIVE_INFINITY : 1);
    SceneBuilder parts = new SceneBuilder(source);
    Location top = new Location.At(1, 1);
    Skeleton cell = DomainSkeleton.of(group);
    Tiling tiling = new Tiling(group);
    Versor frame = Versor.IDENTITY;
    if (cell.vertices().isEmpty()) {
      // A lens, a slab or a prism shows little of itself, so beads mark how the cells are turned.
      Vec3 axis =
          group.domain().walls().stream()
              .max(Comparator.comparingDouble(Wall::w))
              .map(wall -> wall.plane().xyz())
              .orElse(new Vec3(0, 0, 1));
      frame = Versor.frame(Point.ORIGIN, axis.length() > 0 ? axis : new Vec3(0, 0, 1));
      Model beads = beads(metric, metric.isFlat() ? 2 * size : 0.45).transformed(frame);
      parts.add(top, tiling.repeat(beads, any -> {}));
    }
    parts.add(top, cells(group, cell));
    parts.add(top, tiling.repeat(axes(metric, 0.16 * size), any -> {}));
    Point from = metric.along(Point.ORIGIN, new Vec3(0.32, 0.25, 0.9).unit(), 0.9 * size);
    Point at = metric.along(Point.ORIGIN, new Vec3(0.25, 0.12, -0.9).unit(), 0.6 * size);
    Camera camera =
        Camera.looking(frame.apply(from), frame.apply(at), frame.linear(new Vec3(0, 1, 0)), 75);
    double visibility =
        metric.isFlat() ? 7 * group.farthestWall() : metric.curvature() > 0 ? 2.5 : 3;
    Space space =
        new Space(
            metric,
            group.domain(),
            metric.curvature() > 0
                ? Math.PI
                : Math.min(3.5 * visibility, Tiling.usualRange(group)));
    return new Scene(
            ImageSettings.DEFAULT
                .withSize(900, 600)
                .withSamples(4)
                .withLook(Look.DEFAULT.withExposure(0.5)),
            camera,
            Lighting.studio(camera).withBackground(Gradient.of(HAZE)),
            parts.geometry(),
            parts.materialTable(),
            DisplayTransform.srgb(),
            parts.contents())
        .with(space)
        .with(new Fog(HAZE, visibility));
  }

  private static Model cells(DiscreteGroup group, Skeleton cell) {
    double radius = 0.6 * Honeycomb.usualRadius(group, cell);
    // The faces of a cell of infinite volume would hide everything. It fails Euler's formula.
    int euler = cell.vertices().size() - cell.edges().size() + cell.faces().size();
    boolean open = group.metric().curvature() < 0 && euler < 2;
    List<Material> ivory = List.of(paint(0xefe6d2));
    return new Honeycomb(
            new Honeycomb.Parts(radius, ivory),
            new Honeycomb.Parts(2.5 * radius, ivory),
            cell.vertices().isEmpty() || open ? null : new Honeycomb.Parts(radius / 2, FACES),
            0.9)
        .periodicDomain(group, cell);
  }

  /** Two rings of beads around the z axis, coloured by their angle. */
  private static Model beads(Metric metric, double radius) {
    List<Model> beads = new ArrayList<>();
    for (int ring = 1; ring <= 2; ring++) {
      int count = 2 * ring * FACES.size();
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * i / count;
        Point center =
            metric.along(
                Point.ORIGIN, new Vec3(Math.cos(angle), Math.sin(angle), 0), ring * radius);
        beads.add(
            GeodesicSolids.ball(metric, center, 0.16 * radius).painted(FACES.get(i / (2 * ring))));
      }
    }
    return Model.group(beads);
  }

  /** A ball with a red, a green and a blue arm, which shows how each cell is turned or mirrored. */
  private static Model axes(Metric metric, double length) {
    List<Model> parts = new ArrayList<>();
    parts.add(GeodesicSolids.ball(metric, Point.ORIGIN, 0.5 * length).painted(paint(0xf4f1ea)));
    int[] colors = {0xe03a2f, 0x39b04a, 0x2f6fe0};
    for (int i = 0; i < 3; i++) {
      Vec3 axis = new Vec3(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0);
      Point center = metric.along(Point.ORIGIN, axis, 0.65 * length);
      parts.add(GeodesicSolids.ball(metric, center, 0.27 * length).painted(paint(colors[i])));
    }
    return Model.group(parts);
  }

  private static Material paint(int color) {
    return new Material.Phong(new Texture.Plain(Rgb.ofSrgb(color)), Rgb.grey(0.05), 40, Rgb.BLACK);
  }
}
