/** What the reference says of a program, and whether an implementation can be held to that. */
@NullMarked
package org.dartconformance.internal.fuzz.oracle;

import org.jspecify.annotations.NullMarked;
