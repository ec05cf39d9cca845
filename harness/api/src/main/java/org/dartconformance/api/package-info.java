/**
 * What an implementation of Dart provides to be tested. Start at {@link
 * org.dartconformance.api.Adapter}.
 */
@NullMarked
package org.dartconformance.api;

import org.jspecify.annotations.NullMarked;
