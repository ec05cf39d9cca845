/**
 * Names and selector chains, whose links may denote a prefix, a type or a constructor as well as a
 * value.
 */
@NullMarked
package org.dartconformance.internal.reference.inference.selector;

import org.jspecify.annotations.NullMarked;
