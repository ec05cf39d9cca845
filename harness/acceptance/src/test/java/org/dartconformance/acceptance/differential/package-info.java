/** Mutates the suite's programs, and compares what the reference and a real Dart do with them. */
package org.dartconformance.acceptance.differential;
