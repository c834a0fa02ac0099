package nullcone.format.atoms.crystal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.structure.UnitCell;

/** Fills a unit cell from its asymmetric unit, and keeps its molecules whole. */
final class CellContents {
  /** Atoms that are nearer than this, in Å, are on one site. */
  private static final double SAME_SITE = 0.2;

  /** A fractional coordinate this near to a whole number is on a face of the cell. */
  private static final double ON_FACE = 1e-3;

  private static final Set<String> ANIONS = Set.of("N", "O", "F", "S", "Cl", "Se", "Br", "Te", "I");

  private final UnitCell cell;

  /** Each atom once, with coordinates from 0 to 1. */
  private final List<AtomSite> sites;

  private final PeriodicGrid neighbours;
  private final int sharing;

  CellContents(UnitCell cell, List<AtomSite> asymmetricUnit, List<SymmetryOperator> operators) {
    this.cell = cell;
    List<AtomSite> all = new ArrayList<>();
    asymmetricUnit.forEach(site -> all.addAll(orbit(site, operators)));
    PeriodicGrid grid = new PeriodicGrid(cell, all, SAME_SITE);
    sites = new ArrayList<>();
    int hidden = 0;
    for (int i = 0; i < all.size(); i++) {
      AtomSite occupant = all.get(mainOccupant(i, all, grid));
      if (occupant.equals(all.get(i))) {
        sites.add(occupant);
      } else if (occupant.element() != all.get(i).element()) {
        hidden++;
      }
    }
    sharing = hidden;
    double reach =
        sites.stream().mapToDouble(site -> Elements.bondReach(site.element())).max().orElse(1);
    neighbours = new PeriodicGrid(cell, sites, 2 * reach);
  }

  /** The images of a site. One on an axis or a mirror has fewer than there are operators. */
  private List<AtomSite> orbit(AtomSite site, List<SymmetryOperator> operators) {
    List<AtomSite> images = new ArrayList<>();
    for (SymmetryOperator operator : operators) {
      Vec3 moved = operator.apply(site.position());
      Vec3 image = moved.minus(floor(moved, 0));
      if (images.stream().noneMatch(known -> coincide(known.position(), image))) {
        images.add(site.at(image));
      }
    }
    return images;
  }

  private boolean coincide(Vec3 one, Vec3 other) {
    Vec3 offset = one.minus(other);
    return PeriodicGrid.length(cell, offset.minus(floor(offset, 0.5))) < SAME_SITE;
  }

  private static Vec3 floor(Vec3 value, double added) {
    return new Vec3(
        Math.floor(value.x() + added),
        Math.floor(value.y() + added),
        Math.floor(value.z() + added));
  }

  /** Of the atoms on one site, the first that has the greatest occupancy. */
  private static int mainOccupant(int site, List<AtomSite> all, PeriodicGrid grid) {
    Comparator<Integer> rank =
        Comparator.<Integer>comparingDouble(i -> -all.get(i).occupancy()).thenComparingInt(i -> i);
    return grid.near(site).stream().map(PeriodicGrid.Neighbour::site).min(rank).orElse(site);
  }

  /** The number of atoms that were left out for sharing their site with another element. */
  int sharing() {
    return sharing;
  }

  /**
   * The atoms. Each molecule is whole, with its centre in the cell, and each atom of an infinite
   * framework is in the cell.
   *
   * @param repeatsFaces whether what lies on a face of the cell is repeated on the opposite face
   */
  List<AtomSite> atoms(boolean repeatsFaces) {
    Map<Integer, Vec3> shifts = new HashMap<>();
    List<AtomSite> atoms = new ArrayList<>();
    for (int start = 0; start < sites.size(); start++) {
      if (!shifts.containsKey(start)) {
        unitsAround(start, shifts).forEach(unit -> place(unit, repeatsFaces, atoms));
      }
    }
    return atoms;
  }

  /**
   * Follows the bonds from an atom, and notes the image in which each site is met. Meeting a site
   * in two images shows an infinite framework.
   *
   * @return one whole molecule, or else each atom of the framework by itself
   */
  private List<List<AtomSite>> unitsAround(int start, Map<Integer, Vec3> shifts) {
    List<Integer> members = new ArrayList<>(List.of(start));
    List<AtomSite> joined = new ArrayList<>();
    shifts.put(start, new Vec3(0, 0, 0));
    boolean infinite = false;
    for (int i = 0; i < members.size(); i++) {
      AtomSite site = sites.get(members.get(i));
      Vec3 shift = Objects.requireNonNull(shifts.get(members.get(i)));
      joined.add(site.at(site.position().plus(shift)));
      for (PeriodicGrid.Neighbour near : bonded(members.get(i))) {
        Vec3 image = shift.plus(near.shift());
        Vec3 known = shifts.putIfAbsent(near.site(), image);
        if (known == null) {
          members.add(near.site());
        }
        infinite |= known != null && known.minus(image).length() > 0;
      }
    }
    return infinite ? joined.stream().map(List::of).toList() : List.of(joined);
  }

  private List<PeriodicGrid.Neighbour> bonded(int site) {
    double reach = Elements.bondReach(sites.get(site).element());
    return neighbours.near(site).stream()
        .filter(
            near -> near.distance() < reach + Elements.bondReach(sites.get(near.site()).element()))
        .toList();
  }

  /**
   * The rows of the metal atoms that are bonded to an anion. In an oxide or a salt, such atoms are
   * often as near to each other as in a metal, and yet have no bond.
   */
  BitSet cations() {
    BitSet rows = new BitSet();
    for (int i = 0; i < sites.size(); i++) {
      AtomSite site = sites.get(i);
      if (Elements.isMetal(site.element()) && !rows.get(site.row())) {
        rows.set(
            site.row(),
            bonded(i).stream()
                .anyMatch(
                    near -> ANIONS.contains(Elements.symbol(sites.get(near.site()).element()))));
      }
    }
    return rows;
  }

  private static void place(List<AtomSite> unit, boolean repeatsFaces, List<AtomSite> atoms) {
    Vec3 centre =
        unit.stream()
            .map(AtomSite::position)
            .reduce(new Vec3(0, 0, 0), Vec3::plus)
            .times(1.0 / unit.size());
    Vec3 outside = floor(centre, ON_FACE);
    Vec3 inside = centre.minus(outside);
    for (int corner = 0; corner < (repeatsFaces ? 8 : 1); corner++) {
      Vec3 step = new Vec3(corner & 1, (corner >> 1) & 1, corner >> 2);
      Vec3 moved = inside.plus(step);
      if (Math.max(moved.x(), Math.max(moved.y(), moved.z())) < 1 + ON_FACE) {
        unit.forEach(site -> atoms.add(site.at(site.position().minus(outside).plus(step))));
      }
    }
  }
}
