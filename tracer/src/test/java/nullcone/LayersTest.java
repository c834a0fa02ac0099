package nullcone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the package structure that docs/internals.md describes. */
class LayersTest {
  /** Each layer is a package with its subpackages, and may use only those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              "algebra",
              "conformal",
              "shape",
              "accel",
              "image",
              "scene",
              "shading",
              "render",
              "format",
              "job",
              "view",
              "cli")
          .map(name -> "nullcone." + name + "..")
          .toList();

  private static final int MOST_FILES = 30;

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("nullcone");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(MAIN);
  }

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(LAYERS.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(LAYERS.get(i))
          .check(MAIN);
    }
  }

  @Test
  void subpackagesFormNoCycles() {
    slices().matching("nullcone.(*).(*)..").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void onlyTheCommandLineKnowsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("nullcone.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(MAIN);
  }

  @Test
  void theClusterModuleDoesNotUseTheCommandLine() throws IOException {
    assertThat(sources("cluster/src/main"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContain("nullcone.cli"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tracer/src", "cluster/src", "benchmarks/src"})
  void everyPackageIsSmallAndSaysWhatItIsFor(String module) throws IOException {
    Map<Path, Long> sizes =
        sources(module).stream()
            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
    assertThat(sizes)
        .isNotEmpty()
        .allSatisfy(
            (folder, size) -> {
              assertThat(size).as("the files in %s", folder).isLessThanOrEqualTo(MOST_FILES);
              if (folder.startsWith(Scenes.root().resolve(module).resolve("main"))) {
                assertThat(folder.resolve("package-info.java")).exists();
              }
            });
  }

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Scenes.root().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
