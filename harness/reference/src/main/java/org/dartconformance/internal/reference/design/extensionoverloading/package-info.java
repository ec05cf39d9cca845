/** The arguments of a call choose among equally specific extensions. */
@NullMarked
package org.dartconformance.internal.reference.design.extensionoverloading;

import org.jspecify.annotations.NullMarked;
