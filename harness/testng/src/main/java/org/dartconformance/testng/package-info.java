/** Runs the suite from a TestNG build. */
@NullMarked
package org.dartconformance.testng;

import org.jspecify.annotations.NullMarked;
