package org.dartconformance.internal.reference.source;

/**
 * A proposal's answer to a question that one phase asks. Each phase declares its questions as
 * subtypes of this, and gets the answers from {@link Features#designs}.
 */
public interface Design {}
