/**
 * Runs a checked program by walking its IR. Start at {@link
 * org.dartconformance.internal.reference.interpreter.Interpreter}. Assertions are off, as they are
 * in {@code dart main.dart}. A program can reach nothing outside itself but its printed output.
 */
@NullMarked
package org.dartconformance.internal.reference.interpreter;

import org.jspecify.annotations.NullMarked;
