package org.dartconformance.internal.reference.source;

import java.util.List;

/**
 * A place that depends on something missing. It gets the invalid type and causes no error.
 *
 * @param suppliers the missing things that may supply it, such as "the library dart:io"
 * @param otherwise the error that it would be if none of them did
 */
public record Unknown(SourceFile file, int offset, List<String> suppliers, String otherwise) {}
