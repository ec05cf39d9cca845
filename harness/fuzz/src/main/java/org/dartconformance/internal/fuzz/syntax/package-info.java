/** The places of a program's constructs in its text, and edits of that text. */
@NullMarked
package org.dartconformance.internal.fuzz.syntax;

import org.jspecify.annotations.NullMarked;
