/** The analyzer and the compilers of the user's Dart SDK. */
@NullMarked
package org.dartconformance.internal.adapters.sdk;

import org.jspecify.annotations.NullMarked;
