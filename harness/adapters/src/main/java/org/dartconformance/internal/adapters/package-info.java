/** What the adapters share: their data files and the Dart front end's messages. */
@NullMarked
package org.dartconformance.internal.adapters;

import org.jspecify.annotations.NullMarked;
