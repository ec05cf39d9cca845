package org.dartconformance.internal.reference.design;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.design.assertions.EnabledAssertions;
import org.dartconformance.internal.reference.design.covariancecheckmessage.CovarianceCheckMessage;
import org.dartconformance.internal.reference.design.defaultscopes.DefaultScopes;
import org.dartconformance.internal.reference.design.enumparse.EnumParse;
import org.dartconformance.internal.reference.design.extensionclasherror.ExtensionClashError;
import org.dartconformance.internal.reference.design.extensionoptin.ExtensionOptIn;
import org.dartconformance.internal.reference.design.extensionoverloading.ExtensionOverloading;
import org.dartconformance.internal.reference.design.extensionoverrides.ExtensionOverrides;
import org.dartconformance.internal.reference.design.extensionwins.ExtensionWins;
import org.dartconformance.internal.reference.design.genericenumparse.GenericEnumParse;
import org.dartconformance.internal.reference.design.inheritedstatics.InheritedStatics;
import org.dartconformance.internal.reference.design.metaobjects.Metaobjects;
import org.dartconformance.internal.reference.design.onstatic.OnStatic;
import org.dartconformance.internal.reference.design.sealedblocksextensions.SealedBlocksExtensions;
import org.dartconformance.internal.reference.design.staticexports.StaticExports;
import org.dartconformance.internal.reference.design.staticextensiondeclarations.StaticExtensionDeclarations;
import org.dartconformance.internal.reference.design.staticextensions.StaticExtensions;
import org.dartconformance.internal.reference.design.staticextensionwarnings.StaticExtensionWarnings;
import org.dartconformance.internal.reference.design.staticinstancesamename.StaticInstanceSameName;
import org.dartconformance.internal.reference.design.typedefstatics.TypedefStatics;
import org.dartconformance.internal.reference.design.unsafevariancewarning.UnsafeVarianceWarning;
import org.dartconformance.internal.reference.design.variance.DeclaredVariance;
import org.dartconformance.internal.reference.design.virtualstatics.VirtualStatics;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** The registry: the only class that names the designs' packages. */
public final class Designs {
  /** Every flag. Where two answer one question, the later one revises the answer of the earlier. */
  public static final List<Flag> FLAGS =
      List.of(
          Flag.shipped(ShippedFeature.DOT_SHORTHANDS),
          Flag.shipped(ShippedFeature.EXTENSION_TYPES),
          Flag.shipped(ShippedFeature.PRIVATE_NAMED_PARAMETERS),
          Flag.shipped(ShippedFeature.PRIMARY_CONSTRUCTORS),
          EnabledAssertions.FLAG,
          ExtensionOptIn.FLAG,
          ExtensionWins.FLAG,
          ExtensionClashError.FLAG,
          ExtensionOverloading.FLAG,
          SealedBlocksExtensions.FLAG,
          ExtensionOverrides.FLAG,
          StaticInstanceSameName.FLAG,
          StaticExtensions.FLAG,
          StaticExtensionDeclarations.FLAG,
          StaticExtensionWarnings.FLAG,
          OnStatic.FLAG,
          TypedefStatics.FLAG,
          DefaultScopes.FLAG,
          EnumParse.FLAG,
          GenericEnumParse.FLAG,
          DeclaredVariance.FLAG,
          UnsafeVarianceWarning.FLAG,
          CovarianceCheckMessage.FLAG,
          VirtualStatics.FLAG,
          InheritedStatics.FLAG,
          StaticExports.FLAG,
          Metaobjects.FLAG);

  /** Pairs of designs that give opposite answers to one question. */
  private static final List<List<Flag>> CONTRADICTIONS =
      List.of(
          List.of(ExtensionWins.FLAG, ExtensionClashError.FLAG),
          List.of(StaticExtensions.FLAG, StaticExtensionDeclarations.FLAG),
          List.of(ExtensionOverrides.FLAG, ExtensionWins.FLAG),
          List.of(ExtensionOverrides.FLAG, ExtensionClashError.FLAG),
          List.of(OnStatic.FLAG, StaticExtensions.FLAG),
          List.of(OnStatic.FLAG, StaticExtensionDeclarations.FLAG),
          List.of(TypedefStatics.FLAG, OnStatic.FLAG),
          List.of(TypedefStatics.FLAG, StaticExtensionDeclarations.FLAG));

  private Designs() {}

  /** The names of all flags. */
  public static Set<String> ids() {
    return Set.copyOf(FLAGS.stream().map(Flag::id).toList());
  }

  /** The flags that cannot be on together with this one. */
  public static List<Flag> rivalsOf(Flag flag) {
    return CONTRADICTIONS.stream()
        .filter(pair -> pair.contains(flag))
        .map(pair -> pair.get(1 - pair.indexOf(flag)))
        .toList();
  }

  /**
   * The current language with the named flags on.
   *
   * @throws UnsupportedConstruct if a flag is unknown, or two contradict each other
   */
  public static Features features(Collection<String> ids) {
    List<Flag> flags = ids.stream().map(Designs::flag).toList();
    for (List<Flag> pair : CONTRADICTIONS) {
      if (flags.containsAll(pair)) {
        throw new UnsupportedConstruct(
            "the flags "
                + pair.get(0)
                + " and "
                + pair.get(1)
                + " together: they contradict each other");
      }
    }
    return Features.of(FLAGS, flags);
  }

  private static Flag flag(String id) {
    return FLAGS.stream()
        .filter(flag -> flag.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new UnsupportedConstruct("the flag " + id));
  }
}
