/**
 * The questions that the suite is about, each with one home: what {@code e.m} means ({@code
 * MemberLookup}), what {@code C.m} means ({@code StaticLookup}), and where {@code .m} looks ({@code
 * ShorthandLookup}). A competing design answers through the interfaces named {@code ...Design}.
 */
@NullMarked
package org.dartconformance.internal.reference.resolution;

import org.jspecify.annotations.NullMarked;
