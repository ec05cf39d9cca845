/**
 * The outline of a program: its libraries, their scopes, and the signatures and supertypes of what
 * they declare.
 */
@NullMarked
package org.dartconformance.internal.reference.library;

import org.jspecify.annotations.NullMarked;
