/** The one place that reads users' files: decoding, YAML with line numbers, and faults. */
@NullMarked
package org.dartconformance.internal.input;

import org.jspecify.annotations.NullMarked;
