/** {@code Enum.parse<T>} and {@code Enum.tryParse<T>} find a value of any enum by name. */
@NullMarked
package org.dartconformance.internal.reference.design.genericenumparse;

import org.jspecify.annotations.NullMarked;
