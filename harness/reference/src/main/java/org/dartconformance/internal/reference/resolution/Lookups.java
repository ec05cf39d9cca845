package org.dartconformance.internal.reference.resolution;

import java.util.List;

/** How names are looked up in one library, under the designs that are on there. */
public record Lookups(
    MemberLookup members,
    StaticLookup statics,
    List<TypeVariableDesign> typeVariables,
    List<BareNameDesign> bareNames,
    ShorthandDesign shorthands) {}
