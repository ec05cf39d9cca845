/** An extension's member may not have the name of one of the receiver's own. */
@NullMarked
package org.dartconformance.internal.reference.design.extensionclasherror;

import org.jspecify.annotations.NullMarked;
