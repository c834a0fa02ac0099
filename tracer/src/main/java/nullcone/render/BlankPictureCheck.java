package nullcone.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import nullcone.image.Band;
import nullcone.image.BandSink;
import nullcone.image.ColorSpread;
import nullcone.image.DisplayTransform;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Fog;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.Space;
import nullcone.scene.Texture;
import nullcone.shading.RayCounts;
import nullcone.shape.Kernels;

/**
 * Notices a picture that has come out black or blank, and finds the likely cause. The pixels and
 * the ray counts detect the problem, and only then is a {@link ViewProbe} traced to explain it.
 */
public final class BlankPictureCheck implements BandSink {
  /** A smaller picture may be one colour by chance. */
  private static final int MIN_PIXELS = 64;

  /** An exposure of this many stops, either way, is reported as the likely cause. */
  private static final double EXTREME_EXPOSURE = 4;

  /** A light grey surface with less irradiance than this is too dark to see. */
  private static final double FAINT = 0.1;

  /** Fog that leaves less than this of the nearest object's colour is the likely cause. */
  private static final double THICK_FOG = 0.02;

  private static final String CLOSED_RAYS =
      "on the 3-sphere a ray comes back to the object that it left, so the background lights"
          + " nothing under path shading; add a light, or give the space a 'range' such as 3";

  private static final String TRAPPED_RAYS =
      "on the 3-sphere a ray comes back to the object that it left, so mirrors and glass never show"
          + " the background; add other objects for them to show, or give the space a 'range' such as 3";

  private static final int WHITE = 0xffffff;

  private final RenderContext context;
  private final Scene scene;
  private final ImageSettings image;
  private final ColorSpread spread;
  private final boolean floats;

  /**
   * Whether the pixels hold radiance over an opaque background, so that their colours can be
   * checked.
   */
  private final boolean shaded;

  BlankPictureCheck(RenderContext context, DisplayTransform display, boolean floats) {
    this.context = context;
    this.floats = floats;
    scene = context.scene();
    image = context.options().image();
    spread = new ColorSpread(display);
    shaded =
        image.shading() != Shading.NORMALS
            && image.shading() != Shading.DEPTH
            && !image.look().transparent();
  }

  /** A crop may show any part of a picture, and a scene without objects is meant to be empty. */
  private boolean applies() {
    return context.options().crop() == null
        && scene.geometry().size() > 0
        && (long) image.width() * image.height() >= MIN_PIXELS;
  }

  @Override
  public void accept(Band band) {
    if (shaded && applies()) {
      spread.accept(band);
    }
  }

  /** What is wrong with the finished picture and why, or nothing if it looks ordinary. */
  public Optional<String> problem(RayCounts rays) {
    if (!applies()) {
      return Optional.empty();
    }
    // A dark float picture is fine if its pixels differ, since it can be exposed later.
    boolean judged = shaded && (!floats || spread.isConstant());
    boolean dark = judged && spread.isDark();
    boolean flat = judged && spread.isFlat();
    boolean allHit = rays.primaryHits() == rays.primary();
    return dark || flat || isSuspect(rays, allHit)
        ? explain(rays, dark, flat, allHit)
        : Optional.empty();
  }

  private Optional<String> explain(RayCounts rays, boolean dark, boolean flat, boolean allHit) {
    ViewProbe view = new ViewProbe(context);
    if (view.seen().isEmpty() && rays.primaryHits() == 0) {
      return Optional.of(
          "the picture is blank: no object is in view; aim the camera within the bounds that"
              + " 'nullcone check' prints"
              + (raysEndEarly() ? ", or give the space a longer 'range'" : ""));
    }
    if ((dark || flat) && isLostInFog(view)) {
      return Optional.of(
          "the picture is blank: the fog hides even the nearest object; give it a longer 'distance'");
    }
    if (shaded && trapsEveryRay()) {
      return Optional.of("the objects are black: " + TRAPPED_RAYS);
    }
    if (dark) {
      String shade = spread.brightest() == 0 ? "black" : "almost black";
      return Optional.of("the picture is " + shade + ": " + whyDark(view));
    }
    return flat ? Optional.of(flatProblem(view, allHit)) : unlitProblem(view);
  }

