package org.dartconformance.internal.input;

import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Writes maps, lists and text as YAML, so that programs stay readable and read back exactly. */
public final class YamlText {
  /** A block scalar would lose or alter these. */
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^\\n\\x20-\\x7e]");

  private YamlText() {}

  public static String of(Object value) {
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    options.setAllowUnicode(false);
    options.setSplitLines(false);
    return new Yaml(new TextRepresenter(options), options).dump(value);
  }

  private static final class TextRepresenter extends Representer {
    TextRepresenter(DumperOptions options) {
      super(options);
      representers.put(
          String.class, text -> representScalar(Tag.STR, (String) text, style((String) text)));
    }

    private static ScalarStyle style(String text) {
      if (NEEDS_ESCAPE.matcher(text).find()) {
        return ScalarStyle.DOUBLE_QUOTED;
      }
      return text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
    }
  }
}
