/** The registry of flags. Each package below it holds all the answers of one flag. */
@NullMarked
package org.dartconformance.internal.reference.design;

import org.jspecify.annotations.NullMarked;
