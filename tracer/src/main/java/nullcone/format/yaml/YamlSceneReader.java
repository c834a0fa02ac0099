package nullcone.format.yaml;

import java.io.IOException;
import java.util.List;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.format.text.SourceFile;
import nullcone.image.ToneMap;
import nullcone.scene.Filter;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;
import nullcone.scene.Occlusion;
import nullcone.scene.Shading;

/** Reads Nullcone's own scene files, in YAML or JSON. */
public final class YamlSceneReader {
  private static final int VERSION = 1;
  private static final List<String> KEYS =
      List.of(
          "version",
          "image",
          "space",
          "fog",
          "camera",
          "background",
          "ambient",
          "lights",
          "materials",
          "definitions",
          "objects");

  private static final List<String> IMAGE_KEYS =
      List.of(
          "width",
          "height",
          "samples",
          "depth",
          "shading",
          "filter",
          "exposure",
          "tonemap",
          "clamp",
          "transparent",
          "tintedShadows",
          "denoise",
          "dpi",
          "ao");

  private YamlSceneReader() {}

  public static Film read(SourceFile source) throws IOException, SceneException {
    String text = source.text(YamlParser.MAX_MEBIBYTES);
    if (text.stripLeading().startsWith("[")) {
      return Film.of(GanjaReader.read(source, text));
    }
    YamlValue root = new YamlValue(source, "scene", YamlParser.read(source, text));
    if (!root.isMapping()) {
      throw root.error("a scene is a mapping with an 'objects' list, such as 'objects: []'");
    }
    YamlMapping scene = root.fields();
    YamlValue version = scene.find("version");
    if (version != null && version.count(Integer.MAX_VALUE) > VERSION) {
      throw version.error("this scene needs a newer Nullcone; this one reads version " + VERSION);
    }
    scene.only(KEYS);
    return new YamlFilm(
        source, scene, scene.get("image", YamlSceneReader::image, ImageSettings.DEFAULT));
  }

  private static ImageSettings image(YamlValue value) throws SceneException {
    YamlMapping image = value.fields().only(IMAGE_KEYS);
    ImageSettings usual = ImageSettings.DEFAULT;
    Look look = usual.look();
    return new ImageSettings(
            image.get("width", v -> v.count(ImageSettings.MAX_SIDE), usual.width()),
            image.get("height", v -> v.count(ImageSettings.MAX_SIDE), usual.height()),
            image.get("samples", v -> v.count(ImageSettings.MAX_SAMPLES), usual.askedSamples()),
            image.get("depth", v -> v.count(ImageSettings.MAX_DEPTH), usual.askedDepth()),
            image.get("shading", v -> v.constant(Shading.class), usual.shading()),
            new Look(
                image.has("filter") ? image.get("filter").constant(Filter.class) : null,
                image.get(
                    "exposure",
                    v -> v.between(-Look.MAX_EXPOSURE, Look.MAX_EXPOSURE),
                    look.exposure()),
                image.get("tonemap", v -> v.constant(ToneMap.class), look.toneMap()),
                image.get("clamp", YamlValue::positive, look.clamp()),
                image.get("transparent", YamlValue::flag, look.transparent()),
                image.get("ao", YamlSceneReader::occlusion, look.occlusion()),
                image.get("tintedShadows", YamlValue::flag, look.tintedShadows()),
                image.get("denoise", YamlValue::flag, look.denoise())))
        .withDpi(image.get("dpi", v -> v.between(1, ImageSettings.MAX_DPI), 0.0));
  }

  private static Occlusion occlusion(YamlValue value) throws SceneException {
    YamlMapping ao = value.fields().only(List.of("sky", "direct", "distance", "outline", "fog"));
    Occlusion usual = Occlusion.DEFAULT;
    return new Occlusion(
        ao.get("sky", YamlValue::color, usual.sky()),
        ao.get("direct", YamlValue::notNegative, usual.direct()),
        ao.get("distance", YamlValue::positive, usual.distance()),
        ao.get("outline", v -> v.between(0, 100), usual.outline()),
        ao.get("fog", v -> v.between(0, 1), usual.fog()));
  }
}
