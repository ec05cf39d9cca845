/** What an analysis found out about each use of a member and each expression, for tools to read. */
@NullMarked
package org.dartconformance.internal.reference.table;

import org.jspecify.annotations.NullMarked;
