package org.dartconformance.internal.reference.inference.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the types and type arguments that are written inside a body, and checks their bounds.
 */
public final class WrittenTypes {
  private final CodeEnvironment env;
  private final MetadataCheck metadataCheck;

  public WrittenTypes(CodeEnvironment env, MetadataCheck metadataCheck) {
    this.env = env;
    this.metadataCheck = metadataCheck;
  }

  /** Checks the annotations inside a type. Those are expressions, which may hold types in turn. */
  @FunctionalInterface
  public interface MetadataCheck {
    void check(List<Annotation> metadata);
  }

  /** The type that is written here, or {@code dynamic} if none is. */
  public DartType resolve(@Nullable TypeAnnotation type) {
    metadataCheck.check(NestedMetadata.within(type));
    return env.typeResolver().resolve(type, env.scope());
  }

  public List<DartType> resolveAll(List<TypeAnnotation> types) {
    List<DartType> resolved = new ArrayList<>(types.size());
    for (TypeAnnotation type : types) {
      resolved.add(resolve(type));
    }
    return resolved;
  }

  /** The written type arguments for these parameters, or invalid types if their number is wrong. */
  public List<DartType> typeArguments(List<TypeAnnotation> written, int count, int offset) {
    List<DartType> arguments = resolveAll(written);
    if (arguments.size() == count) {
      return arguments;
    }
    env.error(
        offset,
        Kind.TYPE_ARGUMENTS,
        "Expected " + count + " type arguments, not " + arguments.size() + ".");
    return Collections.nCopies(count, InvalidType.INSTANCE);
  }

  public void checkBounds(
      List<TypeParameterElement> parameters, List<DartType> arguments, int offset) {
    if (!parameters.isEmpty() && !env.file().isPlatform()) {
      new BoundChecker(env.reporter(), env.features())
          .checkArguments(parameters, arguments, offset);
    }
  }

  /**
   * A member of an extension or extension type runs with its static type arguments, which may be
   * raw or inferred. They meet the ordinary bounds, but perhaps not what the designs add to those.
   */
  public void checkStaticRequirements(
      ContainerElement owner, List<DartType> arguments, int offset) {
    if (!arguments.isEmpty() && !env.file().isPlatform()) {
      new BoundChecker(env.reporter(), env.features())
          .checkStaticRequirements(owner.typeParameters(), arguments, offset);
    }
  }
}
