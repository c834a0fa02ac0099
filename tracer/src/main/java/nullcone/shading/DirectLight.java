package nullcone.shading;

import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Gradient;
import nullcone.scene.Light;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** The light that a surface shows from the lights that it can see, and from the ambient term. */
final class DirectLight {
  private final Geometry geometry;
  private final Gradient ambient;
  private final Light[] lights;
  private final Traversal traversal;
  private final Tally tally;
  private final Ray shadow = new Ray();

  DirectLight(Scene scene, Traversal traversal, Tally tally) {
    this.traversal = traversal;
    this.tally = tally;
    geometry = scene.geometry();
    ambient = scene.lighting().ambient();
    lights = scene.lighting().lights().toArray(new Light[0]);
  }

  /**
   * Adds that light for one hit.
   *
   * @param mirror the reflected ray; it is read only if the finish has highlights
   */
  void add(Branch branch, Hit hit, Finish finish, Ray mirror, Radiance sum) {
    Texture texture = finish.diffuse();
    if (texture == null) {
      return;
    }
    Rgb color = texture.at(geometry, hit);
    Rgb highlight = finish.highlight();
    double facing = hit.cosine(branch.ray) > 0 ? -1 : 1;
    Rgb unlit = ambient.toward(facing * hit.nx(), facing * hit.ny(), facing * hit.nz());
    double r = color.r() * unlit.r();
    double g = color.g() * unlit.g();
    double b = color.b() * unlit.b();
    for (Light light : lights) {
      double distance = light.aim(hit, shadow);
      double cosine = facing * hit.cosine(shadow);
      if (cosine > 0 && reaches(branch.ray, hit, distance)) {
        double matt = cosine * (1 / Math.PI);
        double gloss = highlight.isBlack() ? 0 : gloss(mirror, finish.shininess());
        double share = light.fallOff(distance);
        r += share * light.color().r() * (matt * color.r() + gloss * highlight.r());
        g += share * light.color().g() * (matt * color.g() + gloss * highlight.g());
        b += share * light.color().b() * (matt * color.b() + gloss * highlight.b());
      }
    }
    sum.add(branch.r * r, branch.g * g, branch.b * b);
  }

  /** The ray stops just short, so that a surface that a light lies on does not hide it. */
  private boolean reaches(Ray arriving, Hit hit, double distance) {
    tally.shadow++;
    hit.leave(arriving, shadow.dx(), shadow.dy(), shadow.dz(), shadow);
    return !traversal.blocked(shadow, distance * (1 - 1e-9) - 64 * hit.error());
  }

  private double gloss(Ray mirror, double shininess) {
    double cosine =
        mirror.dx() * shadow.dx() + mirror.dy() * shadow.dy() + mirror.dz() * shadow.dz();
    return cosine > 0 ? Math.pow(cosine, shininess) : 0;
  }
}
