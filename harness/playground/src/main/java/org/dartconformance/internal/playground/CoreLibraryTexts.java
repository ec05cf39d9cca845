package org.dartconformance.internal.playground;

import java.util.HashMap;
import java.util.Map;
import org.dartconformance.internal.reference.corelib.BuiltInSources;
import org.teavm.metaprogramming.CompileTime;
import org.teavm.metaprogramming.Meta;
import org.teavm.metaprogramming.Metaprogramming;
import org.teavm.metaprogramming.Value;

/**
 * Puts the core library's sources into the script as strings. As resources they would have to be
 * decoded at every start.
 */
@CompileTime
final class CoreLibraryTexts {
  private CoreLibraryTexts() {}

  @Meta
  static native String textOf(String resource);

  /** TeaVM runs this at build time, and it writes the body of the native method. */
  static void textOf(Value<String> resource) {
    Value<Map<String, String>> texts = Metaprogramming.emit(() -> new HashMap<>());
    for (String name : BuiltInSources.resources()) {
      String text = BuiltInSources.readResource(name);
      Metaprogramming.emit(() -> texts.get().put(name, text));
    }
    Metaprogramming.exit(() -> texts.get().get(resource.get()));
  }
}
