package nullcone.format.atoms.style;

import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.graph.Placement;

/** A tinted model that lets part of the light through, without bending it. */
public record SeeThrough(Model model, double opacity) implements Model {
  @Override
  public long place(Placement placement) {
    return model.place(placement.painted(new Material.Translucent(Rgb.WHITE, opacity)));
  }

  @Override
  public double size() {
    return model.size();
  }
}
