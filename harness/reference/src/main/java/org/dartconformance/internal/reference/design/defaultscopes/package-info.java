/** A clause {@code in S} on a parameter or a switch says where dot shorthands look. */
@NullMarked
package org.dartconformance.internal.reference.design.defaultscopes;

import org.jspecify.annotations.NullMarked;
