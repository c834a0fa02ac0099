package nullcone.shading.medium;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.scene.Scene;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Instance;
import nullcone.shape.solid.SolidTable;
import org.jspecify.annotations.Nullable;

/** What all the threads of a render share about a scene's transparent materials and solids. */
public final class SceneMedia {
  final Geometry geometry;
  final Point camera;
  final Metric metric;
  final boolean tiled;
  private final @Nullable Medium[] media;
  private final Map<Geometry, SolidTable> solids;
  private final Function<Geometry, SolidTable> analyse;
  private @Nullable MediumStack aroundCamera;

  private SceneMedia(Scene scene, Map<Geometry, SolidTable> solids) {
    this.solids = solids;
    geometry = scene.geometry();
    camera = scene.camera().from();
    metric = scene.space().metric();
    tiled = scene.space().domain() != null;
    @Nullable Medium[] all =
        scene.materialTable().materials().stream()
            .map(material -> material.finish().isTransparent() ? new Medium(material) : null)
            .toArray(Medium[]::new);
    media = all;
    analyse =
        shapes ->
            new SolidTable(
                shapes, material -> material == Instance.INHERITED || isGlass(all[material]));
  }

  /** The media of a scene, or null if light passes through none of its materials. */
  public static @Nullable SceneMedia of(Scene scene) {
    return scene.materialTable().hasTransparency()
        ? new SceneMedia(scene, new ConcurrentHashMap<>())
        : null;
  }

  /** The media of a scene that has the same shapes and materials, and so the same solids. */
  public SceneMedia seenIn(Scene scene) {
    return new SceneMedia(scene, solids);
  }

  private static boolean isGlass(@Nullable Medium medium) {
    return medium != null && medium.isGlass;
  }

  /** The medium behind a hit's surface, or null if the surface is opaque. */
  @Nullable Medium medium(Hit hit) {
    return media[hit.material()];
  }

  /** The solids of the geometry that holds a hit's shape, which is analysed when first hit. */
  SolidTable solids(Hit hit) {
    Geometry shapes = hit.localGeometry(geometry);
    SolidTable known = solids.get(shapes);
    return known != null ? known : solids.computeIfAbsent(shapes, analyse);
  }

  /** The solids that the camera is inside, which the first thread to ask works out. */
  synchronized MediumStack aroundCamera(Supplier<MediumStack> finder) {
    if (aroundCamera == null) {
      aroundCamera = finder.get();
    }
    return aroundCamera;
  }
}
