package nullcone.api;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.scene.Scene;

/**
 * The types in the "Public API" table of docs/library.md, and their signatures as lines of text.
 */
final class PublicApi {
  /** Marks an interface that a program can implement without naming an internal type. */
  static final String IMPLEMENTABLE = " is implementable";

  /** Marks each method that such a program must write. */
  static final String REQUIRES = " requires ";

  /** Internal types that programs pass or receive without naming them, so they keep their names. */
  private static final Set<String> PINNED =
      Set.of(
          "nullcone.scene.Sky",
          "nullcone.scene.Screen",
          "nullcone.shading.RayCounts",
          "nullcone.shading.Bounce");

  /** Stands for any other internal type. Only constructors are listed with one. */
  private static final String INTERNAL = "<internal>";

  private static final Pattern TYPE_NAME = Pattern.compile("nullcone\\.[\\w.$]+");

  private final List<String> entries = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final Set<String> names = new TreeSet<>();

  /** Reads the table in a page, and loads its types from the class path. */
  PublicApi(Path page) throws IOException, ClassNotFoundException, URISyntaxException {
    String text = Files.readString(page);
    for (String row : text.substring(text.indexOf("# Public API")).lines().toList()) {
      if (row.startsWith("| `nullcone.")) {
        String[] cells = row.split("\\|", -1);
        for (String inPackage : codeSpans(cells[1])) {
          List<String> listed = codeSpans(cells[2]);
          (listed.isEmpty() ? List.of("*") : listed).forEach(n -> entries.add(inPackage + "." + n));
          for (String name : listed.isEmpty() ? classesIn(inPackage) : listed) {
            add(Class.forName(inPackage + "." + name));
          }
        }
      }
    }
  }

  /**
   * Prints the signatures for the page named by the first argument. If a second one names the
   * folder of the sources, what they mark as internal is left out.
   */
  public static void main(String[] args) throws Exception {
    PublicApi api = new PublicApi(Path.of(args[0]));
    (args.length > 1 ? api.promised(new InternalMarks(Path.of(args[1]))) : api.signatures())
        .forEach(System.out::println);
  }

  private static List<String> codeSpans(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(m -> m.group(1)).toList();
  }

  private static List<String> classesIn(String name) throws IOException, URISyntaxException {
    Path root = Path.of(Scene.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.list(root.resolve(name.replace('.', '/')))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.matches("\\w+\\.class"))
          .map(file -> file.replace(".class", ""))
          .toList();
    }
  }

  private void add(Class<?> type) {
    if (Modifier.isPublic(type.getModifiers())) {
      types.add(type);
      names.add(type.getName());
      Arrays.stream(type.getDeclaredClasses()).forEach(this::add);
    }
  }

  /** The table's entries: class names, or a package name followed by ".*". */
  List<String> entries() {
    return entries;
  }

  /** The internal types that a signature or a class name mentions. */
  List<String> internalTypesIn(String text) {
    return TYPE_NAME
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(name -> !names.contains(name))
        .toList();
  }

  /** One line for each fact that a compiled program may rely on. */
  SortedSet<String> signatures() {
    return signatures(type -> false, member -> false);
  }

  /** The signatures that are not marked as internal, and that mention no internal type. */
  SortedSet<String> promised(InternalMarks marks) {
    SortedSet<String> lines = signatures(marks::covers, marks::covers);
    lines.removeIf(line -> line.contains(INTERNAL));
    return lines;
  }

  private SortedSet<String> signatures(Predicate<Class<?>> skipsType, Predicate<Member> skips) {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types.stream().filter(skipsType.negate()).toList()) {
      List<String> facts = new ArrayList<>(typeFacts(type));
      for (Field field : Stream.of(type.getFields()).filter(skips.negate()).toList()) {
        String kind = field.isEnumConstant() ? " constant " : " field " + staticPrefix(field);
        facts.add(kind + field.getName() + ": " + name(field.getGenericType()));
      }
      ownMethods(type)
          .filter(skips.negate())
          .forEach(method -> facts.add(" method " + signature(method)));
      facts.removeIf(fact -> fact.contains(INTERNAL));
      Stream.of(type.getConstructors())
          .filter(skips.negate())
          .forEach(constructor -> facts.add(" constructor" + parameters(constructor)));
      facts.forEach(fact -> lines.add(type.getName() + fact));
    }
    return lines;
  }

  private List<String> typeFacts(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of(" is " + kind(type)));
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      if (above != type && above != Object.class) {
        facts.add(" extends " + name(above));
      }
      addInterfaces(above, facts);
    }
    boolean open = !type.isSealed() && !Modifier.isFinal(type.getModifiers());
    if (open && !type.isInterface() && type.getConstructors().length > 0) {
      facts.add(" is extendable");
    }
    List<String> required =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(method -> REQUIRES + signature(method))
            .toList();
    if (open && type.isInterface() && required.stream().noneMatch(m -> m.contains(INTERNAL))) {
      facts.add(IMPLEMENTABLE);
      facts.addAll(required);
    }
    return facts;
  }

  private void addInterfaces(Class<?> type, List<String> facts) {
    for (Class<?> implemented : type.getInterfaces()) {
      if (!implemented.getName().startsWith("java.lang.constant")) {
        facts.add(" implements " + name(implemented));
        addInterfaces(implemented, facts);
      }
    }
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "an enum" : "a record";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
  }

  /** Inherited methods count, so that a method may move to a supertype. The JDK's do not. */
  private static Stream<Method> ownMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass().getName().startsWith("nullcone."))
        .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()));
  }

  private String signature(Method method) {
    return staticPrefix(method)
        + method.getName()
        + parameters(method)
        + ": "
        + name(method.getGenericReturnType());
  }

  private static String staticPrefix(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private String parameters(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? " as varargs)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private String names(Type[] list) {
    return Arrays.stream(list).map(this::name).collect(Collectors.joining(", "));
  }

  private String name(Type type) {
    String text = type.getTypeName();
    return PINNED.containsAll(internalTypesIn(text)) ? text : INTERNAL;
  }
}
