package org.dartconformance.internal.forms;

import java.util.Set;

/** The forms of one use, or of one rejected declaration, at a line of a case's program. */
record Sighting(String file, int line, boolean rejected, Set<Form> forms) {}
