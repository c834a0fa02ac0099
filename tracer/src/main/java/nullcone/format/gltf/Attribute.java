package nullcone.format.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.Accessors;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Vec3;
import org.jspecify.annotations.Nullable;

/** The values of an accessor, read in place: of any component type, normalised or sparse. */
final class Attribute {
  /** The most elements in an accessor that is all zeros, and so takes no room in the file. */
  private static final int MAX_ZEROS = 1 << 24;

  /** For each component type, the value that stands for 1 if it is normalised. */
  private static final Map<Integer, Double> UNITS =
      Map.of(
          GltfConstants.GL_BYTE, 127.0,
          GltfConstants.GL_UNSIGNED_BYTE, 255.0,
          GltfConstants.GL_SHORT, 32_767.0,
          GltfConstants.GL_UNSIGNED_SHORT, 65_535.0,
          GltfConstants.GL_UNSIGNED_INT, 4_294_967_295.0,
          GltfConstants.GL_FLOAT, 1.0);

  private final int count;
  private final ElementType type;
  private final int componentType;
  private final @Nullable AccessorData dense;
  private @Nullable AccessorData sparse;

  /** For each element that the sparse values replace, its index among them. */
  private final Map<Integer, Integer> replaced = new HashMap<>();

  private double unit = 1;

  /** Reads the accessor to which a value refers, which must be of one of the given types. */
  Attribute(GltfFile file, Entry reference, ElementType... allowed) throws InvalidEntryException {
    Entry entry = file.follow(reference, "accessors");
    Accessor accessor = GltfFile.bind(entry, Accessor.class);
    String name = String.valueOf(accessor.getType());
    if (!ElementType.contains(name) || !List.of(allowed).contains(ElementType.valueOf(name))) {
      throw reference.invalid("needs an accessor of type " + allowed[0]);
    }
    type = ElementType.valueOf(name);
    count = entry.get("count").index();
    componentType = componentType(entry);
    dense = entry.get("bufferView").exists() ? data(file, entry, componentType, type, count) : null;
    if (dense == null && (count > MAX_ZEROS || type == ElementType.SCALAR)) {
      throw entry.invalid("has no buffer view");
    }
    AccessorSparse changes = accessor.getSparse();
    if (changes != null) {
      readSparse(file, entry.get("sparse"));
    }
    if (Boolean.TRUE.equals(accessor.isNormalized())) {
      normalize();
    }
  }

  /** The accessor to which a value refers, or null if the value is absent. */
  static @Nullable Attribute optional(GltfFile file, Entry reference, ElementType... allowed)
      throws InvalidEntryException {
    return reference.exists() ? new Attribute(file, reference, allowed) : null;
  }

  private static int componentType(Entry entry) throws InvalidEntryException {
    int code = entry.get("componentType").index();
    if (!UNITS.containsKey(code)) {
      throw entry.get("componentType").invalid("is " + code + ", which glTF does not define");
    }
    return code;
  }

  private static AccessorData data(
      GltfFile file, Entry entry, int componentType, ElementType type, int count)
      throws InvalidEntryException {
    Buffers.View view = file.buffers.view(entry.get("bufferView"));
    int offset = entry.get("byteOffset").exists() ? entry.get("byteOffset").index() : 0;
    int size =
        type.getNumComponents() * Accessors.getNumBytesForAccessorComponentType(componentType);
    int stride = view.stride() == 0 ? size : view.stride();
    if (stride < size) {
      throw entry.invalid("has elements of " + size + " bytes, but a stride of " + stride);
    }
    if (offset + Math.max(0, (count - 1L) * stride + size) > view.bytes().limit()) {
      throw entry.invalid("runs past the end of its buffer view");
    }
    return AccessorDatas.create(componentType, view.bytes(), offset, count, type, stride);
  }

  private void readSparse(GltfFile file, Entry entry) throws InvalidEntryException {
    int changes = entry.get("count").index();
    Entry list = entry.get("indices");
    AccessorData indices = data(file, list, componentType(list), ElementType.SCALAR, changes);
    sparse = data(file, entry.get("values"), componentType, type, changes);
    for (int i = 0; i < changes; i++) {
      replaced.put((int) stored(indices, i, 0), i);
    }
  }

  /** Scales whole numbers to run from 0 or −1 to 1, whether or not the file says so. */
  void normalize() {
    unit = UNITS.getOrDefault(componentType, 1.0);
  }

  int count() {
    return count;
  }

  int components() {
    return type.getNumComponents();
  }

  double get(int element, int component) {
    Integer change = sparse == null ? null : replaced.get(element);
    double value =
        change == null ? stored(dense, element, component) : stored(sparse, change, component);
    return unit == 1 ? value : Math.max(-1, value / unit);
  }

  /** The first three components of an element. */
  Vec3 vector(int element) {
    return new Vec3(get(element, 0), get(element, 1), get(element, 2));
  }

  private static double stored(@Nullable AccessorData data, int element, int component) {
    if (data instanceof AccessorFloatData floats) {
      return floats.get(element, component);
    }
    if (data instanceof AccessorIntData ints) {
      return (double) ints.getLong(element, component);
    }
    if (data instanceof AccessorShortData shorts) {
      return shorts.getInt(element, component);
    }
    return data instanceof AccessorByteData bytes ? bytes.getInt(element, component) : 0;
  }
}
