package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.source.Features;

/** How names are looked up in one library, under the designs that apply there. */
public record Lookups(
    MemberLookup members,
    StaticLookup statics,
    List<TypeVariableDesign> typeVariables,
    TypeObjectLookup typeObjects,
    List<BareNameDesign> bareNames,
    List<ShorthandPlaceDesign> shorthandPlaces,
    List<ContextTypeDesign> contextTypes) {
  private static final Slot<Lookups> LOOKUPS = new Slot<>();

  /** The look-ups of a library whose outline is complete. */
  public static Lookups of(LibraryElement library) {
    Lookups lookups = LOOKUPS.get(library);
    if (lookups == null) {
      Features features = library.features();
      StaticLookup statics = new StaticLookup(library);
      lookups =
          new Lookups(
              new MemberLookup(library),
              statics,
              features.designs(TypeVariableDesign.class),
              new TypeObjectLookup(library, statics),
              features.designs(BareNameDesign.class),
              features.knownDesigns(ShorthandPlaceDesign.class),
              features.designs(ContextTypeDesign.class));
      LOOKUPS.set(library, lookups);
    }
    return lookups;
  }
}
