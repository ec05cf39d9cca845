// The event loop's queues. Time is virtual: it jumps to the next timer when nothing else is left.

external void scheduleMicrotask(void Function() callback);

external void _scheduleTimer(int microseconds, void Function() callback);

/// Ends the program once the current event has been handled.
external void _reportUncaught(Object error, StackTrace trace);

abstract interface class Timer {
  factory Timer(Duration duration, void Function() callback) =>
      _Timer(duration, (Timer _) => callback(), false);

  factory Timer.periodic(Duration duration, void Function(Timer timer) callback) =>
      _Timer(duration, callback, true);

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

  // The VM's timers count whole milliseconds.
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

  AsyncError(this.error, StackTrace? stackTrace) : stackTrace = stackTrace ?? StackTrace.empty;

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

/// An error handler may take the stack trace or leave it out.
dynamic Function(Object, StackTrace) _asErrorHandler(Function handler) {
  if (handler is dynamic Function(Object, StackTrace)) return handler;
  if (handler is dynamic Function(Object)) return (Object error, StackTrace _) => handler(error);
  throw ArgumentError.value(
    handler,
    'onError',
    'Error handler must accept one Object or one Object and a StackTrace as arguments',
  );
}

/// Runs a callback whose errors have nowhere to go.
void _runGuarded(void Function() callback) {
  try {
    callback();
  } catch (error, trace) {
    _reportUncaught(error, trace);
  }
}
