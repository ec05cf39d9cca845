/** What each proposal changes about declarations, one class for each. */
@NullMarked
package org.dartconformance.internal.reference.design.declaration;

import org.jspecify.annotations.NullMarked;
