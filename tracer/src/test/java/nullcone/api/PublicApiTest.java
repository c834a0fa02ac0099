package nullcone.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks that the released API still exists, that it grows only on purpose, and that the manual
 * uses nothing else.
 */
class PublicApiTest {
  private static final Path PAGE = Scenes.root().resolve("docs/library.md");
  private static final Path RELEASED = Path.of("src/test/resources/api-v1.txt");
  private static final Path ADDED = Path.of("src/test/resources/api-v2.txt");

  private static List<String> released() throws Exception {
    return lines(RELEASED);
  }

  private static List<String> lines(Path file) throws Exception {
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
  }

  @Test
  void everyReleasedSignatureStillExists() throws Exception {
    List<String> missing = new ArrayList<>(released());
    assertThat(missing).isNotEmpty();
    missing.removeAll(new PublicApi(PAGE).signatures());
    // A method that was abstract may gain a default body.
    missing.removeIf(line -> line.contains(PublicApi.REQUIRES));
    assertThat(missing).as("released signatures that are gone").isEmpty();
  }

  @Test
  void everyNewSignatureIsListedOrMarkedInternal() throws Exception {
    List<String> added =
        new ArrayList<>(new PublicApi(PAGE).promised(new InternalMarks(Path.of("src/main/java"))));
    added.removeAll(released());
    List<String> listed = lines(ADDED);
    assertThat(added.stream().filter(line -> !listed.contains(line)))
        .as("new public API; start its Javadoc with \"Internal:\", or promise it in %s", ADDED)
        .isEmpty();
    assertThat(listed.stream().filter(line -> !added.contains(line)))
        .as("signatures in %s that are gone or internal", ADDED)
        .isEmpty();
  }

  @Test
  void noReleasedInterfaceRequiresANewMethod() throws Exception {
    List<String> released = released();
    List<String> required =
        new PublicApi(PAGE)
            .signatures().stream()
                .filter(line -> line.contains(PublicApi.REQUIRES))
                .filter(
                    line ->
                        released.contains(
                            line.substring(0, line.indexOf(' ')) + PublicApi.IMPLEMENTABLE))
                .toList();
    assertThat(required).isNotEmpty();
    assertThat(required.stream().filter(line -> !released.contains(line)))
        .as("new abstract methods")
        .isEmpty();
  }

  @Test
  void theJavadocJarCoversThePublicApi() throws Exception {
    String pom = Files.readString(Path.of("pom.xml"));
    assertThat(new PublicApi(PAGE).entries())
        .isNotEmpty()
        .allSatisfy(entry -> assertThat(pom).contains(entry.replace('.', '/') + ".java<"));
  }

  @Test
  void theExamplesCompileAndUseOnlyThePublicApi(@TempDir Path folder) throws Exception {
    List<String> blocks =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(PAGE))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(blocks).hasSizeGreaterThan(1);
    // The first example is a whole program. The others continue one another.
    Path ring = Files.writeString(folder.resolve("Ring.java"), blocks.get(0));
    String source =
        """
        import java.nio.file.*; import java.util.*; import nullcone.conformal.*;
        import nullcone.format.*; import nullcone.image.*; import nullcone.render.*;
        import nullcone.scene.*;
        class Examples { public static void main(String[] args) throws Exception {
        %s}}
        """
            .formatted(String.join("", blocks.subList(1, blocks.size())));
    Path examples = Files.writeString(folder.resolve("Examples.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                ring.toString(),
                examples.toString());
    assertThat(status).as("%s", errors).isZero();

    List<String> used = new ArrayList<>();
    for (JavaClass example : new ClassFileImporter().importPath(folder)) {
      example.getDirectDependenciesFromSelf().forEach(d -> used.add(d.getTargetClass().getName()));
      for (var call : example.getCodeUnitAccessesFromSelf()) {
        used.add(call.getTarget().getRawReturnType().getName());
        call.getTarget().getRawParameterTypes().forEach(type -> used.add(type.getName()));
      }
    }
    assertThat(used).contains("nullcone.scene.Solids");
    assertThat(new PublicApi(PAGE).internalTypesIn(String.join(" ", used))).isEmpty();
  }
}
