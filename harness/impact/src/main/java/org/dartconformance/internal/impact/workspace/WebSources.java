package org.dartconformance.internal.impact.workspace;

import java.util.regex.Pattern;
import org.dartconformance.internal.reference.source.Source;
import org.dartconformance.internal.reference.source.Sources;

/** Sources whose conditional imports choose as a compiler for the web does. */
public record WebSources(Sources files) implements Sources {
  private static final Pattern DECLARED =
      Pattern.compile(
          "dart\\.library\\.(async|collection|convert|core|developer|math|typed_data"
              + "|html|indexed_db|js|js_interop|js_interop_unsafe|js_util|svg|web_audio|web_gl)");

  @Override
  public String resolve(String base, String reference) {
    return files.resolve(base, reference);
  }

  @Override
  public Source find(String uri) {
    return files.find(uri);
  }

  @Override
  public boolean declares(String key) {
    return DECLARED.matcher(key).matches();
  }
}
