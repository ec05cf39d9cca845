package org.dartconformance.acceptance;

import org.dartconformance.junit.ConformanceSuite;

/** The whole suite, on the implementation that {@code -Dconform.impl} names or on the reference. */
@ConformanceSuite(out = "../../conform-out")
class SuiteIT {}
