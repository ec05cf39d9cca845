/**
 * Checks the code of members and lowers it to the IR, in one pass that infers types, drives flow
 * analysis, resolves names and reports errors. {@code Bodies} is the entry. Each package below uses
 * only those before it in this list: context, typing, invocation, access, selector, operator,
 * pattern, statement, expression, member.
 */
@NullMarked
package org.dartconformance.internal.reference.inference;

import org.jspecify.annotations.NullMarked;
