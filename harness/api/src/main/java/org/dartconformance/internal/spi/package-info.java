/** Joints between the harness's own modules. No part of the public interface. */
@NullMarked
package org.dartconformance.internal.spi;

import org.jspecify.annotations.NullMarked;
