/** The Java bodies of the core library's external members. */
@NullMarked
package org.dartconformance.internal.reference.natives;

import org.jspecify.annotations.NullMarked;
