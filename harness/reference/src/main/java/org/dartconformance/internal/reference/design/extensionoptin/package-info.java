/** An imported extension applies implicitly only if its import says {@code use}. */
@NullMarked
package org.dartconformance.internal.reference.design.extensionoptin;

import org.jspecify.annotations.NullMarked;
