package nullcone.api;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds the types and members whose Javadoc starts with "Internal:", by parsing their sources. */
final class InternalMarks {
  private static final Pattern COMPONENT = Pattern.compile("@param (\\w+)\\s+Internal:");

  private final Path sources;
  private final Set<Class<?>> parsed = new HashSet<>();

  /** The binary names of types, followed for a member by "#", its name and its parameter types. */
  private final Set<String> marked = new HashSet<>();

  InternalMarks(Path sources) {
    this.sources = sources;
  }

  boolean covers(Class<?> type) {
    if (parsed.add(type.getNestHost())) {
      parse(sources.resolve(type.getNestHost().getName().replace('.', '/') + ".java"));
    }
    return marked.contains(type.getName())
        || (type.getEnclosingClass() != null && covers(type.getEnclosingClass()));
  }

  /** A marked component of a record makes its accessor and the canonical constructor internal. */
  boolean covers(Member member) {
    Class<?> owner = member.getDeclaringClass();
    if (covers(owner)) {
      return true;
    }
    String prefix = owner.getName() + "#";
    if (!(member instanceof Executable executable)) {
      return marked.contains(prefix + member.getName());
    }
    List<String> parameters =
        Arrays.stream(executable.getParameterTypes()).map(Class::getSimpleName).toList();
    if (!(member instanceof Constructor<?>)) {
      return marked.contains(prefix + member.getName() + parameters);
    }
    List<RecordComponent> components =
        owner.isRecord() ? List.of(owner.getRecordComponents()) : List.of();
    return marked.contains(prefix + "<init>" + parameters)
        || (parameters.equals(components.stream().map(c -> c.getType().getSimpleName()).toList())
            && components.stream().anyMatch(component -> covers(component.getAccessor())));
  }

  private void parse(Path file) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(file));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          visit(
              Trees.instance(task),
              new TreePath(new TreePath(unit), type),
              unit.getPackageName().toString());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void visit(Trees trees, TreePath path, String owner) {
    String doc = String.valueOf(trees.getDocComment(path)).strip();
    String key;
    if (path.getLeaf() instanceof ClassTree type) {
      boolean nested = path.getParentPath().getLeaf() instanceof ClassTree;
      key = owner + (nested ? "$" : ".") + type.getSimpleName();
      COMPONENT.matcher(doc).results().forEach(m -> marked.add(key + "#" + m.group(1) + "[]"));
      type.getMembers().forEach(member -> visit(trees, new TreePath(path, member), key));
    } else if (path.getLeaf() instanceof MethodTree method) {
      key =
          owner
              + "#"
              + method.getName()
              + method.getParameters().stream().map(InternalMarks::simpleType).toList();
    } else if (path.getLeaf() instanceof VariableTree field) {
      key = owner + "#" + field.getName();
    } else {
      return;
    }
    if (doc.startsWith("Internal:")) {
      marked.add(key);
    }
  }

  /** A parameter's type without its annotations, type arguments and qualifiers. */
  private static String simpleType(VariableTree parameter) {
    return parameter.getType().toString().replaceAll("@\\w+ |<.*>|\\w+\\.", "");
  }
}
