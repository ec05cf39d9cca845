/** The reference as the playground's worker calls it. TeaVM compiles it to JavaScript. */
@NullMarked
package org.dartconformance.internal.playground;

import org.jspecify.annotations.NullMarked;
