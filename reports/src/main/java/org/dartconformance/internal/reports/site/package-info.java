/** The dashboard: a static overview, and pages that the browser draws from data files. */
@NullMarked
package org.dartconformance.internal.reports.site;

import org.jspecify.annotations.NullMarked;
