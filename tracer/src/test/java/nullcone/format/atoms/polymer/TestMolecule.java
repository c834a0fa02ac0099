package nullcone.format.atoms.polymer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.MolecularTopology;
import nullcone.format.atoms.structure.SecondaryStructureRecord;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.text.SourceFile;

/** Atoms for tests, which can be built from ideal bond lengths and angles. */
public record TestMolecule(List<Atom> atoms) {
  /** An atom whose element is the first letter of its name. */
  public record Atom(String name, String residue, String chain, int number, Point at) {
    public Atom moved(Vec3 by) {
      return new Atom(name, residue, chain, number, at.plus(by));
    }

    public Atom inChain(String other) {
      return new Atom(name, residue, other, number, at);
    }
  }

  public static TestMolecule helix(int residues) {
    return peptide(residues, -57, -47);
  }

  public static TestMolecule strand(int residues) {
    return peptide(residues, -120, 135);
  }

  /** The backbone of chain A, numbered from 1, with pairs of φ and ψ in degrees that repeat. */
  public static TestMolecule peptide(int residues, double... angles) {
    List<Atom> atoms = new ArrayList<>();
    Point previous = new Point(-0.6, 1.2, 0);
    Point nitrogen = Point.ORIGIN;
    Point alpha = new Point(1.458, 0, 0);
    for (int i = 0; i < residues; i++) {
      double psi = angles[(2 * i + 1) % angles.length];
      Point carbon = next(previous, nitrogen, alpha, 1.525, 111, angles[2 * i % angles.length]);
      Point oxygen = next(nitrogen, alpha, carbon, 1.231, 120.5, psi + 180);
      atoms.add(new Atom("N", "ALA", "A", i + 1, nitrogen));
      atoms.add(new Atom("CA", "ALA", "A", i + 1, alpha));
      atoms.add(new Atom("C", "ALA", "A", i + 1, carbon));
      atoms.add(new Atom("O", "ALA", "A", i + 1, oxygen));
      nitrogen = next(nitrogen, alpha, carbon, 1.329, 116.2, psi);
      alpha = next(alpha, carbon, nitrogen, 1.458, 121.7, 180);
      previous = carbon;
    }
    return new TestMolecule(atoms);
  }

  /** The atom that is bonded to c, by its bond length, bond angle and dihedral angle. */
  private static Point next(Point a, Point b, Point c, double length, double angle, double turn) {
    Vec3 along = c.minus(b).unit();
    Vec3 normal = b.minus(a).cross(along).unit();
    Vec3 aside =
        normal
            .cross(along)
            .times(Math.cos(Math.toRadians(turn)))
            .plus(normal.times(Math.sin(Math.toRadians(turn))));
    return c.plus(along.times(-length * Math.cos(Math.toRadians(angle))))
        .plus(aside.times(length * Math.sin(Math.toRadians(angle))));
  }

  public TestMolecule only(Predicate<Atom> keep) {
    return new TestMolecule(atoms.stream().filter(keep).toList());
  }

  public TestMolecule map(UnaryOperator<Atom> change) {
    return new TestMolecule(atoms.stream().map(change).toList());
  }

  public TestMolecule plus(List<Atom> more) {
    List<Atom> all = new ArrayList<>(atoms);
    all.addAll(more);
    return new TestMolecule(all);
  }

  public List<Point> positions(String name) {
    return only(atom -> atom.name.equals(name)).atoms.stream().map(Atom::at).toList();
  }

  /** The ATOM records of a PDB file. */
  public String pdb() {
    StringBuilder text = new StringBuilder();
    int serial = 0;
    for (Atom atom : atoms) {
      text.append(
          String.format(
              Locale.ROOT,
              "ATOM  %5d  %-3s %3s %1s%4d    %8.3f%8.3f%8.3f  1.00  0.00           %c\n",
              ++serial,
              atom.name,
              atom.residue,
              atom.chain,
              atom.number,
              atom.at.x(),
              atom.at.y(),
              atom.at.z(),
              atom.name.charAt(0)));
    }
    return text.toString();
  }

  /** These atoms as a style receives them. */
  public Structure structure(SecondaryStructureRecord... records) {
    MolecularTopology topology = new MolecularTopology();
    topology.setSecondaryStructure(List.of(records));
    Atom last = null;
    for (Atom atom : atoms) {
      if (last == null || last.number != atom.number || !last.chain.equals(atom.chain)) {
        topology.startResidue(atom.residue, atom.number, "", atom.chain, "", false);
      }
      topology.addAtom();
      last = atom;
    }
    SourceFile source = new SourceFile(Path.of("test.pdb"), ImportOptions.DEFAULT, used -> {});
    return new Structure(source, new Table(atoms, topology), atom -> 0xffffff);
  }

  private record Table(List<Atom> atoms, MolecularTopology topology) implements AtomTable {
    @Override
    public int size() {
      return atoms.size();
    }

    @Override
    public Point position(int atom) {
      return atoms.get(atom).at;
    }

    @Override
    public int element(int atom) {
      return Elements.ofSymbol(name(atom).substring(0, 1));
    }

    @Override
    public String name(int atom) {
      return atoms.get(atom).name;
    }

    @Override
    public double radius(int atom) {
      return Elements.contactRadius(element(atom));
    }

    @Override
    public double spacing() {
      return 1;
    }
  }
}
