/**
 * The syntax tree. Nodes are immutable records, so a table keyed by node must compare by identity.
 */
@NullMarked
package org.dartconformance.internal.reference.ast;

import org.jspecify.annotations.NullMarked;