  private boolean raysEndEarly() {
    Space space = scene.space();
    return space.range() < (space.metric().curvature() > 0 ? 2 * Math.PI : Kernels.MISS);
  }

  /** Whether every ray goes all the way around the 3-sphere, back to where it started. */
  private boolean raysClose() {
    return scene.space().metric().curvature() > 0 && !raysEndEarly();
  }

  /**
   * Whether there are only mirrors and glass, between which a ray bounces without finding light.
   */
  private boolean trapsEveryRay() {
    Fog fog = scene.fog();
    return raysClose()
        && (fog == null || fog.color().isBlack())
        && scene.materialTable().materials().stream().allMatch(this::onlyPassesRaysOn);
  }

  private boolean onlyPassesRaysOn(Material material) {
    if (material instanceof Material.Glass glass) {
      return glass.roughness() == 0 || image.shading() != Shading.PATH || !hasLights();
    }
    Finish finish = material.finish();
    return !finish.reflection().isBlack() && finish.emission().isBlack() && !needsLight(finish);
  }

  private boolean isLostInFog(ViewProbe view) {
    Fog fog = scene.fog();
    return fog != null && !view.seen().isEmpty() && fog.transmittance(view.nearest()) < THICK_FOG;
  }

  /** Whether the only light is a background that no scattered ray can reach. */
  private boolean reliesOnUnreachableSky() {
    return image.shading() == Shading.PATH
        && raysClose()
        && hasSky()
        && !hasLights()
        && !hasEmitters();
  }

  /** Whether a picture may be blank although its colours vary, as a gradient's do. */
  private boolean isSuspect(RayCounts rays, boolean allHit) {
    return rays.primary() > 0
        && (rays.primaryHits() == 0
            || (shaded
                && (allHit
                    || reliesOnEmittersWithoutPath()
                    || reliesOnUnreachableSky()
                    || trapsEveryRay())));
  }

  private String flatProblem(ViewProbe view, boolean allHit) {
    return String.format(
        Locale.ROOT,
        "the picture is one flat colour, #%06x: %s",
        spread.brightest(),
        whyFlat(view, allHit));
  }

  /** Mistakes that leave something visible: the background, a dimly lit wall, or the emitters. */
  private Optional<String> unlitProblem(ViewProbe view) {
    if (reliesOnUnreachableSky()) {
      return Optional.of("the objects are black: " + CLOSED_RAYS);
    }
    if (!shaded || scene.tachyon() != null || image.shading() == Shading.PATH) {
      return Optional.empty();
    }
    Finish first = view.seen().isEmpty() ? null : view.seen().get(0);
    if (first != null
        && (isShutIn(view) || isShutInWithHeadlight(view))
        && hasLights()
        && !first.isTextured()
        && view.seen().stream().allMatch(first::equals)) {
      return Optional.of("the picture is blank: " + insideAnObject());
    }
    return reliesOnEmittersWithoutPath()
            && view.seen().stream().anyMatch(BlankPictureCheck::needsLight)
        ? Optional.of("all but the emissive objects are black: " + emittersLightNothing())
        : Optional.empty();
  }

  private String whyDark(ViewProbe view) {
    if (isShutIn(view)) {
      return hasLights() || hasSky() ? insideAnObject() : insideAnObject() + ", and add a light";
    }
    if (reliesOnUnreachableSky()) {
      return CLOSED_RAYS;
    }
    if (image.look().exposure() <= -EXTREME_EXPOSURE) {
      return "the exposure is very low; it is in stops, and 0 is normal";
    }
    if (reliesOnEmittersWithoutPath()) {
      return emittersLightNothing();
    }
    if (!hasLights() && !hasSky() && !hasEmitters()) {
      return "the scene has no lights; add one, or leave out both 'lights' and 'background' to get"
          + " the default lighting";
    }
    if (view.seen().isEmpty()) {
      return "the objects in view are very small; move the camera closer";
    }
    if (view.seen().stream().noneMatch(BlankPictureCheck::needsLight)) {
      return "the surfaces in view are black, or are mirrors or glass with nothing bright to show";
    }
    return whyTooLittleLight(view);
  }

