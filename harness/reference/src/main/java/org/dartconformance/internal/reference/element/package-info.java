/**
 * The declarations of a program as later phases see them, and the scopes that find them by name.
 */
@NullMarked
package org.dartconformance.internal.reference.element;

import org.jspecify.annotations.NullMarked;
