/** Source text, the language features in force for it, and the problems found in it. */
@NullMarked
package org.dartconformance.internal.reference.source;

import org.jspecify.annotations.NullMarked;
