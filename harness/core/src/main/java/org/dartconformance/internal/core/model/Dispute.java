package org.dartconformance.internal.core.model;

/**
 * Why a case's expectation is not settled: the specification and the shipped front ends differ, or
 * upstream is deciding.
 *
 * @param url where upstream discusses it
 */
public record Dispute(String text, String url) {}
