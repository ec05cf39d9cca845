/**
 * Runs a checked program by walking its IR. Start at {@link
 * org.dartconformance.internal.reference.interpreter.Interpreter}. A program can reach nothing
 * outside itself but its printed output.
 *
 * <p>"Specification" names a section of the Dart language specification. "VM:" marks what no
 * specification demands, and is only done as the Dart VM does it.
 */
@NullMarked
package org.dartconformance.internal.reference.interpreter;

import org.jspecify.annotations.NullMarked;
