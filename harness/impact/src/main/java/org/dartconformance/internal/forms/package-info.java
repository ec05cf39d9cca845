/** Measures which forms of a feature's rules its cases reach, from the reference's analysis. */
@NullMarked
package org.dartconformance.internal.forms;

import org.jspecify.annotations.NullMarked;
