package nullcone.format.atoms.structure;

import java.util.List;
import java.util.Set;
import nullcone.format.SceneException;
import nullcone.format.text.SourceFile;
import nullcone.shape.affine.Affine;

/** A biological assembly: copies of some of a file's chains. */
public record Assembly(List<Part> parts) {
  /** An assembly may have at most this many copies. The largest in the PDB have a few thousand. */
  public static final int MAX_COPIES = 100_000;

  /** The assemblies of a file, which are parsed only if one is asked for. */
  public interface Catalog {
    /** The identifiers of the assemblies, in the file's order. */
    List<String> ids();

    /** The assembly that has one of the {@link #ids}. Errors name the source. */
    Assembly read(String id, SourceFile source) throws SceneException;
  }

  /**
   * Some chains, and the place of each copy of them.
   *
   * @param chains the chains to copy; if there are none, all are copied
   * @param bySegment whether they are named as {@link Residue#segment}, as in mmCIF
   */
  public record Part(Set<String> chains, boolean bySegment, List<Affine> operators) {
    public boolean includes(Residue residue) {
      return chains.isEmpty()
          || chains.contains(bySegment ? residue.segment() : residue.chain())
          || (residue.chain().isEmpty() && chains.contains("NULL"));
    }
  }
}
