/** Turns co19's tests, which carry the Dart SDK's markers, into case files. */
@NullMarked
package org.dartconformance.internal.cli.co19;

import org.jspecify.annotations.NullMarked;
