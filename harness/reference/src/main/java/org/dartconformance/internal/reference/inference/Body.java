package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.Reference;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Variables;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Lookups;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** The inference of one member, default value or annotation: its state, and its parts. */
final class Body {
  final LibraryElement library;
  final CoreTypes core;
  final Features features;
  final SourceFile file;
  final Lookups lookups;
  final Flow flow;
  final Variables variables = new Variables();

  /** The class or extension around the code. */
  final @Nullable ContainerElement container;

  final Expressions expressions = new Expressions(this);
  final Selectors selectors = new Selectors(this);
  final MemberAccess access = new MemberAccess(this);
  final Invocations invocations = new Invocations(this);
  final Coercions coercions = new Coercions(this);
  final NullShorting shorting = new NullShorting(this);
  final ShorthandPlaces shorthandPlaces = new ShorthandPlaces(this);
  final Shorthands shorthands = new Shorthands(this);
  final ConstantContexts constants = new ConstantContexts(this);
  final Locals locals = new Locals(this);
  final Statements statements = new Statements(this);

  Scope scope;

  /** The innermost function; null in an initializer. */
  @Nullable FunctionContext function;

  private Findings findings;
  private @Nullable Typed self;

  /** Starts on code that these parameters are in scope in, with no {@code this}. */
  Body(Site site, List<Parameter> parameters, List<? extends Node> code, Findings findings) {
    library = site.library();
    core = library.core();
    features = library.features();
    file = site.file();
    container = site.container();
    scope = site.scope();
    lookups = Lookups.of(library);
    flow = new Flow(parameters, code, features);
    this.findings = findings;
  }

  /** Where code stands. */
  record Site(
      LibraryElement library, SourceFile file, @Nullable ContainerElement container, Scope scope) {
    static Site of(MemberElement member) {
      return new Site(member.library(), member.file(), member.container(), member.scope());
    }
  }

  /** Makes {@code this} available from here on. */
  void enterInstanceCode() {
    DartType type = Objects.requireNonNull(container).thisType();
    self = new Typed(IrExpression.THIS, type, flow.temporary(type, null), null);
  }

  /** {@code this}, if the code has one. Only its fields can be promoted. */
  @Nullable Typed self() {
    return self;
  }

  boolean isSelf(Typed value) {
    return self != null && value.reference() == self.reference();
  }

  /** What a test of this value promotes. */
  @Nullable Reference promotable(Typed value) {
    return isSelf(value) ? null : value.reference();
  }

  /** Infers something in a new scope inside the present one. */
  <T> T inNewScope(Supplier<T> inference) {
    Scope outer = scope;
    scope = new Scope(outer);
    T result = inference.get();
    scope = outer;
    return result;
  }

  /** Infers something to no lasting effect, and gives null if it has an error. */
  <T> @Nullable T attempt(Supplier<T> inference) {
    Findings real = findings;
    FlowState before = flow.state();
    findings = new Findings(new Problems());
    T result = inference.get();
    boolean failed = findings.problems.hasErrors();
    findings = real;
    flow.resume(before);
    return failed ? null : result;
  }

  Findings findings() {
    return findings;
  }

  Reporter reporter() {
    return findings.problems.in(file);
  }

  Typed error(int offset, Kind kind, String message) {
    findings.problems.error(file, offset, kind, message);
    return Typed.INVALID;
  }

  Typed error(int offset, Failure failure) {
    return error(offset, failure.kind(), failure.message());
  }

  TypeResolver types() {
    return new TypeResolver(reporter(), library);
  }

  /** The type that is written here, or {@code dynamic} if none is. */
  DartType resolve(@Nullable TypeAnnotation type) {
    Annotations.check(this, Annotations.within(type));
    return types().resolve(type, scope);
  }

  List<DartType> resolveAll(List<TypeAnnotation> types) {
    List<DartType> resolved = new ArrayList<>(types.size());
    for (TypeAnnotation type : types) {
      resolved.add(resolve(type));
    }
    return resolved;
  }

  /** The written type arguments for these parameters, or invalid types if their number is wrong. */
  List<DartType> typeArguments(List<TypeAnnotation> written, int count, int offset) {
    List<DartType> arguments = resolveAll(written);
    if (arguments.size() == count) {
      return arguments;
    }
    error(
        offset,
        Kind.TYPE_ARGUMENTS,
        "Expected " + count + " type arguments, not " + arguments.size() + ".");
    return Collections.nCopies(count, InvalidType.INSTANCE);
  }

  void checkBounds(List<TypeParameterElement> parameters, List<DartType> arguments, int offset) {
    if (!parameters.isEmpty() && !file.isPlatform()) {
      new BoundChecker(reporter(), features).checkArguments(parameters, arguments, offset);
    }
  }

  /**
   * Applying an extension has checked its ordinary bounds, but not what the designs add to them.
   */
  void checkStaticRequirements(AppliedExtension extension, int offset) {
    if (!file.isPlatform()) {
      new BoundChecker(reporter(), features)
          .checkStaticRequirements(
              extension.element().typeParameters(), extension.typeArguments(), offset);
    }
  }

  /** The member name that this text means here; {@code new} is the unnamed constructor's. */
  MemberName memberName(String text) {
    return text.equals("new") ? MemberName.UNNAMED : MemberName.of(text, library);
  }
}
