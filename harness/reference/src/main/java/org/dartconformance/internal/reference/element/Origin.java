package org.dartconformance.internal.reference.element;

/** Why a member exists. All but the first have no declaration of their own. */
public enum Origin {
  DECLARED,
  /** The getter or setter of a variable. */
  ACCESSOR,
  DEFAULT_CONSTRUCTOR,
  /** A mixin application's copy of a constructor of its superclass. */
  FORWARDING_CONSTRUCTOR,
  /** The variable in an extension type's header. */
  REPRESENTATION,
  ENUM_VALUE,
  /** An enum's list {@code values}. */
  ENUM_VALUES,
  /** An instance member that passes its arguments on to another member. */
  FORWARDER,
  /** A member that a design adds, and that the design runs. */
  DESIGN
}
