/**
 * The objects of a running program, and the interface between the interpreter and natives.
 *
 * <p>A Dart {@code int}, {@code double}, {@code bool} or {@code String} is a Java {@link Long},
 * {@link Double}, {@link Boolean} or {@link String}. Every other object has a class here. Java's
 * null is never a Dart value.
 */
@NullMarked
package org.dartconformance.internal.reference.value;

import org.jspecify.annotations.NullMarked;
