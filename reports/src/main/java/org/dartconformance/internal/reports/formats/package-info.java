/** Reports for other tools: Allure, JUnit XML, Markdown, badges and annotations. */
@NullMarked
package org.dartconformance.internal.reports.formats;

import org.jspecify.annotations.NullMarked;
