package nullcone.format.atoms.polymer;

import java.util.Arrays;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.chemistry.Bonds;

/** The hydrogen bonds between the C=O and N−H groups of a backbone, found in linear time. */
final class HydrogenBonds {
  /** The product of the groups' partial charges, 0.42 e and 0.20 e, in kcal Å / mol. */
  private static final double COUPLING = 0.42 * 0.20 * 332;

  /** A bond has less energy than this, in kcal / mol. */
  private static final double THRESHOLD = -0.5;

  /** No O and N that are farther apart than this reach the threshold, in Å. */
  private static final double LONGEST = 5.2;

  private final List<Peptide> residues;

  /** For each N−H group, its two strongest acceptors, or −1, and the energies of those bonds. */
  private final int[] acceptors;

  private final double[] energies;

  HydrogenBonds(List<Peptide> residues) {
    this.residues = residues;
    acceptors = new int[2 * residues.size()];
    energies = new double[acceptors.length];
    Arrays.fill(acceptors, -1);
    Arrays.fill(energies, THRESHOLD);
    Bonds.find(
        2 * residues.size(),
        atom -> atom % 2 == 0 ? residues.get(atom / 2).nitrogen() : residues.get(atom / 2).oxygen(),
        atom -> LONGEST / 2,
        this::consider);
  }

  /** Tries two atoms, of which the even ones are nitrogens and the odd ones oxygens. */
  private void consider(int one, int other) {
    if (one % 2 == other % 2) {
      return;
    }
    int donor = (one % 2 == 0 ? one : other) / 2;
    int acceptor = (one % 2 == 0 ? other : one) / 2;
    Peptide residue = residues.get(donor);
    if (donor == acceptor || donor == acceptor + 1 || residue.proline() || !residue.linked()) {
      return;
    }
    double energy = energy(residues.get(acceptor), donor);
    int best = 2 * donor;
    if (energy < energies[best]) {
      acceptors[best + 1] = acceptors[best];
      energies[best + 1] = energies[best];
      acceptors[best] = acceptor;
      energies[best] = energy;
    } else if (energy < energies[best + 1]) {
      acceptors[best + 1] = acceptor;
      energies[best + 1] = energy;
    }
  }

  /** E = q₁ q₂ (1/ON + 1/CH − 1/OH − 1/CN). The H lies 1 Å from N, opposite the previous C=O. */
  private double energy(Peptide acceptor, int donor) {
    Peptide previous = residues.get(donor - 1);
    Vec3 carbonyl = previous.carbon().minus(previous.oxygen());
    Point nitrogen = residues.get(donor).nitrogen();
    Point hydrogen = nitrogen.plus(carbonyl.times(1 / carbonyl.length()));
    return COUPLING
        * (1 / acceptor.oxygen().minus(nitrogen).length()
            + 1 / acceptor.carbon().minus(hydrogen).length()
            - 1 / acceptor.oxygen().minus(hydrogen).length()
            - 1 / acceptor.carbon().minus(nitrogen).length());
  }

  /** Whether the C=O of one residue is bonded to the N−H of another. */
  boolean exists(int acceptor, int donor) {
    return acceptors[2 * donor] == acceptor || acceptors[2 * donor + 1] == acceptor;
  }

  /** The residues to whose C=O a residue's N−H is bonded. */
  int[] acceptors(int donor) {
    return Arrays.stream(acceptors, 2 * donor, 2 * donor + 2).filter(i -> i >= 0).toArray();
  }
}
