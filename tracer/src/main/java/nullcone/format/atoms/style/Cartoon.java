package nullcone.format.atoms.style;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import nullcone.format.Representation;
import nullcone.format.atoms.cartoon.Ribbon;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.polymer.Monomer;
import nullcone.format.atoms.polymer.PolymerSegment;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.Structure;

/** Draws proteins and nucleic acids as ribbons, and all else but water as sticks. */
final class Cartoon implements AtomStyle {
  @Override
  public ColoredParts draw(Structure atoms) {
    List<PolymerSegment> segments = PolymerSegment.find(atoms);
    List<ColoredParts> parts = new ArrayList<>(Ribbon.all(atoms, segments));
    PolymerSegment.warnIfSplit(atoms);
    Representation asked = atoms.options().representation();
    if (asked.styles().stream().anyMatch(AtomStyles::drawsBonds)) {
      // That style draws the ligands too, and two sets of sticks would lie in the same place.
      return new ColoredParts.Union(parts);
    }
    Structure ligands = ligands(atoms, segments);
    if (ligands.size() == 0) {
      return new ColoredParts.Union(parts);
    }
    if (segments.isEmpty()) {
      atoms.warn("there is no protein or nucleic acid for a cartoon, so the atoms are sticks");
    } else if (parts.isEmpty() && asked.assembly() == null && hasOthers(atoms, ligands)) {
      atoms.warn(
          "a cartoon draws a residue only if its CA or C3' is selected, so only the ligands are drawn; use the style sticks for side chains");
    }
    parts.add(new Sticks().draw(segments.isEmpty() ? ligands : withElementColors(ligands)));
    return new ColoredParts.Union(parts);
  }

  private static boolean hasOthers(Structure atoms, Structure ligands) {
    return atoms.subset(atom -> !isLeftOut(atoms, atom)).size() > ligands.size();
  }

  /**
   * The atoms that are drawn as sticks. They do not include stray parts of a chain's residues, such
   * as hydrogens that a program has listed after all the other atoms.
   */
  private static Structure ligands(Structure atoms, List<PolymerSegment> segments) {
    BitSet hidden = new BitSet();
    if (!segments.isEmpty()) {
      for (Residue residue : atoms.topology().residues()) {
        String name = residue.name();
        hidden.set(
            residue.index(),
            !residue.hetero() && (Residues.isAminoAcid(name) || Residues.isNucleotide(name)));
      }
      Monomer.find(atoms).forEach(monomer -> hidden.clear(monomer.residue().index()));
    }
    for (PolymerSegment segment : segments) {
      segment.monomers().forEach(monomer -> hidden.set(monomer.residue().index()));
    }
    return atoms.subset(
        atom ->
            (segments.isEmpty() || !hidden.get(atoms.residue(atom).index()))
                && !isLeftOut(atoms, atom));
  }

  /** Water is left out, and so are the groups that cap the ends of a peptide. */
  private static boolean isLeftOut(Structure atoms, int atom) {
    String name = atoms.residue(atom).name();
    return Residues.isWater(name)
        || (Residues.isCoarseWater(name) && atoms.element(atom) == Elements.NONE)
        || name.equals("ACE")
        || Residues.isEndCap(name);
  }

  /**
   * Ligands stand out in the colours of their elements. Their carbons follow a colouring by chain
   * that the user asks for, and all their atoms follow a colouring by data.
   */
  private static Structure withElementColors(Structure ligands) {
    String colorBy = Objects.requireNonNullElse(ligands.options().colorBy(), "element");
    return switch (colorBy.toLowerCase(Locale.ROOT)) {
      case "chain", "chain-id" -> ligands.coloredByElement(true);
      case "element", "rainbow", "structure", "ss" -> ligands.coloredByElement(false);
      default -> ligands;
    };
  }

  @Override
  public boolean distinguishesChains(Structure atoms) {
    return !PolymerSegment.find(atoms).isEmpty();
  }

  @Override
  public String defaultColorBy(Structure atoms) {
    long chains = PolymerSegment.find(atoms).stream().map(PolymerSegment::chain).distinct().count();
    return chains == 0 ? "element" : chains == 1 ? "rainbow" : "chain";
  }
}
