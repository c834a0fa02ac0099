package nullcone.format.gltf;

import com.fasterxml.jackson.databind.node.IntNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nullcone.format.SceneException;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** The nodes of the scene that is drawn, each with its transform to world space. */
final class NodeTree {
  /** glTF forbids a node with several parents, but programs write them. This limits the copies. */
  private static final int MAX_REPEATED_NODES = 1_000_000;

  private static final String LEFT_OUT = "the node is left out";

  private final GltfFile file;
  private final List<PlacedNode> visible = new ArrayList<>();
  private final Map<Integer, Affine> toWorld = new HashMap<>();
  private final BitSet ancestors = new BitSet();
  private final Deque<Level> stack = new ArrayDeque<>();
  private int repeats;

  record PlacedNode(Entry entry, Affine toWorld) {}

  /** A node on the path from the root, or −1 for the scene, and the children still to visit. */
  private record Level(int node, Affine toWorld, boolean visible, Iterator<Entry> children) {}

  NodeTree(GltfFile file) throws SceneException {
    this.file = file;
    stack.push(new Level(-1, Affine.IDENTITY, true, roots().iterator()));
    while (!stack.isEmpty()) {
      Level level = stack.element();
      if (level.children.hasNext()) {
        try {
          enter(level, level.children.next());
        } catch (InvalidEntryException e) {
          file.omit(e.reason(), LEFT_OUT);
        }
      } else if (stack.pop().node >= 0) {
        ancestors.clear(level.node);
      }
    }
  }

  /** The visible nodes, with each parent before its children. */
  List<PlacedNode> nodes() {
    return visible;
  }

  /** A node's transform, or null if it is not in the scene. */
  @Nullable Affine toWorld(int node) {
    return toWorld.get(node);
  }

  private void enter(Level parent, Entry reference) throws InvalidEntryException, SceneException {
    Entry node = file.follow(reference, "nodes");
    int index = reference.index();
    Affine map = Transforms.of(file, node).then(parent.toWorld);
    if (toWorld.putIfAbsent(index, map) != null && ++repeats > MAX_REPEATED_NODES) {
      throw file.source.error(
          "nodes with several parents make more than " + MAX_REPEATED_NODES + " copies");
    }
    if (ancestors.get(index)) {
      throw node.invalid("is its own descendant");
    }
    if (!Transforms.isUsable(map)) {
      throw node.invalid("is too large or too far away");
    }
    boolean shown =
        parent.visible
            && node.extension("KHR_node_visibility").get("visible").json().asBoolean(true);
    if (shown) {
      visible.add(new PlacedNode(node, map));
    }
    ancestors.set(index);
    stack.push(new Level(index, map, shown, file.items(node.get("children")).iterator()));
  }

  private List<Entry> roots() {
    List<Entry> scenes = file.items(file.root.get("scenes"));
    if (scenes.isEmpty()) {
      return nodesWithoutParents();
    }
    Entry scene = scenes.get(0);
    try {
      if (file.root.get("scene").exists()) {
        scene = file.follow(file.root.get("scene"), "scenes");
      }
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), "the first scene is drawn");
    }
    if (scenes.size() > 1) {
      file.note("the file has " + scenes.size() + " scenes, and " + scene.path() + " is drawn");
    }
    return file.items(scene.get("nodes"));
  }

  private List<Entry> nodesWithoutParents() {
    List<Entry> nodes = file.items(file.root.get("nodes"));
    Set<Integer> children = new HashSet<>();
    for (Entry node : nodes) {
      node.get("children").json().forEach(child -> children.add(child.asInt(-1)));
    }
    return IntStream.range(0, nodes.size())
        .filter(index -> !children.contains(index))
        .mapToObj(index -> new Entry("the scene", IntNode.valueOf(index)))
        .toList();
  }
}
