/** Fetches pinned implementations into the user's cache. */
@NullMarked
package org.dartconformance.internal.adapters.install;

import org.jspecify.annotations.NullMarked;
