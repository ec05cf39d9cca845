/**
 * The resolved form of code, which inference writes and the interpreter and the constant evaluator
 * read. Names are looked up, type arguments and implicit casts are explicit, and sugar is gone.
 * Types are as inference found them: the interpreter erases extension types.
 */
@NullMarked
package org.dartconformance.internal.reference.ir;

import org.jspecify.annotations.NullMarked;
