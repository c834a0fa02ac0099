package nullcone.scene;

import static nullcone.image.Rgb.BLACK;

import nullcone.image.Rgb;

/** What a surface is made of. Every material is two-sided. */
public sealed interface Material {
  /** For an object that names none. */
  Material DEFAULT = new Diffuse(new Texture.Plain(Rgb.grey(0.7)));

  /** How classic shading draws this. */
  Finish finish();

  /** This in another colour. */
  Material colored(Rgb color);

  /** Matt. It shows color/π times its irradiance. */
  record Diffuse(Texture color) implements Material {
    @Override
    public Finish finish() {
      return new Finish(BLACK, color, BLACK, 1, BLACK, BLACK, 1, false);
    }

    @Override
    public Material colored(Rgb color) {
      return new Diffuse(new Texture.Plain(color));
    }
  }

  /**
   * Matt, with Phong highlights and perhaps a mirror image.
   *
   * @param specular the share of a light that goes into its highlight, however sharp that is
   */
  record Phong(Texture color, Rgb specular, double shininess, Rgb reflect) implements Material {
    @Override
    public Finish finish() {
      Rgb highlight = specular.times((shininess + 1) / (2 * Math.PI));
      return new Finish(BLACK, color, highlight, shininess, reflect, BLACK, 1, false);
    }

    @Override
    public Material colored(Rgb color) {
      return new Phong(new Texture.Plain(color), specular, shininess, reflect);
    }
  }

  /** Reflects exactly this share of each primary. */
  record Mirror(Rgb color) implements Material {
    @Override
    public Finish finish() {
      return new Finish(BLACK, null, BLACK, 1, color, BLACK, 1, false);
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
   */
  record Glass(double ior, Rgb color) implements Material {
    @Override
    public Finish finish() {
      return new Finish(BLACK, null, BLACK, 1, BLACK, color, ior, true);
    }

    @Override
    public Material colored(Rgb color) {
      return new Glass(ior, color);
    }
  }

  /** Shows exactly this radiance. */
  record Emissive(Rgb color) implements Material {
    @Override
    public Finish finish() {
      return new Finish(color, null, BLACK, 1, BLACK, BLACK, 1, false);
    }

    @Override
    public Material colored(Rgb color) {
      return new Emissive(color);
    }
  }

  /** A surface from another program's file, which keeps that program's rules. */
  record Imported(Finish finish) implements Material {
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
              f.fresnel()));
    }
  }
}
