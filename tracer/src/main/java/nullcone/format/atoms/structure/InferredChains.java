package nullcone.format.atoms.structure;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import nullcone.format.atoms.chemistry.Residues;

/**
 * Names the chains of a file that gives none. A chain ends at a terminal residue, or where the
 * residue numbers start again.
 */
public final class InferredChains {
  private static final int LETTERS = 26;

  /** The atoms that only the last residue of a protein, or of a nucleic acid, has. */
  private static final Set<String> TERMINAL = Set.of("OXT", "OC2", "OT2", "H3T", "HO3'");

  private InferredChains() {}

  /** Calls the chains A, B and so on, if there are several. Other residues are in no chain. */
  public static void assign(AtomTable atoms) {
    MolecularTopology topology = atoms.topology();
    Polymers polymers = new Polymers(atoms);
    BitSet terminal = new BitSet();
    for (int atom = 0; atom < atoms.size(); atom++) {
      Residue residue = topology.residue(atom);
      // GROMOS and OPLS call a protein's last oxygen O2, which is also an atom of some bases.
      if (TERMINAL.contains(atoms.name(atom))
          || (atoms.name(atom).equals("O2") && Residues.isAminoAcid(residue.name()))) {
        terminal.set(residue.index());
      }
    }
    List<Residue> linked = topology.residues().stream().filter(polymers::isPolymer).toList();
    int[] chains = new int[linked.size()];
    for (int i = 1; i < chains.length; i++) {
      Residue last = linked.get(i - 1);
      Residue next = linked.get(i);
      boolean ends =
          terminal.get(last.index())
              || Residues.isEndCap(last.name())
              || next.number() < last.number()
              || polymers.isProtein(last) != polymers.isProtein(next);
      chains[i] = chains[i - 1] + (ends ? 1 : 0);
    }
    for (int i = 0; i < chains.length && chains[chains.length - 1] > 0; i++) {
      topology.setChain(linked.get(i), name(chains[i]));
    }
  }

  /** A to Z, and then AA, AB and so on. */
  private static String name(int chain) {
    return (chain < LETTERS ? "" : name(chain / LETTERS - 1)) + (char) ('A' + chain % LETTERS);
  }
}
