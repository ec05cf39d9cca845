/** {@code assertions}: runs a program as {@code dart --enable-asserts} does. */
@NullMarked
package org.dartconformance.internal.reference.design.assertions;

import org.jspecify.annotations.NullMarked;
