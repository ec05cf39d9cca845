package org.dartconformance.internal.reference.source;

import java.util.Locale;

/** The parts of today's language that an older language version turns off. */
public enum ShippedFeature {
  NONFUNCTION_TYPE_ALIASES(2, 13),
  GENERIC_METADATA(2, 14),
  TRIPLE_SHIFT(2, 14),
  CONSTRUCTOR_TEAROFFS(2, 15),
  ENHANCED_ENUMS(2, 17),
  NAMED_ARGUMENTS_ANYWHERE(2, 17),
  SUPER_PARAMETERS(2, 17),
  HORIZONTAL_INFERENCE(2, 18),
  UNNAMED_LIBRARIES(2, 19),
  RECORDS(3, 0),
  PATTERNS(3, 0),
  CLASS_MODIFIERS(3, 0),
  FIELD_PROMOTION(3, 2),
  EXTENSION_TYPES(3, 3),
  INFERENCE_UPDATE_3(3, 4),
  DIGIT_SEPARATORS(3, 6),
  INFERENCE_USING_BOUNDS(3, 7),
  WILDCARD_VARIABLES(3, 7),
  NULL_AWARE_ELEMENTS(3, 8),
  /** A getter's type need no longer be a subtype of its setter's. */
  GETTER_SETTER_ERROR(3, 9),
  SOUND_FLOW_ANALYSIS(3, 9),
  DOT_SHORTHANDS(3, 10),
  PRIVATE_NAMED_PARAMETERS(3, 12),
  PRIMARY_CONSTRUCTORS(3, 13);

  private final LanguageVersion since;

  ShippedFeature(int major, int minor) {
    since = new LanguageVersion(major, minor);
  }

  public LanguageVersion since() {
    return since;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
