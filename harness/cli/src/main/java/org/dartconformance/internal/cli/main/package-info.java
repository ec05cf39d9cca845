/** The entry point. It knows every command, and no command knows it. */
@NullMarked
package org.dartconformance.internal.cli.main;

import org.jspecify.annotations.NullMarked;
