package nullcone.format.atoms.style;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import nullcone.format.SceneException;
import nullcone.format.atoms.cartoon.Ribbon;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.polymer.Monomer;
import nullcone.format.atoms.polymer.PolymerSegment;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.Structure;
import nullcone.scene.Model;

/** Draws proteins and nucleic acids as ribbons, and all else but water as sticks. */
final class Cartoon implements AtomStyle {
  private static final int CARBON = 6;

  @Override
  public Model draw(Structure atoms) throws SceneException {
    List<PolymerSegment> segments = PolymerSegment.find(atoms);
    List<Model> parts = new ArrayList<>(Ribbon.all(atoms, segments));
    Structure ligands = ligands(atoms, segments);
    if (ligands.size() > 0) {
      parts.add(new Sticks().draw(segments.isEmpty() ? ligands : withElementColors(ligands)));
    }
    if (parts.isEmpty()) {
      throw atoms.error(
          "the cartoon style leaves out water and side chains, and there is nothing else to draw;"
              + " use the style sticks");
    }
    if (segments.isEmpty()) {
      atoms.warn("there is no protein or nucleic acid for a cartoon, so the atoms are sticks");
    }
    return Model.group(parts);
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
        || switch (name) {
          case "ACE", "NME", "NMA", "NHE", "NH2" -> true;
          default -> false;
        };
  }

  /**
   * Ligands stand out in the colours of their elements. Their carbons follow a colouring by chain
   * that the user asks for, and all their atoms follow a colouring by data.
   */
  private static Structure withElementColors(Structure ligands) {
    String colorBy = ligands.options().colorBy();
    if (colorBy != null && !Set.of("chain", "rainbow", "structure").contains(colorBy)) {
      return ligands;
    }
    Structure whole = ligands.whole();
    boolean keepsCarbons = "chain".equals(colorBy);
    return ligands.colored(
        atom ->
            whole.element(atom) == Elements.NONE || (keepsCarbons && whole.element(atom) == CARBON)
                ? whole.srgb(atom)
                : Elements.color(whole.element(atom)));
  }

  @Override
  public String defaultColorBy(Structure atoms) {
    long chains = PolymerSegment.find(atoms).stream().map(PolymerSegment::chain).distinct().count();
    return chains == 0 ? "element" : chains == 1 ? "rainbow" : "chain";
  }
}
