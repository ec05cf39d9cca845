package org.dartconformance.internal.adapters.vm;

import org.dartconformance.api.Program;

/** A program laid out on disk, in a folder of the workspace that no program can guess. */
record Job(int index, Program program, String folder) {}
