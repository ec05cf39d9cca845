/** An extension's member wins over the receiver's own. */
@NullMarked
package org.dartconformance.internal.reference.design.extensionwins;

import org.jspecify.annotations.NullMarked;
