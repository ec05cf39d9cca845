/** Node.js, and the parsers that run on it as workers. */
@NullMarked
package org.dartconformance.internal.adapters.node;

import org.jspecify.annotations.NullMarked;
