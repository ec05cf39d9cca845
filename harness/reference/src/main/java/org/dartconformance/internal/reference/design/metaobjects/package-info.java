/** A class's static members and constructors implement an interface. */
@NullMarked
package org.dartconformance.internal.reference.design.metaobjects;

import org.jspecify.annotations.NullMarked;
