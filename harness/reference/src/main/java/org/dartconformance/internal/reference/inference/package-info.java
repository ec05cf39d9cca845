/**
 * Checks the code of members and lowers it to the IR, in one pass that infers types from the
 * outside in and the inside out, drives flow analysis, resolves names and reports errors. {@code
 * Bodies} is the entry; a {@code Body} holds the state of one member and the parts that work on it.
 */
@NullMarked
package org.dartconformance.internal.reference.inference;

import org.jspecify.annotations.NullMarked;
