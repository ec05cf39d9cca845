package org.dartconformance.internal.reference.value;

/** What a value of an enum knows of its declaration. */
public record EnumEntry(String enumName, int index, String name) {}
