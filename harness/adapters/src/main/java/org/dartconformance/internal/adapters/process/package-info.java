/** Child processes and their temporary files. */
@NullMarked
package org.dartconformance.internal.adapters.process;

import org.jspecify.annotations.NullMarked;
