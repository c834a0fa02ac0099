package nullcone.format.yaml;

import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.group.CoxeterSymbol;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.DomainSkeleton;
import nullcone.conformal.group.Skeleton;
import nullcone.conformal.group.Wythoff;
import nullcone.format.SceneException;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.tiling.Honeycomb;
import org.jspecify.annotations.Nullable;

/** Reads an object of the type {@code honeycomb}. */
final class YamlHoneycombs {
  static final List<String> KEYS =
      List.of("coxeter", "rings", "edges", "vertices", "faces", "extent");

  private static final List<Boolean> REGULAR = List.of(true, false, false, false);

  /** How far a honeycomb is drawn without a group, in hyperbolic and in flat space. */
  private static final int USUAL_EXTENT = 3;

  private final YamlMapping object;
  private final YamlMaterials materials;

  private YamlHoneycombs(YamlMapping object, YamlMaterials materials) {
    this.object = object;
    this.materials = materials;
  }

  static Model read(YamlMapping object, YamlSpace space, YamlMaterials materials)
      throws SceneException {
    try {
      return new YamlHoneycombs(object, materials).in(space);
    } catch (IllegalArgumentException e) {
      throw object.error(String.valueOf(e.getMessage()));
    }
  }

  private Model in(YamlSpace space) throws SceneException {
    CoxeterSymbol symbol =
        object.has("coxeter") ? YamlSpace.symbol(object.get("coxeter")) : space.symbol();
    DiscreteGroup group = space.group();
    if (symbol == null) {
      return domain(group);
    }
    if (group == null || object.has("extent")) {
      return patch(symbol, space.space().metric());
    }
    if (!symbol.equals(space.symbol())) {
      throw object
          .get("coxeter")
          .error(
              "the space's group is not "
                  + symbol
                  + ", so it cannot repeat this honeycomb; set 'group: {coxeter: "
                  + symbol
                  + "}' in 'space', or leave out 'coxeter' here to draw the cells of the space's own group");
    }
    Skeleton seeds = seeds(symbol, group.metric());
    return look(group, seeds).periodic(group, seeds);
  }

  /** The cells of a group that has no symbol. */
  private Model domain(@Nullable DiscreteGroup group) throws SceneException {
    if (group == null) {
      throw object.error(
          "this honeycomb needs a symbol, as in 'coxeter: [4, 3, 5]', or a space with a 'group'");
    }
    for (String key : List.of("rings", "extent")) {
      if (object.has(key)) {
        throw object
            .get(key)
            .error("'" + key + "' needs a Coxeter symbol, which this space's group does not have");
      }
    }
    Skeleton cell = DomainSkeleton.of(group);
    if (cell.edges().isEmpty() && !object.has("faces")) {
      warn("the cells of this group have no edges; add 'faces: {opening: 0.8}' to see them");
    }
    return look(group, cell).periodicDomain(group, cell);
  }

  /** Some cells as ordinary objects. Flat space shows a curved honeycomb as its conformal model. */
  private Model patch(CoxeterSymbol symbol, Metric scene) throws SceneException {
    Metric metric = scene.isFlat() ? new Metric(symbol.curvature(), 1) : scene;
    if (metric.curvature() != symbol.curvature()) {
      throw object.error(
          "%s is a honeycomb of %s space, and this space is %s"
              .formatted(symbol, new Metric(symbol.curvature(), 1).type(), scene.type()));
    }
    boolean finite = metric.curvature() > 0;
    if (!finite && !object.has("extent")) {
      warn(
          "only the cells within %d of the origin are drawn; set 'extent', or add 'space: {group: {coxeter: %s}}' to be inside all of it"
              .formatted(USUAL_EXTENT, symbol));
    }
    double extent =
        object.get("extent", YamlValue::notNegative, finite ? Math.PI : (double) USUAL_EXTENT);
    DiscreteGroup group = symbol.group(metric);
    Skeleton seeds = seeds(symbol, metric);
    return look(group, seeds).patch(group, seeds, extent);
  }

  private Skeleton seeds(CoxeterSymbol symbol, Metric metric) throws SceneException {
    return Wythoff.of(symbol, metric, object.get("rings", YamlHoneycombs::rings, REGULAR));
  }

  private static List<Boolean> rings(YamlValue value) throws SceneException {
    String digits =
        value.node() instanceof YamlNode.Items
            ? String.join("", value.list(4, 4, "numbers", YamlValue::word))
            : value.word();
    if (!digits.matches("[01]{4}") || digits.equals("0000")) {
      throw value.error(
          "'rings' must have a 0 or a 1 for each of the four mirrors, and at least one 1, as in [1, 1, 0, 0]");
    }
    return digits.chars().mapToObj(digit -> digit == '1').toList();
  }

  private Honeycomb look(DiscreteGroup group, Skeleton skeleton) throws SceneException {
    double usual = Honeycomb.usualRadius(group, skeleton);
    double largest = group.metric().isFlat() ? 4 * group.farthestWall() : 1;
    Honeycomb.Parts edges = parts("edges", "radius", usual, largest);
    double radius = edges == null ? usual : edges.size();
    YamlValue faces = object.find("faces");
    YamlValue opening = faces != null && faces.isMapping() ? faces.fields().find("opening") : null;
    return new Honeycomb(
        edges,
        parts("vertices", "radius", Math.min(largest, 3 * radius), largest),
        faces == null ? null : parts("faces", "thickness", radius / 2, largest),
        opening == null ? 0 : opening.between(0, 2));
  }

  /** A mapping, or else true for the usual look or false for none. */
  private Honeycomb.@Nullable Parts parts(String key, String size, double usual, double largest)
      throws SceneException {
    YamlValue value = object.find(key);
    if (value == null || !value.isMapping()) {
      if (value != null
          && !(value.node() instanceof YamlNode.Text text
              && text.text().matches("(?i)true|false"))) {
        throw value.mustBe("true, false or a mapping, such as {" + size + ": 0.03}");
      }
      return value == null || value.flag() ? new Honeycomb.Parts(usual, List.of()) : null;
    }
    YamlMapping fields =
        value
            .fields()
            .only(
                key.equals("faces")
                    ? List.of(size, "opening", "material", "materials")
                    : List.of(size, "material", "materials"));
    List<Material> paints;
    if (fields.has("material")) {
      fields.without("material", "materials");
      paints = List.of(materials.read(fields.get("material")));
    } else {
      paints =
          fields.get(
              "materials", list -> list.list(1, 1000, "materials", materials::read), List.of());
    }
    double given = fields.get(size, YamlValue::positive, usual);
    if (given > largest) {
      throw fields.get(size).mustBe("at most " + (float) largest + " in this honeycomb");
    }
    return new Honeycomb.Parts(given, paints);
  }

  private void warn(String message) throws SceneException {
    object.get("type").source().warnPerLine(object.place(), message);
  }
}
