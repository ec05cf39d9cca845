/**
 * Constants: which expressions have the form of one, what their values are, and when two are the
 * same object. Start at {@link org.dartconformance.internal.reference.constant.Constants}.
 */
@NullMarked
package org.dartconformance.internal.reference.constant;

import org.jspecify.annotations.NullMarked;
