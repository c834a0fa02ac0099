package nullcone.format.atoms.crystal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the alternative positions of a disordered part of a crystal, which the file puts
 * in different groups of one disorder assembly.
 */
final class Disorder {
  /** Rounded occupancies of alternatives may add up to this much. */
  private static final double FULL = 1.02;

  private final CifItems items;

  /** For each assembly, its groups with each occupancy that they have, in the file's order. */
  private final Map<String, Set<Alternative>> assemblies = new HashMap<>();

  private record Alternative(String group, double occupancy) {}

  Disorder(CifItems items) {
    this.items = items;
    for (int row = 0; row < items.rows("atom_site_disorder_group"); row++) {
      Alternative alternative = alternative(row);
      if (alternative != null) {
        assemblies.computeIfAbsent(assembly(row), unused -> new LinkedHashSet<>()).add(alternative);
      }
    }
  }

  private String assembly(int row) {
    return items.text(row, "atom_site_disorder_assembly");
  }

  private @Nullable Alternative alternative(int row) {
    String group = items.text(row, "atom_site_disorder_group");
    double occupancy = items.number(row, "atom_site_occupancy");
    return group.isEmpty() || group.equals("0")
        ? null
        : new Alternative(group, Double.isNaN(occupancy) ? 0.5 : occupancy);
  }

  /** Whether a site has an alternative that is more occupied, or as much and listed earlier. */
  boolean isMinor(int row) {
    Alternative own = alternative(row);
    if (own == null) {
      return false;
    }
    boolean earlier = true;
    for (Alternative other : assemblies.getOrDefault(assembly(row), Set.of())) {
      earlier &= !other.equals(own);
      if (!other.group.equals(own.group)
          && other.occupancy + own.occupancy <= FULL
          && (other.occupancy > own.occupancy || (earlier && other.occupancy == own.occupancy))) {
        return true;
      }
    }
    return false;
  }
}
