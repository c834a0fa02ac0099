package nullcone.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nullcone.conformal.Vec3;
import nullcone.image.DisplayTransform;
import nullcone.image.legend.Legend;
import nullcone.scene.camera.CameraFraming;
import nullcone.scene.camera.CurvedCameras;
import nullcone.scene.graph.Placement;
import nullcone.scene.tachyon.TachyonSettings;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a picture is made from.
 *
 * @param image the settings that the scene asks for, which options may override
 * @param materialTable the materials, as numbered by the geometry
 * @param display how the scene's own format converts radiance to pixel values
 * @param tachyon the settings of a scene from Tachyon, and null for any other
 * @param fog null if there is none
 */
public record Scene(
    ImageSettings image,
    Camera camera,
    Lighting lighting,
    Geometry geometry,
    MaterialTable materialTable,
    DisplayTransform display,
    Contents contents,
    @Nullable TachyonSettings tachyon,
    Space space,
    @Nullable Fog fog) {

  /**
   * Aims the camera along a geodesic of the space.
   *
   * @throws IllegalArgumentException if the camera or a light makes no sense in the space
   */
  public Scene {
    camera = CurvedCameras.aimed(camera, space.metric());
    lighting.lights().forEach(space::check);
    Arguments.require(
        tachyon == null || space.isOrdinary(),
        "the space of a Tachyon scene",
        "flat",
        space.metric().type());
  }

  /** A scene in flat space, without fog. */
  public Scene(
      ImageSettings image,
      Camera camera,
      Lighting lighting,
      Geometry geometry,
      MaterialTable materialTable,
      DisplayTransform display,
      Contents contents,
      @Nullable TachyonSettings tachyon) {
    this(
        image,
        camera,
        lighting,
        geometry,
        materialTable,
        display,
        contents,
        tachyon,
        Space.EUCLIDEAN,
        null);
  }

  /** A scene that is shaded by Nullcone's own rules. */
  public Scene(
      ImageSettings image,
      Camera camera,
      Lighting lighting,
      Geometry geometry,
      MaterialTable materialTable,
      DisplayTransform display,
      Contents contents) {
    this(image, camera, lighting, geometry, materialTable, display, contents, null);
  }

  /** Some objects, framed by a camera and lit by lights that follow it. */
  public static Scene of(Model... models) {
    MaterialTable materialTable = new MaterialTable();
    Geometry.Builder shapes = new Geometry.Builder();
    long objects = Model.group(List.of(models)).place(Placement.top(materialTable, shapes));
    Geometry geometry = shapes.build();
    Vec3 up = new Vec3(0, 1, 0);
    Camera camera =
        CameraFraming.fit(
            geometry,
            CameraFraming.subject(geometry),
            CameraFraming.forward(up),
            up,
            Camera.USUAL_FOV);
    return new Scene(
        ImageSettings.DEFAULT,
        camera,
        Lighting.studio(camera),
        geometry,
        materialTable,
        DisplayTransform.srgb(),
        new Contents(objects, 0, 0));
  }

  /** This scene through another camera. Lights that follow the camera go with it. */
  public Scene with(Camera other) {
    return new Scene(
        image,
        other,
        lighting.following(camera, space, CurvedCameras.aimed(other, space.metric()), space),
        geometry,
        materialTable,
        display,
        contents,
        tachyon,
        space,
        fog);
  }

  /** This scene with other image settings. */
  public Scene with(ImageSettings other) {
    return new Scene(
        other, camera, lighting, geometry, materialTable, display, contents, tachyon, space, fog);
  }

  /** This scene with other lighting. */
  public Scene with(Lighting other) {
    return new Scene(
        image, camera, other, geometry, materialTable, display, contents, tachyon, space, fog);
  }

  /** This scene in another space. The default lights are replaced by that space's. */
  public Scene with(Space other) {
    Camera aimed = CurvedCameras.aimed(camera, other.metric());
    return new Scene(
        image,
        aimed,
        lighting.following(camera, space, aimed, other),
        geometry,
        materialTable,
        display,
        contents,
        tachyon,
        other,
        fog);
  }

  /** This scene in fog. */
  public Scene with(Fog other) {
    return new Scene(
        image, camera, lighting, geometry, materialTable, display, contents, tachyon, space, other);
  }

  /** This scene with other Tachyon settings. Its materials must all be Tachyon's. */
  public Scene with(TachyonSettings rules) {
    return new Scene(
        image, camera, lighting, geometry, materialTable, display, contents, rules, space, fog);
  }

  /**
   * What the file held, counted as its author would count.
   *
   * @param elements the number of atoms of each element, by symbol, in alphabetical order
   * @param columns Internal: for a table, the column that each quantity (x, radius and so on) was
   *     read from
   * @param legends Internal: the keys and colour bars that explain the colours of its atoms
   */
  public record Contents(
      long objects,
      long triangles,
      long atoms,
      Map<String, Long> elements,
      Map<String, String> columns,
      List<Legend> legends) {
    /** Copies the maps, and keeps the order of the columns. */
    public Contents {
      elements = Collections.unmodifiableMap(new TreeMap<>(elements));
      columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
      legends = List.copyOf(legends);
    }

    /** Internal: contents without legends. */
    public Contents(
        long objects,
        long triangles,
        long atoms,
        Map<String, Long> elements,
        Map<String, String> columns) {
      this(objects, triangles, atoms, elements, columns, List.of());
    }

    /** Contents without elements or columns. */
    public Contents(long objects, long triangles, long atoms) {
      this(objects, triangles, atoms, Map.of(), Map.of());
    }
  }
}
