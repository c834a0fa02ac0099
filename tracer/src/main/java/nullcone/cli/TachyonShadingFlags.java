package nullcone.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import nullcone.image.Rgb;
import nullcone.scene.tachyon.TachyonSettings;
import nullcone.scene.tachyon.TachyonSettings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Tachyon's flags for shading and lighting. They override the scene's own shader mode. */
final class TachyonShadingFlags {
  private static final int DEFAULT_SKY_SAMPLES = 128;
  private static final int MAX_SKY_SAMPLES = 2048;

  /** For each flag that takes no value, what it sets. The last that is given wins. */
  private static final Map<String, Map<Setting, Double>> SWITCHES =
      Map.ofEntries(
          Map.entry("-fullshade", Map.of(Setting.QUALITY, 3.0)),
          Map.entry("-mediumshade", Map.of(Setting.QUALITY, 2.0)),
          Map.entry("-lowshade", Map.of(Setting.QUALITY, 1.0)),
          Map.entry("-lowestshade", Map.of(Setting.QUALITY, 0.0)),
          Map.entry("-shade_nullphong", Map.of(Setting.HIGHLIGHT, 0.0)),
          Map.entry("-shade_blinn", Map.of(Setting.HIGHLIGHT, 1.0)),
          Map.entry("-shade_blinn_fast", Map.of(Setting.HIGHLIGHT, 2.0)),
          Map.entry("-shade_phong", Map.of(Setting.HIGHLIGHT, 3.0)),
          Map.entry("-trans_orig", Map.of(Setting.VMD_OPACITY, 0.0, Setting.RASTER3D_OPACITY, 0.0)),
          Map.entry("-trans_vmd", Map.of(Setting.VMD_OPACITY, 1.0)),
          Map.entry("-trans_raster3d", Map.of(Setting.RASTER3D_OPACITY, 1.0)),
          Map.entry("-shadow_filter_on", Map.of(Setting.SHADOW_FILTERING, 1.0)),
          Map.entry("-shadow_filter_off", Map.of(Setting.SHADOW_FILTERING, 0.0)),
          Map.entry("-fog_radial", Map.of(Setting.PLANAR_FOG, 0.0)),
          Map.entry("-fog_normal", Map.of(Setting.PLANAR_FOG, 0.0)),
          Map.entry("-fog_vmd", Map.of(Setting.PLANAR_FOG, 1.0)));

  @Option(
      names = {"-fullshade", "-mediumshade", "-lowshade", "-lowestshade"},
      description = "How much is shaded.")
  boolean[] quality = {};

  @Option(
      names = {"-shade_phong", "-shade_blinn", "-shade_blinn_fast", "-shade_nullphong"},
      description = "The kind of highlight.")
  boolean[] highlight = {};

  @Option(
      names = {
        "-trans_orig",
        "-trans_vmd",
        "-trans_raster3d",
        "-shadow_filter_on",
        "-shadow_filter_off"
      },
      description = "How transparent surfaces look, and whether they cast shadows.")
  boolean[] transparency = {};

  @Option(
      names = {"-fog_radial", "-fog_normal", "-fog_vmd"},
      description = "Fog by distance, or by depth.")
  boolean[] fog = {};

  @Option(
      names = "-trans_max_surfaces",
      paramLabel = "N",
      description = "Show at most N transparent surfaces along a ray.")
  @Nullable String surfaces;

  @Option(
      names = "-rescale_lights",
      paramLabel = "X",
      description = "Dim the lights by a factor below 1.")
  @Nullable String lightScale;

  @Option(
      names = "-auto_skylight",
      paramLabel = "X",
      description = "Ambient occlusion, with the lights dimmed to match.")
  @Nullable String autoSky;

  @Option(
      names = "-add_skylight",
      paramLabel = "X",
      description = "Ambient occlusion, with the lights as they are.")
  @Nullable String addSky;

  @Option(
      names = "-skylight_samples",
      paramLabel = "N",
      description = "Ambient occlusion rays at each hit.")
  @Nullable String skySamples;

  @Option(
      names = "-normalfixup",
      paramLabel = "MODE",
      description = "off, flip or guess: for triangles whose normals disagree with their winding.")
  @Nullable String normalFixup;

  static boolean isSwitch(String argument) {
    return SWITCHES.containsKey(argument);
  }

  /** Whether any of these flags is among the arguments. */
  boolean anyGiven(List<String> arguments) {
    return arguments.stream().anyMatch(SWITCHES::containsKey)
        || Stream.of(surfaces, lightScale, autoSky, addSky, normalFixup).anyMatch(Objects::nonNull);
  }

  /** A scene's settings, with these flags applied. */
  TachyonSettings over(TachyonSettings own, List<String> arguments, TachyonFlagValues values) {
    Map<Setting, Double> changes = new EnumMap<>(Setting.class);
    arguments.forEach(argument -> changes.putAll(SWITCHES.getOrDefault(argument, Map.of())));
    // The transparency flags combine with each other, but replace the scene's whole mode.
    if (changes.containsKey(Setting.VMD_OPACITY) || changes.containsKey(Setting.RASTER3D_OPACITY)) {
      changes.putIfAbsent(Setting.VMD_OPACITY, 0.0);
      changes.putIfAbsent(Setting.RASTER3D_OPACITY, 0.0);
    }
    int limit = values.count("-trans_max_surfaces", surfaces, 0, Integer.MAX_VALUE, -1);
    if (limit >= 0) {
      changes.put(Setting.MAX_TRANSPARENT_SURFACES, (double) limit);
    }
    if (normalFixup != null) {
      int mode = List.of("off", "flip", "guess").indexOf(normalFixup.toLowerCase(Locale.ROOT));
      if (mode < 0) {
        values.warn("-normalfixup takes off, flip or guess, so '" + normalFixup + "' is ignored");
      }
      changes.put(Setting.NORMAL_FIXUP, (double) Math.max(0, mode));
    }
    Rgb skylight = lighting(changes, values, own.skylight());
    if (skySamples != null
        && (changes.containsKey(Setting.SKY_SAMPLES) || own.get(Setting.SKY_SAMPLES) > 0)) {
      int samples =
          values.count("-skylight_samples", skySamples, 0, MAX_SKY_SAMPLES, DEFAULT_SKY_SAMPLES);
      changes.put(Setting.SKY_SAMPLES, (double) samples);
    }
    return own.with(changes, skylight);
  }

  /** Applies the flags that scale the lights or add a skylight, and returns the sky's colour. */
  private Rgb lighting(Map<Setting, Double> changes, TachyonFlagValues values, Rgb ownSkylight) {
    double scale = values.number("-rescale_lights", lightScale, 1);
    if (scale < 1) {
      changes.put(Setting.LIGHT_SCALE, Math.max(0, scale));
    } else if (scale > 1) {
      values.warn("-rescale_lights can only dim the lights, as in Tachyon, so it is ignored");
    }
    double auto = values.number("-auto_skylight", autoSky, 0);
    double sky = auto > 0 ? auto : values.number("-add_skylight", addSky, 0);
    if (auto > 0) {
      changes.put(Setting.LIGHT_SCALE, Math.max(0, 1 - auto));
    }
    if (sky <= 0) {
      return ownSkylight;
    }
    changes.put(Setting.SKY_SAMPLES, (double) DEFAULT_SKY_SAMPLES);
    return Rgb.grey(sky);
  }
}
