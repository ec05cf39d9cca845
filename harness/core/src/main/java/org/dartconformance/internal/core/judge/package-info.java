/** The one judge: it compares an observation with what a case expects. */
@NullMarked
package org.dartconformance.internal.core.judge;

import org.jspecify.annotations.NullMarked;
