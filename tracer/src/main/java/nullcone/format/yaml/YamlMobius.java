package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nullcone.conformal.mobius.Complex;
import nullcone.conformal.mobius.ComplexParser;
import nullcone.conformal.mobius.GrandmasRecipe;
import nullcone.conformal.mobius.Mobius;
import nullcone.conformal.space.ParametricTransform;
import nullcone.format.SceneException;
import nullcone.format.text.SourceFile;

/** Reads the transform step {@code mobius}: a complex matrix, or Grandma's recipe. */
final class YamlMobius {
  /** A third trace only chooses a root, so it may be typed this roughly. */
  private static final double ROUGH = 0.02;

  private YamlMobius() {}

  static ParametricTransform read(YamlValue step) throws SceneException {
    if (step.isMapping()) {
      return recipe(step.fields().only(List.of("traces", "word")));
    }
    List<Complex> m = new ArrayList<>();
    List<YamlValue> items = step.items();
    if (items.size() == 2 && items.get(0).node() instanceof YamlNode.Items) {
      for (YamlValue row : items) {
        m.addAll(row.list(2, 2, "entries in each row", YamlMobius::complex));
      }
    } else {
      m.addAll(step.list(4, 4, "entries, [a, b, c, d]", YamlMobius::complex));
    }
    return YamlGeodesics.located(step, () -> new Mobius(m.get(0), m.get(1), m.get(2), m.get(3)));
  }

  private static ParametricTransform recipe(YamlMapping fields) throws SceneException {
    YamlValue traces = fields.get("traces");
    List<Complex> t = traces.list(2, 3, "traces: of a, of b and of ab", YamlMobius::complex);
    String word = fields.get("word").word();
    if (!word.matches("[abAB]{1,100}")) {
      throw fields.get("word").mustBe("up to 100 of the letters a, b, A and B");
    }
    GrandmasRecipe recipe =
        t.size() == 2
            ? GrandmasRecipe.of(t.get(0), t.get(1), word)
            : GrandmasRecipe.near(t.get(0), t.get(1), t.get(2), word);
    Complex tab = recipe.tab();
    if (t.size() == 3 && tab.minus(t.get(2)).abs() > ROUGH * (1 + tab.abs())) {
      throw traces.error(
          "with these traces of a and b, that of ab must be %s or %s"
              .formatted(text(tab), text(t.get(0).times(t.get(1)).minus(tab))));
    }
    YamlGeodesics.located(traces, recipe::toMobius);
    return recipe;
  }

  private static String text(Complex number) {
    return String.format(Locale.ROOT, "%.4f%+.4fi", number.re(), number.im());
  }

  /** Reads a number, a list [re, im] or a formula. */
  static Complex complex(YamlValue value) throws SceneException {
    String expected = "made of complex numbers, such as 2, [1, -2] or 1-2i";
    if (value.node() instanceof YamlNode.Items) {
      List<Double> parts = value.list(2, 2, "numbers in each entry, [re, im]", YamlValue::number);
      return new Complex(parts.get(0), parts.get(1));
    }
    if (!(value.node() instanceof YamlNode.Text text)) {
      throw value.mustBe(expected);
    }
    try {
      Complex number = ComplexParser.parse(text.text());
      if (number.abs() > SourceFile.LARGEST_NUMBER) {
        throw value.mustBe(expected, "it is larger than 1e30");
      }
      return number;
    } catch (IllegalArgumentException e) {
      throw value.mustBe(expected, String.valueOf(e.getMessage()));
    }
  }
}
