/** Reads the file in {@code --impl FILE}: a command template, or the command of a worker. */
@NullMarked
package org.dartconformance.internal.adapters.file;

import org.jspecify.annotations.NullMarked;
