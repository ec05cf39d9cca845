package org.dartconformance.internal.reports.board;

import java.util.Map;

/** By feature, the scores on what an implementation must accept and on what it must reject. */
public record Sides(Map<String, Score> accepts, Map<String, Score> rejects) {}
