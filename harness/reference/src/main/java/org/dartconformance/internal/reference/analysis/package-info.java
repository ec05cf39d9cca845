/** The front end as one call: it takes sources through every phase that comes before running. */
@NullMarked
package org.dartconformance.internal.reference.analysis;

import org.jspecify.annotations.NullMarked;
