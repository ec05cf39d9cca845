/** What a suite is made of. These values also stand in {@code results.json}. */
@NullMarked
package org.dartconformance.internal.core.model;

import org.jspecify.annotations.NullMarked;
