package org.dartconformance.internal.reference.design;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.resolution.Lookups;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberLookup;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Flag;

/** Plugs the designs whose flags are on into the look-ups of a library. */
public final class ResolutionDesigns {
  private static final Slot<Lookups> LOOKUPS = new Slot<>();

  private ResolutionDesigns() {}

  /** The look-ups of a library whose outline is complete. */
  public static Lookups lookupsOf(LibraryElement library) {
    Lookups lookups = LOOKUPS.get(library);
    if (lookups == null) {
      Features features = library.features();
      lookups =
          new Lookups(
              new MemberLookup(library, memberDesigns(library)),
              new StaticLookup(staticDesigns(library)),
              typeVariableDesigns(features),
              features.has(Flag.STATIC_INSTANCE_SAME_NAME)
                  ? List.of(new SameNameLookup())
                  : List.of(),
              new DefaultScopes(features.has(Flag.DEFAULT_SCOPES)));
      LOOKUPS.set(library, lookups);
    }
    return lookups;
  }

  private static List<MemberDesign> memberDesigns(LibraryElement library) {
    Features features = library.features();
    List<MemberDesign> designs = new ArrayList<>();
    if (features.has(Flag.EXTENSION_OPT_IN)) {
      designs.add(new ExtensionOptIn(library));
    }
    if (features.has(Flag.EXTENSION_WINS)) {
      designs.add(new ExtensionWins());
    }
    if (features.has(Flag.EXTENSION_CLASH_ERROR)) {
      designs.add(new ExtensionClashAtUse());
    }
    if (features.has(Flag.EXTENSION_OVERLOADING)) {
      designs.add(new ExtensionOverloading());
    }
    if (features.has(Flag.SEALED_BLOCKS_EXTENSIONS)) {
      designs.add(new SealedBlocksExtensions(library));
    }
    return designs;
  }

  private static List<StaticDesign> staticDesigns(LibraryElement library) {
    if (library.features().has(Flag.STATIC_EXTENSIONS)) {
      return List.of(new StaticExtensions(library.extensions()));
    }
    if (library.features().has(Flag.STATIC_EXTENSION_DECLARATIONS)) {
      return List.of(new StaticExtensionDeclarations(library.extensions()));
    }
    return List.of();
  }

  private static List<TypeVariableDesign> typeVariableDesigns(Features features) {
    List<TypeVariableDesign> designs = new ArrayList<>();
    if (features.has(Flag.VIRTUAL_STATICS)) {
      designs.add(new VirtualStaticLookup());
    }
    if (features.has(Flag.METAOBJECTS)) {
      designs.add(new MetaobjectLookup());
    }
    return designs;
  }
}
