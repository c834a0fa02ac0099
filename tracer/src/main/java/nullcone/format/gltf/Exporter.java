package nullcone.format.gltf;

/** The program that wrote a file, where its files mean something other than glTF says. */
enum Exporter {
  /** It writes sRGB colours, where glTF's are linear. */
  CHIMERAX,

  /**
   * It marks many see-through materials as opaque, although their vertices have the right alpha.
   * Its emission is a grey factor, by which it multiplies each vertex's own colour.
   */
  MOLSTAR,

  OTHER;

  static Exporter of(GltfFile file) {
    String generator = file.root.get("asset").get("generator").json().asText();
    if (generator.contains("ChimeraX")) {
      return CHIMERAX;
    }
    return generator.startsWith("Mol*") ? MOLSTAR : OTHER;
  }

  /** These write no camera, and first show a structure along its −z axis. */
  boolean isMolecularViewer() {
    return this != OTHER;
  }
}
