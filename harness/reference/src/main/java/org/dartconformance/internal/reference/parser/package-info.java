/**
 * Builds the syntax tree by recursive descent, and reports every error that needs no name lookup.
 */
@NullMarked
package org.dartconformance.internal.reference.parser;

import org.jspecify.annotations.NullMarked;
