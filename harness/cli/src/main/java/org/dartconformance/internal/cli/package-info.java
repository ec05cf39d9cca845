/** The commands of {@code conform}. */
@NullMarked
package org.dartconformance.internal.cli;

import org.jspecify.annotations.NullMarked;
