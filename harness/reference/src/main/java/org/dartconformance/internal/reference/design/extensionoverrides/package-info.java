/** An extension's member that is marked {@code override} wins over the receiver's own. */
@NullMarked
package org.dartconformance.internal.reference.design.extensionoverrides;

import org.jspecify.annotations.NullMarked;
