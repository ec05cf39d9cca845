/** An {@code abstract static} member is called through a type variable. */
@NullMarked
package org.dartconformance.internal.reference.design.virtualstatics;

import org.jspecify.annotations.NullMarked;
