package nullcone.format.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The flaws in single records of a file. Each kind makes one warning, which describes the first
 * case and counts the others. If nothing is left to draw, the first flaw becomes the error.
 */
public final class Flaws {
  private final SourceFile source;
  private final Map<Object, String> messages = new HashMap<>();
  private @Nullable SceneException first;

  /** The kinds of flaw, each with what is done about it. */
  enum Kind {
    VERTEX("the vertex is left out"),
    FACE("the face is left out"),
    FACE_AT_BAD_VERTEX("the face is left out"),
    NORMAL("any face that uses it is shaded flat"),
    NORMAL_INDEX("the face is shaded flat"),
    UV("any face that uses it is drawn without a texture"),
    UV_INDEX("the face is drawn without a texture"),
    COLOR("the colour is left out"),
    MATERIAL("its faces are drawn plain"),
    UNUSED_VALUE("the value is not needed"),
    EXTRA_VALUES("they are ignored"),
    STRAY_LINE("the line is skipped"),
    SETTING("the line is skipped"),
    CUT_SHORT("the part before that is drawn");

    private final String remedy;

    Kind(String remedy) {
      this.remedy = remedy;
    }
  }

  public Flaws(SourceFile source) {
    this.source = source;
  }

  void report(Location place, Kind kind, Supplier<String> cause) {
    report(place, kind, kind.remedy, cause);
  }

  /** Reports a flaw whose kind is told by what is done about it. */
  public void report(Location place, String remedy, Supplier<String> cause) {
    report(place, remedy, remedy, cause);
  }

  private void report(Location place, Object kind, String remedy, Supplier<String> cause) {
    String message = messages.get(kind);
    if (message == null) {
      String text = cause.get();
      message = text + "; " + remedy;
      messages.put(kind, message);
      if (first == null || kind == Kind.CUT_SHORT) {
        first = source.error(place, text);
      }
    }
    source.warn(place, message);
  }

  /** The error for a file with nothing to draw: that it is cut short, or else its first flaw. */
  public SceneException nothingToDraw() {
    return first != null ? first : source.error("there are no faces or points to draw");
  }
}
