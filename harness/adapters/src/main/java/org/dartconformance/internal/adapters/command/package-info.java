/** Implementations that are one command for each program. */
@NullMarked
package org.dartconformance.internal.adapters.command;

import org.jspecify.annotations.NullMarked;
