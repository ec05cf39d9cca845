// Drives the bodies of async, sync* and async* functions, which the interpreter can suspend.

// What a body did last. The interpreter's Coroutine.Reason has them in this order.
const int _returned = 0;
const int _awaitsFuture = 1;
const int _awaitsValue = 2;
const int _yielded = 3;

/// A suspended body. Resuming it gives the reason for its next stop, or throws its error.
final class _Coroutine {
  external int resume(Object? result);
  external int resumeWithError(Object error, StackTrace trace);

  /// Acts as if the `yield` that it stopped at were a `return`.
  external int cancel();

  /// What it returned, awaits or yielded.
  external Object? get value;

  /// The same body at its start, with its own copy of the parameters.
  external _Coroutine restart();

  void awaitThen(int reason, void Function(int Function() step) proceed) {
    final Object? awaited = value;
    if (reason == _awaitsValue) {
      scheduleMicrotask(() => proceed(() => resume(awaited)));
      return;
    }
    (awaited as Future<Object?>).then<void>(
      (Object? result) => proceed(() => resume(result)),
      onError: (Object error, StackTrace trace) => proceed(() => resumeWithError(error, trace)),
    );
  }
}

Future<T> _runAsync<T>(_Coroutine body) {
  final _Future<T> result = _Future<T>();
  bool hasWaited = false;
  void proceed(int Function() step) {
    final int reason;
    try {
      reason = step();
    } catch (error, trace) {
      hasWaited ? result._fail(error, trace) : result._failLater(error, trace);
      return;
    }
    if (reason != _returned) {
      hasWaited = true;
      body.awaitThen(reason, proceed);
    } else if (body.value is! Future<T>) {
      result._complete(body.value as FutureOr<T>);
    } else {
      result._completeLater(body.value as Future<T>);
    }
  }

  proceed(() => body.resume(null));
  return result;
}

Iterable<T> _runSyncStar<T>(_Coroutine body) => _SyncStarIterable<T>(body);

final class _SyncStarIterable<T> extends Iterable<T> {
  final _Coroutine _body;

  _SyncStarIterable(this._body);

  Iterator<T> get iterator => _SyncStarIterator<T>(_body.restart());
}

final class _SyncStarIterator<T> implements Iterator<T> {
  /// Generators that delegate to each other, innermost last, so that an element costs one step.
  final List<_Coroutine> _bodies;
  Iterator<T>? _delegate;
  T? _current;

  _SyncStarIterator(_Coroutine body) : _bodies = <_Coroutine>[body];

  T get current => _current as T;

  bool moveNext() {
    _current = null;
    AsyncError? failure;
    while (_bodies.length > 0) {
      try {
        if (_step(failure)) return true;
        failure = null;
      } catch (error, trace) {
        if (_delegate == null && _bodies.length > 0) _bodies.removeLast();
        _delegate = null;
        failure = AsyncError(error, trace);
      }
    }
    if (failure != null) Error.throwWithStackTrace(failure.error, failure.stackTrace);
    return false;
  }

  /// Whether the innermost iterator or generator, which is given [failure], has an element.
  bool _step(AsyncError? failure) {
    final Iterator<T>? delegate = _delegate;
    if (delegate != null && delegate.moveNext()) {
      _current = delegate.current;
      return true;
    }
    _delegate = null;
    final _Coroutine body = _bodies[_bodies.length - 1];
    final int reason =
        failure == null
            ? body.resume(null)
            : body.resumeWithError(failure.error, failure.stackTrace);
    final Object? value = body.value;
    if (reason == _yielded) {
      _current = value as T;
      return true;
    }
    if (reason == _returned) {
      _bodies.removeLast();
    } else if (value is _SyncStarIterable<T>) {
      _bodies.add(value._body.restart());
    } else {
      // Until the delegate is set, an error would be treated as thrown by the body itself.
      _delegate = <T>[].iterator;
      _delegate = (value as Iterable<T>).iterator;
    }
    return false;
  }
}

Stream<T> _runAsyncStar<T>(_Coroutine body) => _AsyncStar<T>(body)._controller.stream;

final class _AsyncStar<T> {
  final _Coroutine _body;
  final StreamController<T> _controller = StreamController<T>(sync: true);
  bool _canProceed = true;
  bool _isScheduled = false;
  bool _isFinished = false;
  _Future<void>? _cancellation;

  _AsyncStar(this._body) {
    _controller
      ..onListen = _schedule
      ..onResume = _schedule
      ..onCancel = _cancel;
  }

  Future<void>? _cancel() {
    if (_isFinished) return null;
    _cancellation = _Future<void>();
    _schedule();
    return _cancellation;
  }

  void _schedule() {
    if (!_canProceed || _isScheduled || _controller.isPaused) return;
    _isScheduled = true;
    scheduleMicrotask(() {
      _isScheduled = false;
      _canProceed = false;
      _proceed(() => _cancellation == null ? _body.resume(null) : _body.cancel());
    });
  }

  void _proceed(int Function() step) {
    final int reason;
    try {
      reason = step();
    } catch (error, trace) {
      _finish(AsyncError(error, trace));
      return;
    }
    if (reason == _returned) {
      _finish(null);
    } else if (reason == _awaitsFuture || reason == _awaitsValue) {
      _body.awaitThen(reason, _proceed);
    } else if (_cancellation != null) {
      _proceed(_body.cancel);
    } else if (reason == _yielded) {
      _controller.add(_body.value as T);
      _afterYield();
    } else {
      _controller.addStream(_body.value as Stream<T>).then<void>((dynamic _) => _afterYield());
    }
  }

  void _afterYield() {
    _canProceed = true;
    _schedule();
  }

  void _finish(AsyncError? failure) {
    _isFinished = true;
    final _Future<void>? cancellation = _cancellation;
    if (cancellation != null) {
      _Future._notify(cancellation._settle(null, failure));
      return;
    }
    if (failure != null) _controller.addError(failure.error, failure.stackTrace);
    _controller.close();
  }
}

/// The iterator behind an `await for`.
_StreamIterator<Object?> _iterate(Stream<Object?> stream) => _StreamIterator<Object?>(stream);
