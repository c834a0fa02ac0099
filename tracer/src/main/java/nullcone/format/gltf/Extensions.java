package nullcone.format.gltf;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nullcone.format.SceneException;
import nullcone.format.text.Messages;

/** Refuses a file that requires an unsupported extension, and warns of those that are left out. */
final class Extensions {
  private static final int MOST_LISTED = 8;

  private static final Set<String> SUPPORTED =
      Set.of(
          "EXT_mesh_gpu_instancing",
          "KHR_lights_punctual",
          "KHR_materials_emissive_strength",
          "KHR_materials_ior",
          "KHR_materials_pbrSpecularGlossiness",
          "KHR_materials_specular",
          "KHR_materials_transmission",
          "KHR_materials_unlit",
          "KHR_materials_volume",
          "KHR_mesh_quantization",
          "KHR_node_visibility",
          "KHR_texture_transform");

  /** A file that uses these without requiring them holds the same data uncompressed as well. */
  private static final Set<String> COMPRESSIONS =
      Set.of("KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression");

  /** Likewise, these come with a PNG or JPEG picture unless they are required. */
  private static final Set<String> PICTURES =
      Set.of("EXT_texture_webp", "EXT_texture_avif", "KHR_texture_basisu", "MSFT_texture_dds");

  /** These do not change the default picture. */
  private static final Set<String> UNSEEN =
      Set.of("KHR_materials_variants", "KHR_xmp", "KHR_xmp_json_ld", "MSFT_lod");

  private Extensions() {}

  static void check(GltfFile file) throws SceneException {
    List<String> required = names(file, "extensionsRequired", UNSEEN::contains);
    if (!required.isEmpty()) {
      String advice =
          required.stream().anyMatch(COMPRESSIONS::contains)
              ? "; export it without compression"
              : required.stream().anyMatch(PICTURES::contains)
                  ? "; export its textures as PNG or JPEG"
                  : "";
      throw file.source.error("the file requires " + unsupported(required) + advice);
    }
    List<String> used =
        names(
            file,
            "extensionsUsed",
            name ->
                UNSEEN.contains(name) || COMPRESSIONS.contains(name) || PICTURES.contains(name));
    if (!used.isEmpty()) {
      file.note("the file is drawn without " + unsupported(used));
    }
  }

  private static List<String> names(GltfFile file, String list, Predicate<String> harmless) {
    return file.items(file.root.get(list)).stream()
        .map(entry -> entry.json().asText())
        .filter(name -> !SUPPORTED.contains(name) && !harmless.test(name))
        .distinct()
        .toList();
  }

  private static String unsupported(List<String> names) {
    String listed =
        names.stream().limit(MOST_LISTED).map(Messages::quote).collect(Collectors.joining(", "));
    return names.size() == 1
        ? "the extension " + listed + ", which is not supported"
        : names.size() + " extensions that are not supported: " + listed;
  }
}
