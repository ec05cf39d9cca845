// The handlers by which a zone intercepts operations such as `print` and timers.

typedef HandleUncaughtErrorHandler =
    void Function(Zone, ZoneDelegate, Zone, Object, StackTrace);
typedef RunHandler =
    R Function<R>(Zone, ZoneDelegate, Zone, R Function());
typedef RunUnaryHandler =
    R Function<R, T>(Zone, ZoneDelegate, Zone, R Function(T), T);
typedef RunBinaryHandler =
    R Function<R, T1, T2>(Zone, ZoneDelegate, Zone, R Function(T1, T2), T1, T2);
typedef RegisterCallbackHandler =
    ZoneCallback<R> Function<R>(Zone, ZoneDelegate, Zone, R Function());
typedef RegisterUnaryCallbackHandler =
    ZoneUnaryCallback<R, T> Function<R, T>(Zone, ZoneDelegate, Zone, R Function(T));
typedef RegisterBinaryCallbackHandler =
    ZoneBinaryCallback<R, T1, T2> Function<R, T1, T2>(Zone, ZoneDelegate, Zone, R Function(T1, T2));
typedef ErrorCallbackHandler =
    AsyncError? Function(Zone, ZoneDelegate, Zone, Object, StackTrace?);
typedef ScheduleMicrotaskHandler =
    void Function(Zone, ZoneDelegate, Zone, void Function());
typedef CreateTimerHandler =
    Timer Function(Zone, ZoneDelegate, Zone, Duration, void Function());
typedef CreatePeriodicTimerHandler =
    Timer Function(Zone, ZoneDelegate, Zone, Duration, void Function(Timer));
typedef PrintHandler =
    void Function(Zone, ZoneDelegate, Zone, String);
typedef ForkHandler =
    Zone Function(Zone, ZoneDelegate, Zone, ZoneSpecification?, Map<Object?, Object?>?);

final class ZoneSpecification {
  final HandleUncaughtErrorHandler? handleUncaughtError;
  final RunHandler? run;
  final RunUnaryHandler? runUnary;
  final RunBinaryHandler? runBinary;
  final RegisterCallbackHandler? registerCallback;
  final RegisterUnaryCallbackHandler? registerUnaryCallback;
  final RegisterBinaryCallbackHandler? registerBinaryCallback;
  final ErrorCallbackHandler? errorCallback;
  final ScheduleMicrotaskHandler? scheduleMicrotask;
  final CreateTimerHandler? createTimer;
  final CreatePeriodicTimerHandler? createPeriodicTimer;
  final PrintHandler? print;
  final ForkHandler? fork;

  const ZoneSpecification({
    this.handleUncaughtError,
    this.run,
    this.runUnary,
    this.runBinary,
    this.registerCallback,
    this.registerUnaryCallback,
    this.registerBinaryCallback,
    this.errorCallback,
    this.scheduleMicrotask,
    this.createTimer,
    this.createPeriodicTimer,
    this.print,
    this.fork,
  });

  factory ZoneSpecification.from(
    ZoneSpecification other, {
    HandleUncaughtErrorHandler? handleUncaughtError,
    RunHandler? run,
    RunUnaryHandler? runUnary,
    RunBinaryHandler? runBinary,
    RegisterCallbackHandler? registerCallback,
    RegisterUnaryCallbackHandler? registerUnaryCallback,
    RegisterBinaryCallbackHandler? registerBinaryCallback,
    ErrorCallbackHandler? errorCallback,
    ScheduleMicrotaskHandler? scheduleMicrotask,
    CreateTimerHandler? createTimer,
    CreatePeriodicTimerHandler? createPeriodicTimer,
    PrintHandler? print,
    ForkHandler? fork,
  }) => ZoneSpecification(
    handleUncaughtError: handleUncaughtError ?? other.handleUncaughtError,
    run: run ?? other.run,
    runUnary: runUnary ?? other.runUnary,
    runBinary: runBinary ?? other.runBinary,
    registerCallback: registerCallback ?? other.registerCallback,
    registerUnaryCallback: registerUnaryCallback ?? other.registerUnaryCallback,
    registerBinaryCallback: registerBinaryCallback ?? other.registerBinaryCallback,
    errorCallback: errorCallback ?? other.errorCallback,
    scheduleMicrotask: scheduleMicrotask ?? other.scheduleMicrotask,
    createTimer: createTimer ?? other.createTimer,
    createPeriodicTimer: createPeriodicTimer ?? other.createPeriodicTimer,
    print: print ?? other.print,
    fork: fork ?? other.fork,
  );

