/** An extension on a function typedef gives its statics and factories to that typedef. */
@NullMarked
package org.dartconformance.internal.reference.design.typedefstatics;

import org.jspecify.annotations.NullMarked;
