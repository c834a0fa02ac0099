package nullcone.shading;

import nullcone.image.Rgb;
import nullcone.scene.Texture;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/**
 * GGX microfacets with Schlick's Fresnel term, over a matt base that gets the light they let by.
 * That is plastic; with a black base it is metal. A glossy bounce is P L P in a facet's plane.
 */
final class CoatedBsdf implements Bsdf {
  private final Texture base;
  private final Rgb coat;
  private final double alpha;

  /** Null if the base is black. */
  private final @Nullable CoatAlbedo albedo;

  CoatedBsdf(Texture base, Rgb coat, double roughness) {
    this.base = base;
    this.coat = coat;
    alpha = roughness * roughness;
    boolean bare = base instanceof Texture.Plain plain && plain.color().isBlack();
    albedo = bare ? null : CoatAlbedo.of(alpha, coat.max());
  }

  @Override
  public Texture texture() {
    return base;
  }

  @Override
  public boolean isSmooth() {
    return albedo == null && alpha < Ggx.SMOOTH;
  }

  @Override
  public void evaluate(Vertex vertex, Ray out) {
    double cosOut = vertex.frame.cosine(out);
    if (cosOut <= 0) {
      vertex.answer(0, 0, 0, 0);
      return;
    }
    double chance = chanceOfCoat(vertex);
    // Light passes the coat twice, and none is lost: a white base returns all that the coat lets
    // by.
    double matt =
        albedo == null
            ? 0
            : (1 - albedo.at(vertex.cosIn))
                * (1 - albedo.at(cosOut))
                * cosOut
                / (Math.PI * (1 - albedo.mean));
    double facetPdf = 0;
    double gloss = 0;
    double slant = 0;
    if (alpha >= Ggx.SMOOTH) {
      double cosHalf = Ggx.cosHalf(vertex, out);
      facetPdf = Ggx.reflectionPdf(alpha, vertex, cosOut, cosHalf);
      gloss = facetPdf * Ggx.visible(alpha, cosOut);
      slant = Fresnel.slant(cosHalf);
    }
    vertex.answer(
        matt * vertex.color[0] + gloss * (coat.r() + slant * (1 - coat.r())),
        matt * vertex.color[1] + gloss * (coat.g() + slant * (1 - coat.g())),
        matt * vertex.color[2] + gloss * (coat.b() + slant * (1 - coat.b())),
        chance * facetPdf + (1 - chance) * cosOut * (1 / Math.PI));
  }

  @Override
  public boolean sample(Vertex vertex, double choice, double u, double v, Ray out) {
    double chance = chanceOfCoat(vertex);
    if (choice >= chance) {
      vertex.scatter(u, v, out);
    } else if (alpha >= Ggx.SMOOTH) {
      vertex.tiltToFacet(alpha, u, v);
      vertex.kernels.reflect(vertex.in, vertex.hit, out);
    } else {
      vertex.kernels.reflect(vertex.in, vertex.hit, out);
      double slant = Fresnel.slant(vertex.cosIn);
      vertex.answer(
          (coat.r() + slant * (1 - coat.r())) / chance,
          (coat.g() + slant * (1 - coat.g())) / chance,
          (coat.b() + slant * (1 - coat.b())) / chance,
          0);
      return true;
    }
    evaluate(vertex, out);
    return vertex.weigh();
  }

  /** About the coat's share of the light, but never so small that its highlights are grainy. */
  private double chanceOfCoat(Vertex vertex) {
    if (albedo == null) {
      return 1;
    }
    double reflected = albedo.at(vertex.cosIn);
    double matt = (1 - reflected) * (vertex.color[0] + vertex.color[1] + vertex.color[2]) / 3;
    return Math.max(0.15, reflected / (reflected + matt + 1e-12));
  }
}
