package nullcone.format.gltf;

import java.util.function.Function;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Material;
import nullcone.scene.Texture;

/**
 * The parameters of glTF's metallic-roughness model apart from the base colour, and their
 * translation into Nullcone's materials.
 *
 * @param specular a factor for the reflectance of a non-metal
 * @param absorption the absorption coefficient inside a surface that transmits light
 */
record PbrSurface(
    double metallic,
    double roughness,
    double ior,
    double specular,
    Rgb emission,
    double transmission,
    Rgb absorption,
    boolean unlit) {
  static final double DEFAULT_IOR = 1.5;

  /** The surface of a primitive that has vertex colours and no material. */
  static final PbrSurface MATT =
      new PbrSurface(0, 1, DEFAULT_IOR, 0, Rgb.BLACK, 0, Rgb.BLACK, false);

  static final PbrSurface UNLIT =
      new PbrSurface(0, 1, DEFAULT_IOR, 0, Rgb.BLACK, 0, Rgb.BLACK, true);

  /** A surface this close to a pure metal or non-metal is drawn as one. */
  private static final double PURE = 0.02;

  /** A metal that is rougher than this shows no reflections to speak of. */
  private static final double DULL = 0.7;

  /** This surface with its factors multiplied by the values of their textures. */
  PbrSurface times(double metal, double rough, Rgb glow) {
    return new PbrSurface(
        metallic * metal,
        roughness * rough,
        ior,
        specular,
        product(emission, glow),
        transmission,
        absorption,
        unlit);
  }

  static Rgb product(Rgb a, Rgb b) {
    return new Rgb(a.r() * b.r(), a.g() * b.g(), a.b() * b.b());
  }

  boolean isGlass() {
    return transmission >= 0.5 && metallic < 0.5 && emission.isBlack() && !unlit;
  }

  /** Whether the base colour visibly tints reflections. They can have only one colour a face. */
  boolean isShinyMetal() {
    return metallic > 0.25 && roughness < DULL && !unlit;
  }

  /** The nearest surface that can show a texture or interpolated colours. */
  PbrSurface forVaryingColor() {
    return new PbrSurface(0, roughness, ior, specular, emission, transmission, absorption, false);
  }

  /**
   * The material for one base colour and opacity.
   *
   * @param texture makes the diffuse texture from its tint
   */
  Material material(Rgb color, double alpha, Function<Rgb, Texture> texture) {
    if (isGlass()) {
      return new Material.Glass(ior, color, roughness, absorption);
    }
    if (unlit) {
      return alpha == 1
          ? new Material.Emissive(color)
          : blended(new Material.Emissive(color).finish(), alpha);
    }
    double opacity = alpha * (1 - transmission * (1 - metallic));
    if (opacity < 1 && metallic > 0) {
      return new PbrSurface(0, roughness, ior, specular, emission, 0, absorption, false)
          .material(color, opacity, texture);
    }
    Material plastic = new Material.Plastic(texture.apply(color), roughness, coatIor());
    Material metal = new Material.Metal(color, roughness);
    if (opacity == 1 && emission.isBlack() && Math.min(metallic, 1 - metallic) < PURE) {
      return metallic < PURE ? plastic : metal;
    }
    Finish a = plastic.finish();
    Finish b = metal.finish();
    Rgb diffuse = mix(color, b.diffuse() instanceof Texture.Plain matt ? matt.color() : Rgb.BLACK);
    return blended(
        new Finish(
            emission,
            texture.apply(diffuse.times(opacity)),
            mix(a.highlight(), b.highlight()),
            a.shininess(),
            mix(a.reflection(), b.reflection()),
            Rgb.BLACK,
            1,
            false,
            Rgb.BLACK),
        opacity);
  }

  /** The refractive index whose reflectance is this surface's, after the specular factor. */
  private double coatIor() {
    double amplitude = Math.min(0.9, Math.sqrt(specular) * (ior - 1) / (ior + 1));
    return specular == 1 ? ior : (1 + amplitude) / (1 - amplitude);
  }

  private Rgb mix(Rgb nonMetal, Rgb metal) {
    return nonMetal.times(1 - metallic).plus(metal.times(metallic));
  }

  /**
   * Lets light pass straight through a finish, whose diffuse texture is dimmed already. A
   * see-through finish has no mirror reflection, which would double the rays at every layer.
   */
  private static Material blended(Finish finish, double opacity) {
    return new Material.Imported(
        new Finish(
            finish.emission().times(opacity),
            finish.diffuse(),
            finish.highlight().times(opacity),
            finish.shininess(),
            opacity < 1 ? Rgb.BLACK : finish.reflection(),
            Rgb.grey(1 - opacity),
            1,
            false,
            Rgb.BLACK));
  }
}
