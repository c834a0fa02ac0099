package nullcone;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import nullcone.image.Picture;
import nullcone.image.io.ImageReaders;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the manual against the code. */
class DocsTest {
  private static List<String> matches(String page, String pattern) throws IOException {
    String text = Files.readString(Scenes.root().resolve(page));
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void theJavaExampleCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
    String source = matches("docs/mathematics.md", "```java\n(.*?)```").get(0);
    Path file = Files.writeString(folder.resolve("Bounce.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = folder + File.pathSeparator + System.getProperty("java.class.path");
    byte[] printed =
        new ProcessBuilder(java, "-cp", path, "Bounce").start().getInputStream().readAllBytes();
    assertThat(source).contains("// " + new String(printed, StandardCharsets.UTF_8));
    assertThat(printed).isNotEmpty();
  }

  @Test
  void theLibraryExampleRendersItsScene(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("Ring.java"), matches("docs/library.md", "```java\n(.*?)```").get(0));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", absoluteClassPath(), "Ring.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(process.getInputStream().readAllBytes()).asString().isEmpty();
    Picture picture = ImageReaders.read(folder.resolve("ring.png"));
    assertThat(Scenes.share(picture, color -> color.r() > 2 * color.b())).isGreaterThan(0.05);
  }

  /** The class path of this test, for a process that runs in another folder. */
  private static String absoluteClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void everyTestThatTheFormulasNameExists() throws IOException {
    assertThat(matches("docs/mathematics.md", "`(\\w+Test\\.\\w+)`"))
        .isNotEmpty()
        .allSatisfy(
            name -> {
              String[] parts = name.split("\\.");
              String folder =
                  name.startsWith("Multi")
                      ? "algebra."
                      : name.matches("(Fermat|Curved).*") ? "shape.curved." : "conformal.";
              Class<?> tests = Class.forName("nullcone." + folder + parts[0]);
              assertThat(tests).hasDeclaredMethods(parts[1]);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/scenes.md", "docs/animation.md", "docs/curved-space.md"})
  void everySceneInAPageIsRead(String page) throws IOException {
    assertThat(matches(page, "```yaml\n(.*?)```"))
        .isNotEmpty()
        .allSatisfy(yaml -> assertThat(Scenes.yaml(yaml).geometry().size()).isPositive());
  }

  @Test
  void everyClassAndMemberThatInternalsNamesExists() throws IOException {
    JavaClasses classes = new ClassFileImporter().importPackages("nullcone");
    assertThat(matches("docs/internals.md", "`([A-Z][a-z]\\w*(?:\\.\\w+)?)`"))
        .isNotEmpty()
        .filteredOn(name -> classes.stream().noneMatch(type -> declares(type, name)))
        .isEmpty();
  }

  /** Whether a name such as {@code Hit} or {@code Hit.leave} is this class or a member of it. */
  private static boolean declares(JavaClass type, String name) {
    String simpleName = type.getSimpleName();
    return name.equals(simpleName)
        || (name.startsWith(simpleName + ".")
            && type.getAllMembers().stream()
                .anyMatch(member -> name.equals(simpleName + "." + member.getName())));
  }

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Scenes.root().resolve("docs"))) {
      return Stream.concat(Stream.of("README.md"), files.map(file -> "docs/" + file.getFileName()))
          .filter(page -> page.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyRelativeLinkAndAnchorResolves(String name) throws IOException {
    Path page = Scenes.root().resolve(name);
    List<String> broken = new ArrayList<>();
    Matcher link = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)").matcher(prose(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
        broken.add(link.group());
      }
    }
    assertThat(broken).as("the broken links in %s", name).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(matches("README.md", "]\\((docs/[\\w-]+\\.md)\\)"))
        .containsAll(pages().stream().filter(page -> page.startsWith("docs/")).toList());
  }

  /** The text of a page without its fenced code blocks. */
  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  /** The anchors that GitHub derives from a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }
}
