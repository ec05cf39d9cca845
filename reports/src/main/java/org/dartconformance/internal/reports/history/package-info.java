/** The scores of earlier runs. */
@NullMarked
package org.dartconformance.internal.reports.history;

import org.jspecify.annotations.NullMarked;
