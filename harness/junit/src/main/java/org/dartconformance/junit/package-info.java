/** Runs the suite from a JUnit Platform build or an IDE. */
@NullMarked
package org.dartconformance.junit;

import org.jspecify.annotations.NullMarked;
