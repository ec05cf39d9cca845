// How a future completes. VM: the order of callbacks, which programs can observe. The
// listeners of a pending future run as it completes, and one added later runs in a microtask.

final class _Listener {
  final Zone zone;

  /// Reacts to the completed future, and returns the future that it has settled in turn, if any.
  final _Future<Object?>? Function() react;

  _Listener(this.zone, this.react);
}

final class _Future<T> implements Future<T> {
  final Zone _zone = _currentZone;
  bool _isDone = false;
  T? _value;
  AsyncError? _error;
  List<_Listener> _listeners = <_Listener>[];

  _Future();

  _Future._done(T this._value) : _isDone = true;

  void _listen(Zone zone, _Future<Object?>? Function() react) {
    final _Listener listener = _Listener(zone, react);
    if (_isDone) {
      _zone._scheduleBound(() => _notify(_tell(listener)));
    } else {
      _listeners.add(listener);
    }
  }

  /// An error never leaves its error zone: a listener outside does not hear of it.
  _Future<Object?>? _tell(_Listener listener) {
    final Zone zone = listener.zone;
    if (_error != null && !_zone.inSameErrorZone(zone)) {
      _reportError();
      return null;
    }
    return identical(zone, _currentZone) ? listener.react() : zone.run(listener.react);
  }

  void _reportError() {
    final AsyncError? failure = _error;
    if (failure != null) _zone.handleUncaughtError(failure.error, failure.stackTrace);
  }

  /// The last listener is handled in a loop, not by recursion, so a long chain needs no deep stack.
  static void _notify(_Future<Object?>? future) {
    while (future != null) {
      final List<_Listener> listeners = future._listeners;
      if (listeners.isEmpty) return future._reportError();
      future._listeners = <_Listener>[];
      for (int i = 0; i < listeners.length - 1; i++) {
        _notify(future._tell(listeners[i]));
      }
      future = future._tell(listeners[listeners.length - 1]);
    }
  }

  /// Records the outcome. The caller notifies the listeners.
  _Future<T> _settle(T? value, AsyncError? error) {
    _isDone = true;
    _value = value;
    _error = error;
    return this;
  }

  /// As [_settle], but null if the outcome has to wait for another future.
  _Future<T>? _resolve(FutureOr<T> value) {
    if (value is! Future<T>) return _settle(value, null);
    if (identical(value, this)) {
      final Object error = ArgumentError.value(value, null, 'Cannot complete a future with itself');
      return _settle(null, AsyncError(error, null));
    }
    if (value is! _Future<T>) {
      value.then<void>(_succeed, onError: _fail);
    } else if (value._isDone) {
      return _settle(value._value, value._error);
    } else {
      value._listen(_zone, () => _settle(value._value, value._error));
    }
    return null;
  }

  _Future<T>? _resolveWith(FutureOr<T> Function() computation) {
    try {
      return _resolve(computation());
    } catch (error, trace) {
      return _settle(null, AsyncError(error, trace));
    }
  }

  void _succeed(T value) => _notify(_settle(value, null));

  void _fail(Object error, StackTrace trace) => _notify(_settle(null, AsyncError(error, trace)));

  void _succeedIfPending(T value) {
    if (!_isDone) _succeed(value);
  }

  void _failIfPending(Object error, StackTrace trace) {
    if (!_isDone) _fail(error, trace);
  }

  void _complete(FutureOr<T> value) => _notify(_resolve(value));

  void _completeWith(FutureOr<T> Function() computation) => _notify(_resolveWith(computation));

  void _completeLater(FutureOr<T> value) {
    if (value is Future<T> && !(value is _Future<T> && value._isDone) && !identical(value, this)) {
      _complete(value);
    } else {
      _zone._scheduleBound(() => _complete(value));
    }
  }

  void _failLater(Object error, StackTrace? trace) {
    final StackTrace known = _traceFor(error, trace);
    _zone._scheduleBound(() => _fail(error, known));
  }

  Future<R> then<R>(FutureOr<R> Function(T value) onValue, {Function? onError}) {
    final dynamic Function(Object, StackTrace)? handler =
        onError == null ? null : _asFutureErrorHandler(onError);
    final _Future<R> result = _Future<R>();
    _listen(result._zone, () {
      final AsyncError? failure = _error;
      if (failure == null) return result._resolveWith(() => onValue(_value as T));
      if (handler == null) return result._settle(null, failure);
      return result._resolveWith(() => result._recover(handler, failure, 'then'));
    });
    return result;
  }

  FutureOr<T> _recover(
    dynamic Function(Object, StackTrace) handler,
    AsyncError failure,
    String method,
  ) {
    final Object? value = handler(failure.error, failure.stackTrace);
    if (value is FutureOr<T>) return value;
    final String future = method == 'then' ? 'returned future' : 'future';
    throw ArgumentError(
      "The error handler of Future.$method must return a value of the $future's type",
      'onError',
    );
  }

  Future<T> catchError(Function onError, {bool Function(Object error)? test}) {
    final dynamic Function(Object, StackTrace) handler = _asFutureErrorHandler(onError);
    final _Future<T> result = _Future<T>();
    _listen(result._zone, () {
      final AsyncError? failure = _error;
      if (failure == null) return result._settle(_value, null);
      return result._resolveWith(
        () => test == null || test(failure.error) ? _recover(handler, failure, 'catchError') : this,
      );
    });
    return result;
  }

  Future<T> whenComplete(FutureOr<void> Function() action) {
    final _Future<T> result = _Future<T>();
    _listen(result._zone, () {
      try {
        final Object? pending = action() as Object?;
        if (pending is! Future<Object?>) return result._settle(_value, _error);
        if (pending is _Future<Object?> && pending._isDone) {
          return result._settle(_value, pending._error ?? _error);
        }
        pending.then<void>(
          (Object? _) => _notify(result._settle(_value, _error)),
          onError: result._fail,
        );
        return null;
      } catch (error, trace) {
        return result._settle(null, AsyncError(error, trace));
      }
    });
    return result;
  }

  Stream<T> asStream() => Stream<T>.fromFuture(this);

  Future<T> timeout(Duration timeLimit, {FutureOr<T> Function()? onTimeout}) {
    final _Future<T> result = _Future<T>();
    final Timer timer = Timer(timeLimit, () {
      result._completeWith(
        onTimeout ?? () => throw TimeoutException('Future not completed', timeLimit),
      );
    });
    _listen(result._zone, () {
      if (!timer.isActive) return null;
      timer.cancel();
      return result._settle(_value, _error);
    });
    return result;
  }
}
