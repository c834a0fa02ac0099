package nullcone.format.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import nullcone.format.SceneException;
import nullcone.render.Engine;
import nullcone.testing.GltfSample;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;

/** Random bytes seldom leave JSON valid, so this damages a file's values and keeps its syntax. */
class GltfFuzzTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "7",
          "-1",
          "0.5",
          "5121",
          "5125",
          "2147483647",
          "99999999999",
          "1e30",
          "-1e30",
          "1e-30",
          "1e-320",
          "1e999",
          "null",
          "true",
          "[]",
          "{}",
          "[null]",
          "[[]]",
          "\"VEC3\"",
          "\"a\\nb\"");

  /** Collects, for every value in a tree, a way to replace it. */
  private static void collect(JsonNode node, List<Consumer<JsonNode>> places) {
    if (node instanceof ObjectNode object) {
      object.fieldNames().forEachRemaining(name -> places.add(value -> object.set(name, value)));
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        int index = i;
        places.add(value -> array.set(index, value));
      }
    }
    node.forEach(child -> collect(child, places));
  }

  @Test
  void anyValueAnywhereEndsInASceneOrOneClearError() throws Exception {
    String good = GltfSample.builder().embedded(GltfSample.BODY);
    assertThat(Scenes.read("a.gltf", good).contents().triangles()).isEqualTo(2 + 5 * 14 + 2);
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 400); round++) {
      JsonNode tree = JSON.readTree(good);
      List<Consumer<JsonNode>> places = new ArrayList<>();
      collect(tree, places);
      for (int blows = 1 + random.nextInt(8); blows > 0; blows--) {
        places
            .get(random.nextInt(places.size()))
            .accept(JSON.readTree(VALUES.get(random.nextInt(VALUES.size()))));
      }
      String text = tree.toString();
      List<String> messages = new ArrayList<>();
      try {
        Scenes.render(
            Scenes.read("a.gltf", text.getBytes(StandardCharsets.UTF_8), messages::add),
            1,
            Engine.SCALAR);
      } catch (SceneException e) {
        messages.add(e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError("on this file:\n" + text, e);
      }
      assertThat(messages)
          .as(text)
          .allSatisfy(
              message ->
                  assertThat(message)
                      .contains("a.gltf:")
                      .hasLineCount(1)
                      .doesNotContain("Exception"));
    }
  }
}
