package nullcone.format.atoms.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import nullcone.conformal.Sphere;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Texture;
import nullcone.scene.graph.Placement;
import nullcone.shape.Primitive;
import nullcone.shape.molecular.SolventExcludedSurface;
import org.jspecify.annotations.Nullable;

/**
 * A solvent-excluded surface in the material that it inherits, coloured by the nearest atom.
 *
 * <p>If the material is see-through but is not glass, only the front of the surface is drawn. What
 * is inside is then seen through one layer, and is not left in the surface's shadow.
 */
final class SurfaceModel implements ColoredParts {
  private final List<Primitive> patches = new ArrayList<>();
  private final List<NearestAtomColor> colors = new ArrayList<>();
  private final int atoms;

  SurfaceModel(SolventExcludedSurface surface, List<Sphere> spheres, List<Rgb> atomColors) {
    atoms = spheres.size();
    for (SolventExcludedSurface.Patch patch : surface.patches()) {
      patches.add(patch.shape());
      colors.add(new NearestAtomColor(surface.atomsNear(patch), spheres, atomColors));
    }
  }

  @Override
  public long forEachPart(Material material, BiConsumer<Model, Rgb> visitor) {
    boolean oneSided = isOneSided(material);
    for (int i = 0; i < patches.size(); i++) {
      splitByColor(patch(i, oneSided), colors.get(i), visitor);
    }
    return atoms;
  }

  /** A patch of several colours stays whole if the material can take them as a texture. */
  @Override
  public long place(Placement placement) {
    Material material = ColoredParts.material(placement);
    boolean oneSided = isOneSided(material);
    Material textured = placement.tint() == null ? textured(material.colored(Rgb.WHITE)) : null;
    for (int i = 0; i < patches.size(); i++) {
      if (textured != null && colors.get(i).colors().size() > 1) {
        patch(i, oneSided).painted(textured).place(placement);
      } else {
        splitByColor(
            patch(i, oneSided),
            colors.get(i),
            (part, color) -> part.tinted(color).place(placement));
      }
    }
    return atoms;
  }

  private static boolean isOneSided(Material material) {
    Finish finish = material.finish();
    return finish.isTransparent() && !finish.fresnel();
  }

  private Model patch(int index, boolean oneSided) {
    return Model.of(
        List.of(new ColoredPatch(patches.get(index), colors.get(index), oneSided)), null);
  }

  private static void splitByColor(
      Model patch, NearestAtomColor color, BiConsumer<Model, Rgb> visitor) {
    List<Rgb> choices = color.colors();
    for (Rgb choice : choices) {
      visitor.accept(
          choices.size() == 1
              ? patch
              : patch.trimmed((x, y, z) -> color.at(x, y, z).equals(choice)),
          choice);
    }
  }

  /**
   * A white material in the colours of a {@link ColoredPatch}. The result is null for metal and
   * glass, which take no texture, so that a patch has to be cut into a piece of each colour.
   */
  private static @Nullable Material textured(Material white) {
    Finish finish = white.finish();
    if (!(finish.diffuse() instanceof Texture.Plain plain)) {
      return null;
    }
    Texture texture = new Texture.Corners(plain.color());
    if (white instanceof Material.Diffuse) {
      return new Material.Diffuse(texture);
    }
    if (white instanceof Material.Phong phong) {
      return new Material.Phong(texture, phong.specular(), phong.shininess(), phong.reflect());
    }
    if (white instanceof Material.Plastic plastic) {
      return new Material.Plastic(texture, plastic.roughness(), plastic.ior());
    }
    return white instanceof Material.Imported || finish.isTransparent()
        ? new Material.Imported(
            new Finish(
                finish.emission(),
                texture,
                finish.highlight(),
                finish.shininess(),
                finish.reflection(),
                finish.transmission(),
                finish.ior(),
                finish.fresnel(),
                finish.absorption()))
        : null;
  }

  @Override
  public double size() {
    return patches.size();
  }
}
