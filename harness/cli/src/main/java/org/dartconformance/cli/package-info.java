/** The command line's entry point. */
@NullMarked
package org.dartconformance.cli;

import org.jspecify.annotations.NullMarked;
