/** Statements and function bodies. */
@NullMarked
package org.dartconformance.internal.reference.inference.statement;

import org.jspecify.annotations.NullMarked;
