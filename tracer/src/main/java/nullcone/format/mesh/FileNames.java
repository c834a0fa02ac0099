package nullcone.format.mesh;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.image.Picture;
import org.jspecify.annotations.Nullable;

/** Finds the files that a mesh names, in the spellings that exporters use. */
public final class FileNames {
  /** 3ds Max names things "Material #25", so '#' before a digit does not start a comment. */
  private static final Pattern COMMENT = Pattern.compile("\\s#(?!\\d).*", Pattern.DOTALL);

  private FileNames() {}

  static String withoutComment(String name) {
    return COMMENT.matcher(name).replaceFirst("").strip();
  }

  /** The spelling under which a named file exists, or null if there is none. */
  public static @Nullable String find(SourceFile source, Location place, String written) {
    String bare = unquoted(withoutComment(written));
    String unescaped = bare.replace("\\ ", " ").replace("\\#", "#");
    for (String name : List.of(bare, unquoted(written), unescaped, unescaped.replace("%20", " "))) {
      if (source.forAddedNames().has(name)) {
        return name;
      }
    }
    // Exporters often write a path on the author's machine, whose file system ignores case.
    String last = lastPart(unescaped);
    for (String name : List.of(last, last.toLowerCase(Locale.ROOT), "textures/" + last)) {
      if (source.forAddedNames().has(name)) {
        source.warn(
            place,
            "there is no " + Messages.quote(bare) + ", so " + Messages.quote(name) + " is used");
        return name;
      }
    }
    return null;
  }

  private static String lastPart(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static String unquoted(String name) {
    return name.matches("\"[^\"]*\"|'[^']*'") ? name.substring(1, name.length() - 1) : name;
  }

  /** A texture's picture, or null with a warning if it is missing or cannot be read. */
  static @Nullable Picture picture(
      SourceFile source, Location place, String written, boolean srgb) {
    String name = find(source, place, written);
    if (name == null) {
      source.warn(
          place,
          "the texture " + Messages.quote(lastPart(written)) + " is missing, and is left out");
      return null;
    }
    try {
      return source.forAddedNames().picture(place, name, srgb);
    } catch (SceneException e) {
      String message = String.valueOf(e.getMessage());
      String cause = message.substring(Math.max(0, message.lastIndexOf("cannot read ")));
      source.warn(place, cause + "; the texture is left out");
      return null;
    }
  }
}
