/**
 * A class's static members and constructors implement an interface, and the class as a value, its
 * metaobject, has that interface. The quoted sections are those of the metaobjects draft.
 */
@NullMarked
package org.dartconformance.internal.reference.design.metaobjects;

import org.jspecify.annotations.NullMarked;
