package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.shape.Geometry;

/**
 * Checks how deep and how large a scene's objects are once their definitions are expanded. It works
 * on the YAML alone, before any object is built, and leaves malformed values to the readers.
 */
final class YamlLimits {
  /** Placing recurses through every level, on a {@link LargeStack} if there are many. */
  static final int MAX_DEPTH = 20_000;

  /** Each orbit places its seeds once to measure them, and may add a level of instances. */
  static final int MAX_ORBIT_DEPTH = 100;

  /** Nesting up to this depth needs no special care. */
  private static final int SHALLOW = 64;

  /** The growth in depth for which a deep definition is shared again. */
  private static final double SHARING_STEP = 1.1;

  /** The count of objects is a {@code long}. */
  static final double MAX_OBJECTS = 1e18;

  private static final Set<String> SURFACES =
      Set.of("polygon", "triangle", "disc", "ring", "file", "orbit", "honeycomb");
  private static final Expansion NOTHING = new Expansion(0, 0, 0, 0, true, new Shared(0, 0));

  private final YamlMapping scene;
  private final Map<String, Expansion> definitions = new HashMap<>();

  private final Set<String> inlined = new HashSet<>();
  private int deepest;

  /** The sizes of orbits and files, which are not known until they have been read and placed. */
  private final IdentityHashMap<Location, Double> counts = new IdentityHashMap<>();

  /**
   * What an object expands to.
   *
   * @param orbits the depth, counting only orbits
   * @param planes the infinite planes, which instances cannot share
   * @param solid whether every part is of a type that has an inside
   */
  private record Expansion(
      int depth, int orbits, double objects, double planes, boolean solid, Shared shared) {
    Expansion plus(Expansion other) {
      return new Expansion(
          Math.max(depth, other.depth),
          Math.max(orbits, other.orbits),
          objects + other.objects,
          planes + other.planes,
          solid && other.solid,
          new Shared(
              Math.max(shared.depth, other.shared.depth),
              Math.max(shared.objects, other.shared.objects)));
    }

    /**
     * Rays recurse through every level of shared geometry. A deep definition is therefore shared
     * only if it is a tenth deeper, or twice as large, as those below it. That leaves fewer than
     * 200 levels.
     */
    boolean isWorthSharing() {
      return depth <= SHALLOW
          || depth >= SHARING_STEP * shared.depth
          || objects >= 2 * shared.objects;
    }

    Expansion asShared() {
      return new Expansion(depth, orbits, objects, planes, solid, new Shared(depth, objects));
    }
  }

  /** The greatest depth and number of objects among the shared definitions that an object uses. */
  private record Shared(int depth, double objects) {}

  YamlLimits(YamlMapping scene) {
    this.scene = scene;
  }

  /** The whole scene. */
  YamlMapping scene() {
    return scene;
  }

  void check() throws SceneException {
    definitions.clear();
    inlined.clear();
    YamlValue named = scene.find("definitions");
    if (named != null && named.isMapping()) {
      for (YamlValue definition : named.fields().all()) {
        Expansion expansion = expand(definition);
        if (expansion.isWorthSharing()) {
          expansion = expansion.asShared();
        } else {
          inlined.add(definition.name());
        }
        definitions.put(definition.name(), expansion);
      }
    }
    Expansion total = NOTHING;
    for (YamlValue object : mappings(scene, "objects")) {
      total = total.plus(expand(object));
      checkSize(object, total);
    }
    deepest = total.depth;
  }

  /** Whether a definition is so deep that walking down through it could overflow the stack. */
  boolean isDeep(String definition) {
    return definitions.getOrDefault(definition, NOTHING).depth > SHALLOW;
  }

  /** Whether any of the scene's objects is as deep as that. */
  boolean hasDeepObjects() {
    return deepest > SHALLOW;
  }

  /** Whether the instances of a definition should share its geometry. */
  boolean isShared(String definition) {
    return !inlined.contains(definition);
  }

  /** Records how many objects an orbit or a file turned out to hold. */
  void counted(Location object, double count) {
    counts.merge(object, count, Math::max);
  }

