/** Reading, writing and calling a member of a receiver. */
@NullMarked
package org.dartconformance.internal.reference.inference.access;

import org.jspecify.annotations.NullMarked;
