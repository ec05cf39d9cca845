package org.dartconformance.internal.reference.inference.context;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.flow.PromotionTarget;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Variables;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Lookups;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * The state at the present point of one member, default value or annotation: its scope, its flow
 * state, its {@code this}, and where its findings go. It holds none of the classes that infer.
 */
public final class CodeEnvironment {
  private static final Set<Kind> DEPEND_ON_FLOW =
      EnumSet.of(
          Kind.NULLABLE_RECEIVER,
          Kind.UNDEFINED_MEMBER,
          Kind.TYPE_MISMATCH,
          Kind.NOT_INITIALIZED,
          Kind.NOT_ASSIGNABLE,
          Kind.INVALID_CONTROL_FLOW);

  private final CodeSite site;
  private final Features features;
  private final Lookups lookups;
  private final Flow flow;
  private final Variables variables = new Variables();
  private Scope scope;
  private Findings findings;
  private UseRecorder uses;
  private @Nullable Typed self;
  private boolean allowsAwait = true;
  private boolean isFlowDoubtful;

  /** Starts on code that these parameters are in scope in, with no {@code this}. */
  public CodeEnvironment(
      CodeSite site, List<Parameter> parameters, List<? extends Node> code, Findings findings) {
    this.site = site;
    this.findings = findings;
    features = site.library().features();
    scope = site.scope();
    lookups = Lookups.of(site.library());
    flow = new Flow(parameters, code, features);
    uses = new UseRecorder(findings.table(), site.file());
  }

  public LibraryElement library() {
    return site.library();
  }

  public SourceFile file() {
    return site.file();
  }

  public @Nullable ContainerElement container() {
    return site.container();
  }

  public Features features() {
    return features;
  }

  public CoreTypes core() {
    return library().core();
  }

  public Lookups lookups() {
    return lookups;
  }

  public Flow flow() {
    return flow;
  }

  public Variables variables() {
    return variables;
  }

  public UseRecorder uses() {
    return uses;
  }

  public Scope scope() {
    return scope;
  }

  public void setScope(Scope scope) {
    this.scope = scope;
  }

  /** Makes {@code this} available from here on. */
  public void enterInstanceCode() {
    enterInstanceCode(Objects.requireNonNull(container()).thisType());
  }

  /** The same, with this static type for {@code this}. */
  public void enterInstanceCode(DartType type) {
    self = new Typed(IrExpression.THIS, type, flow.temporary(type, null), null);
  }

  /** {@code this}, if the code has one. Only its fields can be promoted. */
  public @Nullable Typed self() {
    return self;
  }

  public boolean isSelf(Typed value) {
    return self != null && value.reference() == self.reference();
  }

  /** What a test of this value promotes. */
  public @Nullable PromotionTarget promotable(Typed value) {
    return isSelf(value) ? null : value.reference();
  }

  /** Infers something in a new scope inside the present one. */
  public <T> T inNewScope(Supplier<T> inference) {
    Scope outer = scope;
    scope = new Scope(outer);
    T result = inference.get();
    scope = outer;
    return result;
  }

  /** Infers something to no lasting effect, and gives null if it has an error. */
  public <T> @Nullable T attempt(Supplier<T> inference) {
    Findings real = findings;
    UseRecorder realUses = uses;
    FlowState before = flow.state();
    findings = Findings.discarded();
    uses = new UseRecorder(ResolutionTable.NONE, file());
    T result = inference.get();
    boolean failed = findings.problems().hasErrors();
    findings = real;
    uses = realUses;
    flow.resume(before);
    return failed ? null : result;
  }

  public Findings findings() {
    return findings;
  }

  public Reporter reporter() {
    return findings.problems().in(file());
  }

  public Typed error(int offset, Kind kind, String message) {
    return error(offset, new Failure(kind, message));
  }

  public Typed error(int offset, Failure failure) {
    reporter().errorUnless(doubted(failure).suppliers(), offset, failure.kind(), failure.message());
    return Typed.INVALID;
  }

  /**
   * Notes that flow analysis may know less than it should from here on: a branch ends in an unknown
   * call that may never return, or a switch may be exhaustive over an unknown type.
   */
  public void doubtFlow() {
    isFlowDoubtful |= findings.problems().hasUnknowns();
  }

  /** Tells flow analysis of a write. An unknown value is taken to be one that demotes nothing. */
  public void write(
      FlowVariable variable, DartType declared, Typed value, @Nullable Branches condition) {
    DartType written = value.type();
    if (value.isInvalid()) {
      written = findings.problems().hasUnknowns() ? Types.nonNull(flow.typeOf(variable)) : declared;
    }
    flow.write(variable, written, condition);
  }

  /** Infers a function, whose doubts about its flow end with it. */
  public <T> T withOwnFlow(Supplier<T> inference) {
    boolean outer = isFlowDoubtful;
    T result = inference.get();
    isFlowDoubtful = outer;
    return result;
  }

  /** The failure, made unknown if better flow analysis might have avoided it. */
  public Failure doubted(Failure failure) {
    return isFlowDoubtful && !failure.isUnknown() && DEPEND_ON_FLOW.contains(failure.kind())
        ? failure.unless(List.of("what decides whether an earlier branch ends"))
        : failure;
  }

  public TypeResolver typeResolver() {
    return new TypeResolver(reporter(), library());
  }

  /** The member name that this text means here; {@code new} is the unnamed constructor's. */
  public MemberName memberName(String text) {
    return text.equals("new") ? MemberName.UNNAMED : MemberName.of(text, library());
  }

  /** Infers a function's body, which may await, or a late variable's initializer, which may not. */
  public <T> T withAwaitAllowed(boolean allowed, Supplier<T> inference) {
    boolean outer = allowsAwait;
    allowsAwait = allowed;
    T result = inference.get();
    allowsAwait = outer;
    return result;
  }

  /** The parser has reported an {@code await} outside an asynchronous function. */
  public void checkMayAwait(int offset) {
    if (!allowsAwait) {
      error(offset, Kind.INVALID_CONTROL_FLOW, "The initializer of a late variable cannot await.");
    }
  }
}
