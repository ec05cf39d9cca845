/** {@code extension E on static C} gives its statics and factories to {@code C}. */
@NullMarked
package org.dartconformance.internal.reference.design.onstatic;

import org.jspecify.annotations.NullMarked;
