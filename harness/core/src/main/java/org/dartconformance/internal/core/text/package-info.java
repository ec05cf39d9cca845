/** Plain-text accounts of cases and failures, shared by the CLI and the test frameworks. */
@NullMarked
package org.dartconformance.internal.core.text;

import org.jspecify.annotations.NullMarked;