  /** Repeats the check with the true sizes of any orbits and files. */
  void checkAgainIfCounted() throws SceneException {
    if (!counts.isEmpty() && !definitions.isEmpty()) {
      check();
    }
  }

  /** Whether an object would be a solid if there were no limit on the size of one. */
  boolean describesSolid(YamlValue object) throws SceneException {
    return expand(object).solid;
  }

  private Expansion expand(YamlValue value) throws SceneException {
    if (!value.isMapping()) {
      return NOTHING;
    }
    YamlMapping object = value.fields();
    String type = text(object, "type");
    Expansion parts =
        type.equals("instance") ? definitions.getOrDefault(text(object, "of"), NOTHING) : NOTHING;
    for (YamlValue member : mappings(object, type.equals("orbit") ? "seeds" : "objects")) {
      parts = parts.plus(expand(member));
    }
    int depth = 1 + Math.max(parts.depth, Math.max(depth(object, "trim"), depth(object, "within")));
    int orbits = parts.orbits + (type.equals("orbit") ? 1 : 0);
    checkDepth(value, "objects", depth, MAX_DEPTH);
    checkDepth(value, "orbits", orbits, MAX_ORBIT_DEPTH);
    boolean container = type.equals("group") || type.equals("instance");
    double own = counts.getOrDefault(object.place(), 1.0);
    double objects =
        container ? parts.objects : type.equals("orbit") ? Math.max(own, parts.objects) : own;
    double planes = container ? parts.planes : type.equals("plane") ? 1 : 0;
    return new Expansion(
        depth,
        orbits,
        objects,
        planes > 0 && keepsPlanesInfinite(object) ? planes : 0,
        parts.solid && isSolidType(object, type),
        new Shared(parts.shared.depth, Math.min(parts.shared.objects, objects)));
  }

  private static void checkDepth(YamlValue place, String what, int depth, int limit)
      throws SceneException {
    if (depth > limit) {
      throw place.error(
          what
              + " are nested more than "
              + limit
              + " deep here, the limit; each instance counts the levels of its definition too");
    }
  }

  private static void checkSize(YamlValue place, Expansion size) throws SceneException {
    String subject = "with this object, the scene";
    if (size.objects > MAX_OBJECTS) {
      throw place.error(subject + " has more than the limit of 1e18 objects, counting instances");
    }
    if (size.planes > Geometry.MAX_SHAPES) {
      throw place.error(
          subject
              + " has more than the limit of "
              + Geometry.MAX_SHAPES
              + " shapes, since instances cannot share infinite planes");
    }
  }

  /** The depth of the solids in a list of {@code inside} and {@code outside} items. */
  private int depth(YamlMapping object, String key) throws SceneException {
    int depth = 0;
    for (YamlValue item : mappings(object, key)) {
      for (YamlValue side : item.fields().all()) {
        depth = Math.max(depth, expand(side).depth);
      }
    }
    return depth;
  }

  private static boolean isSolidType(YamlMapping object, String type) {
    return !SURFACES.contains(type)
        && !object.has("trim")
        && !text(object, "open").equalsIgnoreCase("true");
  }

  private static boolean keepsPlanesInfinite(YamlMapping object) throws SceneException {
    for (YamlValue step : mappings(object, "transform")) {
      if (List.of("invert", "versor", "mobius", "move", Timeline.KEY).stream()
          .anyMatch(step.fields()::has)) {
        return false;
      }
    }
    return !object.has("trim");
  }

  /** The mappings under a key that holds one or a list of them. */
  private static List<YamlValue> mappings(YamlMapping object, String key) throws SceneException {
    YamlValue value = object.find(key);
    if (value == null || value.node() instanceof YamlNode.Text) {
      return List.of();
    }
    List<YamlValue> mappings = new ArrayList<>(value.oneOrMore());
    mappings.removeIf(item -> !item.isMapping());
    return mappings;
  }

  private static String text(YamlMapping object, String key) {
    YamlValue value = object.find(key);
    return value != null && value.node() instanceof YamlNode.Text text ? text.text() : "";
  }
}
