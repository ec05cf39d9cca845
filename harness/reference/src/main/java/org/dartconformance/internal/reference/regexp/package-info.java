/**
 * Dart's regular expressions, which are those of ECMAScript 2018: its section "RegExp (Regular
 * Expression) Objects", with the lenient syntax of its Annex B outside Unicode mode. Start at
 * {@link org.dartconformance.internal.reference.regexp.RegularExpression}.
 *
 * <p>Java's engine cannot serve. It keeps a group's capture from an earlier repetition, fails a
 * reference to an unset group, matches a lookbehind forwards, and recurses for each repetition.
 */
@NullMarked
package org.dartconformance.internal.reference.regexp;

import org.jspecify.annotations.NullMarked;
