/** The {@code doctor} command, which tests an adapter and not the language. */
@NullMarked
package org.dartconformance.internal.cli.doctor;

import org.jspecify.annotations.NullMarked;
