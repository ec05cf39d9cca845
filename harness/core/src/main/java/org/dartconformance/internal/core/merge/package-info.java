/** Joins the shards of one run, and gates the whole. */
@NullMarked
package org.dartconformance.internal.core.merge;

import org.jspecify.annotations.NullMarked;