  bool get _interceptsCallbacks => <Function?>[
    run,
    runUnary,
    runBinary,
    registerCallback,
    registerUnaryCallback,
    registerBinaryCallback,
    errorCallback,
    fork,
  ].any((Function? handler) => handler != null);

  /// Unsupported: how often such handlers run depends on the inner workings of the VM's library.
  external static void _interceptCallbacks();
}

/// Hands a request from `zone` to the nearest handler at or above [_first].
final class ZoneDelegate {
  final Zone _first;

  ZoneDelegate._(this._first);

  /// Null at the root zone, which does the work itself.
  ZoneDelegate? get _next {
    final Zone? parent = _first.parent;
    return parent == null ? null : ZoneDelegate._(parent);
  }

  void handleUncaughtError(Zone zone, Object error, StackTrace stackTrace) {
    final Zone owner = _first.errorZone;
    final Zone? outer = owner.parent;
    if (outer == null) return _reportUncaught(error, stackTrace);
    outer.runGuarded(
      () => owner._handlers.handleUncaughtError!(
        owner,
        ZoneDelegate._(outer),
        zone,
        error,
        stackTrace,
      ),
    );
  }

  void scheduleMicrotask(Zone zone, void Function() f) {
    final ZoneDelegate? next = _next;
    if (next == null) return _scheduleMicrotask(zone.bindCallbackGuarded(f));
    final ScheduleMicrotaskHandler? handler = _first._handlers.scheduleMicrotask;
    handler == null ? next.scheduleMicrotask(zone, f) : handler(_first, next, zone, f);
  }

  Timer createTimer(Zone zone, Duration duration, void Function() f) {
    final ZoneDelegate? next = _next;
    if (next == null) return _Timer(duration, (Timer _) => zone.run<void>(f), false);
    return _first._handlers.createTimer?.call(_first, next, zone, duration, f) ??
        next.createTimer(zone, duration, f);
  }

  Timer createPeriodicTimer(Zone zone, Duration period, void Function(Timer timer) f) {
    final ZoneDelegate? next = _next;
    if (next == null) return _Timer(period, zone.bindUnaryCallback<void, Timer>(f), true);
    return _first._handlers.createPeriodicTimer?.call(_first, next, zone, period, f) ??
        next.createPeriodicTimer(zone, period, f);
  }

  void print(Zone zone, String line) {
    final ZoneDelegate? next = _next;
    if (next == null) return _writeLine(line);
    final PrintHandler? handler = _first._handlers.print;
    handler == null ? next.print(zone, line) : handler(_first, next, zone, line);
  }

  // Declared for their types. No zone that could call them can be made.
  external R run<R>(Zone zone, R Function() f);
  external R runUnary<R, T>(Zone zone, R Function(T) f, T arg);
  external R runBinary<R, T1, T2>(Zone zone, R Function(T1, T2) f, T1 arg1, T2 arg2);
  external ZoneCallback<R> registerCallback<R>(Zone zone, R Function() f);
  external ZoneUnaryCallback<R, T> registerUnaryCallback<R, T>(Zone zone, R Function(T) f);
  external ZoneBinaryCallback<R, T1, T2> registerBinaryCallback<R, T1, T2>(
    Zone zone,
    R Function(T1, T2) f,
  );
  external AsyncError? errorCallback(Zone zone, Object error, StackTrace? stackTrace);
  external Zone fork(
    Zone zone,
    ZoneSpecification? specification,
    Map<Object?, Object?>? zoneValues,
  );
}
