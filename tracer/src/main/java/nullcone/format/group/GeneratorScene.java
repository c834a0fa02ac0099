package nullcone.format.group;

import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.DomainSkeleton;
import nullcone.conformal.group.Skeleton;
import nullcone.format.SceneException;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.image.DisplayTransform;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.Space;
import nullcone.scene.Texture;
import nullcone.scene.tiling.Honeycomb;
import nullcone.scene.tiling.Tiling;

/** The picture of a file of generators alone: the tiling by its cells, seen from inside one. */
public final class GeneratorScene {
  private GeneratorScene() {}

  /** Reads a file of Curved Spaces or of SnapPy as a whole scene. */
  public static Scene read(SourceFile source) throws SceneException {
    GeneratorFile file = GeneratorFile.read(source);
    Metric metric = new Metric(file.curvature(), 1);
    DiscreteGroup group = file.group(metric);
    Skeleton cell = DomainSkeleton.of(group);
    double radius = Honeycomb.usualRadius(group, cell);
    SceneBuilder parts = new SceneBuilder(source);
    Location top = new Location.At(1, 1);
    Honeycomb look =
        new Honeycomb(
            new Honeycomb.Parts(radius, List.of(paint(0xe8dcc4))),
            new Honeycomb.Parts(2 * radius, List.of(paint(0xc8402c))),
            null,
            0);
    parts.add(top, look.periodicDomain(group, cell));
    Point from = metric.along(Point.ORIGIN, new Vec3(0.3, 0.2, 0.9).unit(), 0.7 * group.inradius());
    Camera camera = Camera.looking(from, Point.ORIGIN, new Vec3(0, 1, 0), 75);
    return new Scene(
            ImageSettings.DEFAULT,
            camera,
            Lighting.sky(Gradient.of(Rgb.WHITE)),
            parts.geometry(),
            parts.materialTable(),
            DisplayTransform.srgb(),
            parts.contents())
        .with(new Space(metric, group.domain(), Tiling.usualRange(group)));
  }

  private static Material paint(int color) {
    return new Material.Phong(new Texture.Plain(Rgb.ofSrgb(color)), Rgb.grey(0.05), 40, Rgb.BLACK);
  }
}
