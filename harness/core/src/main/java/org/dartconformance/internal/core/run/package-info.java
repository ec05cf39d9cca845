/** Plans a run and drives an implementation through it, for every front end alike. */
@NullMarked
package org.dartconformance.internal.core.run;

import org.jspecify.annotations.NullMarked;
