/**
 * What the JUnit engine and the TestNG factory share, so that they differ only in how they report.
 */
@NullMarked
package org.dartconformance.internal.core.framework;

import org.jspecify.annotations.NullMarked;
