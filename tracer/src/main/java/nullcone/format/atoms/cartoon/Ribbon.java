package nullcone.format.atoms.cartoon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import nullcone.format.atoms.polymer.Monomer;
import nullcone.format.atoms.polymer.Motif;
import nullcone.format.atoms.polymer.MotifFinder;
import nullcone.format.atoms.polymer.PolymerSegment;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.graph.ModelNodes;
import nullcone.shape.polygon.Triangle;

/**
 * The cartoon of one segment. A residue is drawn if its guide atom is selected, in that atom's
 * colour. The triangles are made only as they are placed.
 */
public final class Ribbon implements ColoredParts {
  private static final double COIL_RADIUS = 0.27;
  private static final double TRACE_RADIUS = 0.45;
  private static final double NUCLEIC_RADIUS = 0.7;

  private final Structure atoms;
  private final PolymerSegment segment;
  private final List<Motif> motifs;
  private final Tessellation tessellation;

  /** The number of triangles, or −1 until they have been made once. */
  private long triangles = -1;

  private Ribbon(
      Structure atoms, PolymerSegment segment, List<Motif> motifs, Tessellation tessellation) {
    this.atoms = atoms;
    this.segment = segment;
    this.motifs = segment.isTrace() ? List.of() : motifs;
    this.tessellation = tessellation;
  }

  /** The ribbons of those of a frame's segments that have residues among the selected atoms. */
  public static List<ColoredParts> all(Structure atoms, List<PolymerSegment> segments) {
    int[] counts = segments.stream().mapToInt(segment -> shown(atoms, segment)).toArray();
    Tessellation tessellation = Tessellation.forResidues(Arrays.stream(counts).sum());
    List<List<Motif>> motifs = MotifFinder.find(segments, atoms.topology().secondaryStructure());
    List<ColoredParts> ribbons = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        ribbons.add(new Ribbon(atoms, segments.get(i), motifs.get(i), tessellation));
      }
    }
    return ribbons;
  }

  private static int shown(Structure atoms, PolymerSegment segment) {
    return (int) segment.monomers().stream().filter(one -> atoms.indexOf(one.guide()) >= 0).count();
  }

  private boolean isShown(int residue) {
    return atoms.indexOf(segment.monomers().get(residue).guide()) >= 0;
  }

  private Rgb color(int residue) {
    return atoms.color(atoms.indexOf(segment.monomers().get(residue).guide()));
  }

  /** Bases have their own colours, unless the user asks for a colouring or a key to the colours. */
  private boolean colorsBases() {
    return atoms.options().colorBy() == null && !atoms.options().representation().legend();
  }

  @Override
  public long forEachPart(Material material, BiConsumer<Model, Rgb> visitor) {
    List<Monomer> monomers = segment.monomers();
    double scale = atoms.options().radiusScale();
    RibbonPath path =
        new RibbonPath(
            monomers.stream().map(Monomer::guidePosition).toList(),
            monomers.stream().map(Monomer::carbonyl).toList(),
            motifs);
    double radius =
        segment.isNucleic() ? NUCLEIC_RADIUS : segment.isTrace() ? TRACE_RADIUS : COIL_RADIUS;
    triangles = 0;
    BiConsumer<Model, Rgb> counting =
        (part, color) -> {
          triangles += trianglesOf(part);
          visitor.accept(part, color);
        };
    new RibbonMesh(path, tessellation, (part, residue) -> counting.accept(part, color(residue)))
        .sweep(RibbonProfile.spans(motifs, path.end(), radius, scale), this::isShown);
    for (int i = 0; segment.isNucleic() && i < monomers.size(); i++) {
      if (isShown(i)) {
        Rgb color = colorsBases() ? NucleotideBase.color(monomers.get(i)) : color(i);
        counting.accept(NucleotideBase.of(monomers.get(i), scale), color);
      }
    }
    return shown(atoms, segment);
  }

  /** The primitives of one object are either all triangles, or a ball or a rod. */
  private static long trianglesOf(Model part) {
    if (part instanceof ModelNodes.Group group) {
      return group.members().stream().mapToLong(Ribbon::trianglesOf).sum();
    }
    return part instanceof ModelNodes.Primitives object
            && !object.primitives().isEmpty()
            && object.primitives().get(0) instanceof Triangle
        ? object.primitives().size()
        : 0;
  }

  @Override
  public long triangles() {
    if (triangles < 0) {
      forEachPart(Material.DEFAULT, (part, color) -> {});
    }
    return triangles;
  }

  @Override
  public double size() {
    return (double) shown(atoms, segment) * tessellation.triangles();
  }
}
