package org.dartconformance.internal.reference.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The flags that the suite's features declare. */
public enum Flag {
  DOT_SHORTHANDS,
  EXTENSION_TYPES,
  EXTENSION_WINS,
  EXTENSION_CLASH_ERROR,
  EXTENSION_OPT_IN,
  SEALED_BLOCKS_EXTENSIONS,
  EXTENSION_OVERLOADING,
  STATIC_INSTANCE_SAME_NAME,
  STATIC_EXTENSIONS,
  STATIC_EXTENSION_DECLARATIONS,
  DEFAULT_SCOPES,
  ENUM_PARSE,
  VARIANCE,
  UNSAFE_VARIANCE_WARNING,
  COVARIANCE_CHECK_MESSAGE,
  VIRTUAL_STATICS,
  METAOBJECTS;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The flag's name in case files. */
  public String id() {
    return id;
  }

  public static @Nullable Flag byId(String id) {
    for (Flag flag : values()) {
      if (flag.id.equals(id)) {
        return flag;
      }
    }
    return null;
  }
}
