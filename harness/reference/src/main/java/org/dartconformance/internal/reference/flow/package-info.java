/**
 * Flow analysis: what is known at each point of a body about reachability, definite assignment and
 * promotion. Inference drives it, because the two depend on each other.
 */
@NullMarked
package org.dartconformance.internal.reference.flow;

import org.jspecify.annotations.NullMarked;
