/** The JUnit Platform engine: a tree of features, files and cases over core's runner. */
@NullMarked
package org.dartconformance.internal.junit;

import org.jspecify.annotations.NullMarked;
