/** Collection literals, and the dispatch over all kinds of expression. */
@NullMarked
package org.dartconformance.internal.reference.inference.expression;

import org.jspecify.annotations.NullMarked;
