package nullcone.scene;

import static nullcone.image.Rgb.BLACK;

import nullcone.image.Rgb;

/** What a surface is made of. Every material is two-sided. A roughness runs from 0 to 1. */
public sealed interface Material
    permits Material.Diffuse,
        Material.Phong,
        Material.Plastic,
        Material.Metal,
        Material.Mirror,
        Material.Glass,
        Material.Emissive,
        Material.Translucent,
        Material.Imported,
        TachyonMaterial {
  /** The material of an object that does not specify one. */
  Material DEFAULT = new Diffuse(new Texture.Plain(Rgb.grey(0.7)));

  /** The parameters with which classic shading renders this material. */
  Finish finish();

  /** This material in another colour. */
  Material colored(Rgb color);

  /** A Lambertian surface. Its radiance is color/π times its irradiance. */
  record Diffuse(Texture color) implements Material {
    @Override
    public Finish finish() {
      return Finish.opaque(color, BLACK, 1, BLACK);
    }

    @Override
    public Material colored(Rgb color) {
      return new Diffuse(new Texture.Plain(color));
    }
  }

  /**
   * Diffuse, with Phong highlights and an optional mirror reflection.
   *
   * @param specular the fraction of a light that goes into its highlight, however sharp that is
   */
  record Phong(Texture color, Rgb specular, double shininess, Rgb reflect) implements Material {
    @Override
    public Finish finish() {
      return Finish.opaque(color, specular, shininess, reflect);
    }

    @Override
    public Material colored(Rgb color) {
      return new Phong(new Texture.Plain(color), specular, shininess, reflect);
    }
  }

  /** Diffuse colour under a clear coat of GGX microfacets. */
  record Plastic(Texture color, double roughness, double ior) implements Material {
    /** The fraction of the light that the coat reflects at normal incidence. */
    public double reflectance() {
      return Math.pow((ior - 1) / (ior + 1), 2);
    }

    @Override
    public Finish finish() {
      Rgb coat = Rgb.grey(reflectance());
      return Finish.opaque(
          color, coat, Finish.shininess(roughness), roughness < 0.2 ? coat : BLACK);
    }

    @Override
    public Material colored(Rgb color) {
      return new Plastic(new Texture.Plain(color), roughness, ior);
    }
  }

  /** GGX microfacets that reflect a colour at normal incidence, and more at grazing angles. */
  record Metal(Rgb color, double roughness) implements Material {
    /**
     * Classic shading has no blurred reflections, so the rougher the metal is, the more of it is
     * rendered as diffuse.
     */
    @Override
    public Finish finish() {
      Texture matt = new Texture.Plain(color.times(0.7 * roughness));
      return Finish.opaque(
          matt,
          color.times(0.3 * roughness),
          Finish.shininess(roughness),
          color.times(1 - roughness));
    }

    @Override
    public Material colored(Rgb color) {
      return new Metal(color, roughness);
    }
  }

  /** A perfect mirror, which reflects exactly this fraction of each colour channel. */
  record Mirror(Rgb color) implements Material {
    @Override
    public Finish finish() {
      return Finish.opaque(null, BLACK, 1, color);
    }

    @Override
    public Material colored(Rgb color) {
      return new Mirror(color);
    }
  }

  /**
   * Reflects and refracts by Fresnel's equations.
   *
   * @param color tints light each time it crosses the surface
   * @param absorption the absorption coefficient: light that travels a distance d inside is
   *     multiplied by exp(−absorption · d)
   * @param priority where glass solids overlap, the space belongs to the one with the highest
   */
  record Glass(double ior, Rgb color, double roughness, Rgb absorption, int priority)
      implements Material {
    /** Glass of the default priority, 0. */
    public Glass(double ior, Rgb color, double roughness, Rgb absorption) {
      this(ior, color, roughness, absorption, 0);
    }

    @Override
    public Finish finish() {
      return new Finish(BLACK, null, BLACK, 1, BLACK, color, ior, true, absorption);
    }

    @Override
    public Material colored(Rgb color) {
      return new Glass(ior, color, roughness, absorption, priority);
    }
  }

  /** A surface that emits exactly this radiance. */
  record Emissive(Rgb color) implements Material {
    @Override
    public Finish finish() {
      return new Finish(color, null, BLACK, 1, BLACK, BLACK, 1, false, BLACK);
    }

    @Override
    public Material colored(Rgb color) {
      return new Emissive(color);
    }
  }

  /**
   * A thin film that lets part of the light straight through, as the see-through surfaces of
   * molecular graphics do. It has no inside.
   *
   * @param opacity the fraction of the light that it stops, from 0 to 1
   */
  record Translucent(Rgb color, double opacity) implements Material {
    @Override
    public Finish finish() {
      Texture matt = new Texture.Plain(color.times(opacity));
      return new Finish(
          BLACK, matt, Rgb.grey(0.15), 40, BLACK, Rgb.grey(1 - opacity), 1, false, BLACK);
    }

    @Override
    public Material colored(Rgb color) {
      return new Translucent(color, opacity);
    }
  }

  /**
   * A surface from another program's file, which keeps that program's rules.
   *
   * @param oneSided Internal: whether rays ignore the back of the surface, if it is see-through
   */
  record Imported(Finish finish, boolean oneSided) implements Material {
    /** Internal: a surface that is seen from both sides. */
    public Imported(Finish finish) {
      this(finish, false);
    }

    @Override
    public Material colored(Rgb color) {
      Finish f = finish;
      return new Imported(
          new Finish(
              f.emission(),
              new Texture.Plain(color),
              f.highlight(),
              f.shininess(),
              f.reflection(),
              f.transmission(),
              f.ior(),
              f.fresnel(),
              f.absorption()),
          oneSided);
    }
  }
}
