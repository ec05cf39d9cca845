/** The harness's side of the line protocol, which docs/protocol.md defines. */
@NullMarked
package org.dartconformance.internal.adapters.worker;

import org.jspecify.annotations.NullMarked;
