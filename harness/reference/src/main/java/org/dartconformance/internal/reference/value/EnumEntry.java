package org.dartconformance.internal.reference.value;

/** The name and index of an enum value, and the name of its enum. */
public record EnumEntry(String enumName, int index, String name) {}
