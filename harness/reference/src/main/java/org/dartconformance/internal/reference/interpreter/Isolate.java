package org.dartconformance.internal.reference.interpreter;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** The state of one run, and the services that its parts and the natives share. */
final class Isolate implements Machine {
  /** VM: {@code null.hashCode}. */
  private static final int NULL_HASH = 2011;

  private static final MemberName HASH_CODE = MemberName.of("hashCode");
  private static final MemberName TO_STRING = MemberName.of("toString");

  final CoreTypes core;
  final RuntimeTypes types;

  /** Null unless the run is checked. */
  final @Nullable SoundnessChecker soundness;

  final CodeSource code;
  final ResourceLimits limits;
  final EventLoop events = new EventLoop();
  final RuntimeChecks checks = new RuntimeChecks(this);
  final FunctionInvoker invoker = new FunctionInvoker(this);
  final MemberDispatcher dispatcher = new MemberDispatcher(this);
  final ConstructorInvoker constructors = new ConstructorInvoker(this);
  final VariableStorage storage = new VariableStorage(this);
  final CallStack traces;
  final ConstantValues constants;
  final Set<Object> beingPrinted = Collections.newSetFromMap(new IdentityHashMap<>());

  private final StringBuilder output = new StringBuilder();
  private final Map<Object, Integer> identityHashes = new IdentityHashMap<>();
  private final Map<IrStatement, SuspendingNodes> suspendingNodes = new IdentityHashMap<>();
  private int lastIdentityHash;
  private boolean zonesInterceptPrint;

  Isolate(
      CoreTypes core, CodeSource code, RunSettings settings, @Nullable StaticTypes staticTypes) {
    this.limits = new ResourceLimits(settings);
    this.core = core;
    this.types = new RuntimeTypes(core);
    this.soundness = staticTypes == null ? null : new SoundnessChecker(staticTypes, types);
    this.traces = new CallStack(this);
    this.code = code;
    this.constants = new ConstantValues(this, new Constants(core, code, new Problems()));
  }

  SuspendingNodes suspendingNodesOf(IrStatement body) {
    return suspendingNodes.computeIfAbsent(body, SuspendingNodes::new);
  }

  String output() {
    return output.toString();
  }

  /** Calls a top-level function of the core library. */
  Object callHelper(
      LibraryElement library, String name, List<DartType> types, Object... arguments) {
    FunctionElement helper = (FunctionElement) Objects.requireNonNull(library.declared(name), name);
    return invoker.callStatic(helper, Actuals.of(arguments).withTypes(types));
  }

  /** Calls a method that the receiver is known to have. */
  Object send(Object receiver, MemberName name, Object... arguments) {
    return dispatcher.call(receiver, name, Actuals.of(arguments), false);
  }

  @Override
  public CoreTypes core() {
    return core;
  }

  @Override
  public DartType typeOf(Object value) {
    return types.typeOf(value);
  }

  @Override
  public boolean isInstance(Object value, DartType type) {
    return types.isInstance(value, type);
  }

  @Override
  public String describe(DartType type) {
    return types.describe(type);
  }

  @Override
  public boolean identical(Object a, Object b) {
    return a == b || (RuntimeTypes.isCanonical(a) && a.equals(b));
  }

  @Override
  public long identityHash(Object value) {
    if (RuntimeTypes.isCanonical(value)) {
      return value == Null.VALUE ? NULL_HASH : value.hashCode() & Integer.MAX_VALUE;
    }
    // An instance stores its own hash, since an entry in the map would keep it alive.
    return value instanceof Instance instance
        ? instance.identityHash(() -> ++lastIdentityHash)
        : identityHashes.computeIfAbsent(value, unused -> ++lastIdentityHash);
  }

  @Override
  public boolean areEqual(Object a, Object b) {
    if (a == Null.VALUE || b == Null.VALUE) {
      return a == b;
    }
    if (a instanceof String || a instanceof Boolean || (a instanceof Long && b instanceof Long)) {
      return a.equals(b);
    }
    return (Boolean) send(a, MemberName.EQUALS, b);
  }

  @Override
  public long hash(Object value) {
    return (Long) dispatcher.get(value, HASH_CODE);
  }

  @Override
  public String stringify(Object value) {
    if (value instanceof String || value instanceof Long || value instanceof Boolean) {
      return value.toString();
    }
    return (String) send(value, TO_STRING);
  }

  @Override
  public Object get(Object receiver, String name) {
    return dispatcher.get(receiver, MemberName.of(name, core.coreLibrary()));
  }

  @Override
  public Object invoke(Object receiver, String name, Object... arguments) {
    return dispatcher.call(
        receiver, MemberName.of(name, core.coreLibrary()), Actuals.of(arguments), true);
  }

  @Override
  public Object apply(Object function, Actuals arguments) {
    return dispatcher.apply(function, arguments, true);
  }

  @Override
  public Object construct(String constructor, Actuals arguments) {
    int dot = constructor.indexOf('.');
    ClassElement owner = core.coreClass(dot < 0 ? constructor : constructor.substring(0, dot));
    MemberName name = MemberName.of(dot < 0 ? "" : constructor.substring(dot + 1), owner.library());
    ConstructorElement target = Objects.requireNonNull(owner.constructor(name), constructor);
    return constructors.construct(target, arguments.types(), arguments.withTypes(List.of()));
  }

  @Override
  public DartThrow error(String constructor, Object... arguments) {
    return traces.raise(construct(constructor, Actuals.of(arguments)));
  }

  @Override
  public void print(String line) {
    if (zonesInterceptPrint) {
      callHelper(core.asyncLibrary(), "_printInZone", List.of(), line);
    } else {
      writeLine(line);
    }
  }

  /** From now on {@code print} asks the current zone. Most programs never need to. */
  void printThroughZones() {
    zonesInterceptPrint = true;
  }

  void writeLine(String line) {
    ResourceLimits.checkOutput(output.length() + line.length() + 1L);
    output.append(line).append('\n');
  }

  @Override
  public void allocate(long bytes) {
    limits.allocate(bytes);
  }

  @Override
  public void poll() {
    Cancellation.poll();
  }

  @Override
  public long elapsedMicroseconds() {
    return events.readClock();
  }
}
