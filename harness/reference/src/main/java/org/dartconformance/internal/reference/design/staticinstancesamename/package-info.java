/** A static and an instance member may have the same name. */
@NullMarked
package org.dartconformance.internal.reference.design.staticinstancesamename;

import org.jspecify.annotations.NullMarked;
