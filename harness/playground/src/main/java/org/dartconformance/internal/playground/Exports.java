package org.dartconformance.internal.playground;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.api.Program;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** The functions that the script exports. Only text goes in, and only plain data comes out. */
public final class Exports {
  private static final Engine ENGINE = new Engine();

  private Exports() {}

  @JSExport
  public static JSObject flags() {
    return toJavaScript(Engine.flags());
  }

  @JSExport
  public static JSObject check(String[] paths, String[] texts, String[] flags) {
    return toJavaScript(ENGINE.check(program(paths, texts, flags)));
  }

  @JSExport
  public static JSObject run(String[] paths, String[] texts, String[] flags) {
    return toJavaScript(ENGINE.run(program(paths, texts, flags)));
  }

  private static Program program(String[] paths, String[] texts, String[] flags) {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < paths.length; i++) {
      files.put(paths[i], texts[i]);
    }
    String source = Objects.requireNonNull(files.remove(Program.MAIN));
    return new Program(source, files, new HashSet<>(List.of(flags)));
  }

  private static JSObject toJavaScript(Object value) {
    if (value instanceof Map<?, ?> map) {
      JSMapLike<JSObject> object = JSObjects.create();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        object.set(entry.getKey().toString(), toJavaScript(entry.getValue()));
      }
      return object;
    } else if (value instanceof List<?> list) {
      JSArray<JSObject> array = new JSArray<>();
      for (Object element : list) {
        array.push(toJavaScript(element));
      }
      return array;
    } else if (value instanceof Integer number) {
      return JSNumber.valueOf(number.intValue());
    }
    return JSString.valueOf(value.toString());
  }
}
