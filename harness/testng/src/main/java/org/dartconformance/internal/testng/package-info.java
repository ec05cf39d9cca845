/** What lies behind the TestNG factory. */
@NullMarked
package org.dartconformance.internal.testng;

import org.jspecify.annotations.NullMarked;
