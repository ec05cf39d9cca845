// The event loop's queues. Time is virtual: it jumps to the next timer when nothing else is left.

void scheduleMicrotask(void Function() callback) => _currentZone._scheduleBound(callback);

external void _scheduleMicrotask(void Function() callback);

external void _scheduleTimer(int microseconds, void Function() callback);

/// Ends the program once the current event has been handled.
external void _reportUncaught(Object error, StackTrace trace);

abstract interface class Timer {
  factory Timer(Duration duration, void Function() callback) =>
      _currentZone.createTimer(duration, _currentZone.bindCallbackGuarded(callback));

  factory Timer.periodic(Duration duration, void Function(Timer timer) callback) =>
      _currentZone.createPeriodicTimer(
        duration,
        _currentZone.bindUnaryCallbackGuarded<Timer>(callback),
      );

  static void run(void Function() callback) {
    Timer(Duration.zero, callback);
  }

  int get tick;
  bool get isActive;
  void cancel();
}

final class _Timer implements Timer {
  final int _period;
  final void Function(Timer) _callback;
  final bool _repeats;
  int tick = 0;
  bool isActive = true;

  // VM: timers count whole milliseconds.
  _Timer(Duration duration, this._callback, this._repeats)
    : _period = duration.inMicroseconds ~/ 1000 * 1000 {
    _scheduleTimer(_period, _fire);
  }

  void _fire() {
    if (!isActive) return;
    tick++;
    isActive = _repeats;
    _callback(this);
    if (isActive) _scheduleTimer(_period, _fire);
  }

  void cancel() {
    isActive = false;
  }
}

final class AsyncError implements Error {
  final Object error;
  final StackTrace stackTrace;

  AsyncError(this.error, StackTrace? stackTrace)
    : stackTrace = stackTrace ?? defaultStackTrace(error);

  static StackTrace defaultStackTrace(Object error) =>
      (error is Error ? error.stackTrace : null) ?? StackTrace.empty;

  String toString() => '$error';
}

class TimeoutException implements Exception {
  final String? message;
  final Duration? duration;

  TimeoutException(this.message, [this.duration]);

  String toString() {
    final String after = duration == null ? '' : ' after $duration';
    return message == null ? 'TimeoutException$after' : 'TimeoutException$after: $message';
  }
}

/// The trace to go with an error. An [Error] that has none yet remembers it, as if thrown.
StackTrace _traceFor(Object error, StackTrace? given) {
  if (given == null) return AsyncError.defaultStackTrace(error);
  try {
    Error.throwWithStackTrace(error, given);
  } catch (_, trace) {
    return trace;
  }
}

/// Accepts an error handler with or without a stack trace parameter; null for any other function.
dynamic Function(Object, StackTrace)? _asErrorHandler(Function handler) {
  if (handler is dynamic Function(Object, StackTrace)) return handler;
  if (handler is dynamic Function(Object)) return (Object error, StackTrace _) => handler(error);
  return null;
}

const String _handlerShape =
    'Error handler must accept one Object or one Object and a StackTrace as arguments';

dynamic Function(Object, StackTrace) _asFutureErrorHandler(Function handler) =>
    _asErrorHandler(handler) ??
    (throw ArgumentError.value(
      handler,
      'onError',
      "$_handlerShape, and return a value of the returned future's type",
    ));

class DeferredLoadException implements Exception {
  final String _message;

  DeferredLoadException(String message) : _message = message;

  String toString() => "DeferredLoadException: '$_message'";
}