  private String whyTooLittleLight(ViewProbe view) {
    if (!hasLights()) {
      return "the scene has no lights, and too little comes from the background or from emissive"
          + " objects";
    }
    if (view.irradiance() == 0) {
      return "no light reaches the surfaces in view; each light is behind them, blocked, or inside"
          + " an object";
    }
    if (view.irradiance() >= FAINT) {
      return "the surfaces in view are very dark in colour";
    }
    boolean fades =
        scene.space().metric().isFlat()
            && scene.lighting().lights().stream()
                .anyMatch(light -> light instanceof Light.Positional point && point.fades());
    // An irradiance of π shows a diffuse surface in its own colour.
    BigDecimal factor =
        new BigDecimal(Math.min(Double.MAX_VALUE, Math.PI / view.irradiance()), new MathContext(1));
    return "the lights are too faint"
        + (fades ? " (a point light fades with the square of the distance)" : "")
        + "; multiply their intensity by about "
        + (factor.scale() > -9 ? factor.toPlainString() : factor.toString());
  }

  private String whyFlat(ViewProbe view, boolean allHit) {
    if (view.isEnclosed()) {
      return insideAnObject();
    }
    if (spread.brightest() == WHITE && image.look().exposure() >= EXTREME_EXPOSURE) {
      return "the exposure is very high; it is in stops, and 0 is normal";
    }
    if (spread.brightest() == WHITE && view.irradiance() > 2 * Math.PI) {
      return "the lights are too bright; lower their intensity";
    }
    return allHit
        ? "one evenly lit surface fills the view; move the camera back"
        : "the objects cannot be told from the background; change its colour, or add a light";
  }

  private static String insideAnObject() {
    return "the camera is inside an object; move it outside";
  }

  private String emittersLightNothing() {
    return "emissive objects light nothing under "
        + image.shading().name().toLowerCase(Locale.ROOT)
        + " shading; use --shading path, or add a light";
  }

  /** Whether the camera is inside something opaque that has no light in it. */
  private static boolean isShutIn(ViewProbe view) {
    return view.irradiance() == 0 && isInsideOpaque(view);
  }

  /** A tiling's default light is at the camera. Flat walls around it may be meant as a room. */
  private boolean isShutInWithHeadlight(ViewProbe view) {
    return scene.space().domain() != null
        && view.isRounded()
        && isInsideOpaque(view)
        && scene.lighting().lights().stream()
            .allMatch(light -> light instanceof Light.Positional point && !point.fades());
  }

  private static boolean isInsideOpaque(ViewProbe view) {
    return view.isEnclosed()
        && view.seen().stream()
            .allMatch(finish -> finish.emission().isBlack() && !finish.isTransparent());
  }

  /** Whether a surface is black without light, and would not be black with it. */
  private static boolean needsLight(Finish finish) {
    Texture diffuse = finish.diffuse();
    return finish.emission().isBlack()
        && diffuse != null
        && !(diffuse instanceof Texture.Plain plain && plain.color().isBlack());
  }

  private boolean hasLights() {
    return scene.lighting().lights().stream().anyMatch(light -> !light.color().isBlack());
  }

  /** Whether any light arrives from all around: ambient light, the sky of ao, or the background. */
  private boolean hasSky() {
    Gradient sky =
        switch (image.shading()) {
          case PATH -> scene.lighting().background().ambient();
          case AO -> Gradient.of(image.look().occlusion().sky());
          default -> scene.lighting().ambient();
        };
    return !Stream.of(sky.bottom(), sky.horizon(), sky.top()).allMatch(Rgb::isBlack);
  }

  private boolean hasEmitters() {
    return scene.materialTable().materials().stream()
        .anyMatch(material -> material instanceof Material.Emissive);
  }

  private boolean reliesOnEmittersWithoutPath() {
    return image.shading() != Shading.PATH && !hasLights() && !hasSky() && hasEmitters();
  }
}
