/** A caller's failed covariance check names the member. */
@NullMarked
package org.dartconformance.internal.reference.design.covariancecheckmessage;

import org.jspecify.annotations.NullMarked;
