/** A sealed or final class takes no implicit extension outside its library. */
@NullMarked
package org.dartconformance.internal.reference.design.sealedblocksextensions;

import org.jspecify.annotations.NullMarked;
