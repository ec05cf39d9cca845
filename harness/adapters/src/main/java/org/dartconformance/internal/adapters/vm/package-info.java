/** The Dart VM: the user's own, and three pinned releases. */
@NullMarked
package org.dartconformance.internal.adapters.vm;

import org.jspecify.annotations.NullMarked;
