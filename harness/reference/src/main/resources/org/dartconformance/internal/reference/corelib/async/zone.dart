// Zones: values that asynchronous code inherits, and a place for its uncaught errors.

typedef ZoneCallback<R> = R Function();
typedef ZoneUnaryCallback<R, T> = R Function(T);
typedef ZoneBinaryCallback<R, T1, T2> = R Function(T1, T2);

Zone _currentZone = Zone.root;

R runZoned<R>(
  R Function() body, {
  Map<Object?, Object?>? zoneValues,
  ZoneSpecification? zoneSpecification,
  Function? onError,
}) {
  if (onError == null) {
    return _currentZone.fork(specification: zoneSpecification, zoneValues: zoneValues).run<R>(body);
  }
  final R? result = runZonedGuarded<R>(
    body,
    _asErrorHandler(onError) ?? (throw ArgumentError.value(onError, 'onError', _handlerShape)),
    zoneValues: zoneValues,
    zoneSpecification: zoneSpecification,
  );
  return result as R;
}

R? runZonedGuarded<R>(
  R Function() body,
  void Function(Object error, StackTrace stack) onError, {
  Map<Object?, Object?>? zoneValues,
  ZoneSpecification? zoneSpecification,
}) {
  final Zone guarded = _currentZone.fork(
    specification: ZoneSpecification.from(
      zoneSpecification ?? const ZoneSpecification(),
      handleUncaughtError:
          (Zone _, ZoneDelegate _, Zone _, Object error, StackTrace trace) => onError(error, trace),
    ),
    zoneValues: zoneValues,
  );
  try {
    return guarded.run<R>(body);
  } catch (error, trace) {
    guarded.handleUncaughtError(error, trace);
    return null;
  }
}

external void _writeLine(String line);

/// Makes `print` call [_printInZone] from now on.
external void _printThroughZones();

void _printInZone(String line) => _currentZone.print(line);

final class Zone {
  static const Zone root = Zone._(null, ZoneSpecification(), <Object?, Object?>{});

  static Zone get current => _currentZone;

  final Zone? parent;
  final ZoneSpecification _handlers;
  final Map<Object?, Object?> _values;

  const Zone._(this.parent, this._handlers, this._values);

  Zone fork({ZoneSpecification? specification, Map<Object?, Object?>? zoneValues}) {
    final ZoneSpecification handlers = specification ?? const ZoneSpecification();
    if (handlers._interceptsCallbacks) ZoneSpecification._interceptCallbacks();
    if (handlers.print != null) _printThroughZones();
    return Zone._(this, handlers, <Object?, Object?>{..._values, ...?zoneValues});
  }

  dynamic operator [](Object? key) => _values[key];

  Zone get errorZone {
    final Zone? outer = parent;
    return outer == null || _handlers.handleUncaughtError != null ? this : outer.errorZone;
  }

  bool inSameErrorZone(Zone otherZone) => identical(errorZone, otherZone.errorZone);

  R run<R>(R Function() action) {
    final Zone outer = _currentZone;
    _currentZone = this;
    try {
      return action();
    } finally {
      _currentZone = outer;
    }
  }

  R runUnary<R, T>(R Function(T argument) action, T argument) => run<R>(() => action(argument));

  R runBinary<R, T1, T2>(R Function(T1, T2) action, T1 argument1, T2 argument2) =>
      run<R>(() => action(argument1, argument2));

  void runGuarded(void Function() action) {
    try {
      run<void>(action);
    } catch (error, trace) {
      handleUncaughtError(error, trace);
    }
  }

  void runUnaryGuarded<T>(void Function(T argument) action, T argument) =>
      runGuarded(() => action(argument));

  void runBinaryGuarded<T1, T2>(void Function(T1, T2) action, T1 argument1, T2 argument2) =>
      runGuarded(() => action(argument1, argument2));

  ZoneCallback<R> registerCallback<R>(R Function() callback) => callback;

  ZoneUnaryCallback<R, T> registerUnaryCallback<R, T>(R Function(T) callback) => callback;

  ZoneBinaryCallback<R, T1, T2> registerBinaryCallback<R, T1, T2>(R Function(T1, T2) callback) =>
      callback;

  ZoneCallback<R> bindCallback<R>(R Function() callback) => () => run<R>(callback);

  ZoneUnaryCallback<R, T> bindUnaryCallback<R, T>(R Function(T) callback) =>
      (T argument) => runUnary<R, T>(callback, argument);

  ZoneBinaryCallback<R, T1, T2> bindBinaryCallback<R, T1, T2>(R Function(T1, T2) callback) =>
      (T1 first, T2 second) => runBinary<R, T1, T2>(callback, first, second);

  void Function() bindCallbackGuarded(void Function() callback) => () => runGuarded(callback);

  void Function(T) bindUnaryCallbackGuarded<T>(void Function(T) callback) =>
      (T argument) => runUnaryGuarded<T>(callback, argument);

  void Function(T1, T2) bindBinaryCallbackGuarded<T1, T2>(void Function(T1, T2) callback) =>
      (T1 first, T2 second) => runBinaryGuarded<T1, T2>(callback, first, second);

  AsyncError? errorCallback(Object error, StackTrace? stackTrace) => null;

  void handleUncaughtError(Object error, StackTrace stackTrace) =>
      ZoneDelegate._(this).handleUncaughtError(this, error, stackTrace);

  void scheduleMicrotask(void Function() callback) =>
      ZoneDelegate._(this).scheduleMicrotask(this, callback);

  Timer createTimer(Duration duration, void Function() callback) =>
      ZoneDelegate._(this).createTimer(this, duration, callback);

  Timer createPeriodicTimer(Duration period, void Function(Timer timer) callback) =>
      ZoneDelegate._(this).createPeriodicTimer(this, period, callback);

  void print(String line) => ZoneDelegate._(this).print(this, line);

  /// Microtasks start in the root zone, so one that belongs there needs no wrapper.
  void _scheduleBound(void Function() callback) {
    parent == null ? _scheduleMicrotask(callback) : scheduleMicrotask(bindCallbackGuarded(callback));
  }
}
