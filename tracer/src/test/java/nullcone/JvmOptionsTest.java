package nullcone;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.testing.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java ignores a compiler hint that matches nothing, so a rename would silently cost speed. */
class JvmOptionsTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("nullcone");

  static Stream<String> hints() throws IOException {
    return Files.readAllLines(Scenes.root().resolve("config/jvm.options")).stream()
        .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(",nullcone."))
        .map(line -> line.split(",", -1)[1]);
  }

  @ParameterizedTest
  @MethodSource("hints")
  void everyCompilerHintNamesAMethodThatExists(String hint) {
    assertThat(matchesAMethod(hint)).as("%s matches a method", hint).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nullcone.accel.Missing::*", "nullcone.accel.Traversal::missing"})
  void aHintForAMissingClassOrMethodIsNoticed(String hint) {
    assertThat(matchesAMethod(hint)).isFalse();
  }

  private static boolean matchesAMethod(String hint) {
    Pattern pattern = Pattern.compile(Pattern.quote(hint).replace("*", "\\E.*\\Q"));
    return MAIN.stream()
        .flatMap(type -> type.getMethods().stream())
        .anyMatch(
            method ->
                pattern.matcher(method.getOwner().getName() + "::" + method.getName()).matches());
  }
}
