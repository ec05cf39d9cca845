// Stream subscriptions.

abstract interface class StreamSubscription<T> {
  Future<void> cancel();
  void onData(void Function(T data)? handleData);
  void onError(Function? handleError);
  void onDone(void Function()? handleDone);
  void pause([Future<void>? resumeSignal]);
  void resume();
  bool get isPaused;
  Future<E> asFuture<E>([E? futureValue]);
}

final Future<void> _nothingToWaitFor = Zone.root.run(() => _Future<void>._done(null));

/// Cancels, and goes on at once unless the source has cleaning up to do.
void _cancelThen(StreamSubscription<Object?> subscription, void Function() next) {
  final Future<void> cancelled = subscription.cancel();
  identical(cancelled, _nothingToWaitFor) ? next() : cancelled.whenComplete(next);
}

/// Delivers events in order, and holds them back while it is paused or inside a handler.
final class _Subscription<T> implements StreamSubscription<T> {
  final List<void Function()> _pending = <void Function()>[];
  final Zone _zone = _currentZone;
  final bool _cancelOnError;
  void Function(T)? _onData;
  dynamic Function(Object, StackTrace)? _onError;
  void Function()? _onDone;
  void Function()? whenPaused;
  void Function()? whenResumed;
  FutureOr<void> Function()? whenCancelled;
  int _pauses = 0;
  bool _isBusy = false;
  bool _isScheduled = false;
  bool _isCancelled = false;
  bool isInputPaused = false;
  Future<void>? _cancellation;

  _Subscription(this._onData, Function? handleError, this._onDone, this._cancelOnError) {
    onError(handleError);
  }

  void onData(void Function(T data)? handleData) {
    _onData = handleData;
  }

  void onError(Function? handleError) {
    _onError = handleError == null ? null : _asErrorHandler(handleError);
    if (handleError != null && _onError == null) {
      throw ArgumentError(
        'handleError callback must take either an Object (the error), '
        'or both an Object (the error) and a StackTrace.',
      );
    }
  }

  void onDone(void Function()? handleDone) {
    _onDone = handleDone;
  }

  bool get isPaused => _pauses > 0;

  void pause([Future<void>? resumeSignal]) {
    if (_isCancelled) return;
    _pauses++;
    resumeSignal?.whenComplete(resume);
    _update();
  }

  void resume() {
    if (_isCancelled || _pauses == 0) return;
    _pauses--;
    _update();
  }

  Future<void> cancel() {
    _stop();
    return _cancellation ?? _nothingToWaitFor;
  }

  Future<E> asFuture<E>([E? futureValue]) {
    final E value = futureValue as E;
    final _Future<E> result = _Future<E>();
    _onDone = () => result._succeed(value);
    _onError = (Object error, StackTrace trace) {
      _stop();
      _afterStop(() => result._fail(error, trace));
    };
    return result;
  }

  void add(T data, bool now) => _enqueue(() => _onData?.call(data), now);

  void addError(Object error, StackTrace trace, bool now) {
    void deliver() => (_onError ?? _zone.handleUncaughtError)(error, trace);
    _enqueue(() {
      if (!_cancelOnError) return deliver();
      _stop();
      _afterStop(deliver);
    }, now);
  }

  void close(bool now) {
    _enqueue(() {
      _stop();
      _afterStop(() => _onDone?.call());
    }, now);
  }

  /// Runs a callback, and holds back the events that it causes until it has returned.
  void runExclusively(void Function() callback) {
    _isBusy = true;
    _zone.runGuarded(callback);
    _isBusy = false;
    _update();
  }

  void _enqueue(void Function() event, bool now) {
    if (_isCancelled) return;
    if (now && !_isBusy && !isPaused && _pending.isEmpty) {
      runExclusively(event);
    } else {
      _pending.add(event);
      _update();
    }
  }

  void _update() {
    if (_isBusy || _isCancelled) return;
    if (!isPaused && _pending.isNotEmpty && !_isScheduled) {
      _isScheduled = true;
      scheduleMicrotask(_deliverNext);
    }
    // The source resumes only when the backlog has been delivered.
    final bool shouldPause = isPaused || (isInputPaused && _pending.isNotEmpty);
    if (shouldPause != isInputPaused) {
      isInputPaused = shouldPause;
      final void Function()? callback = shouldPause ? whenPaused : whenResumed;
      if (callback != null) runExclusively(callback);
    }
  }

  void _deliverNext() {
    _isScheduled = false;
    if (_isCancelled || isPaused || _pending.isEmpty) return;
    final void Function() event = _pending.removeAt(0);
    // The next event's microtask is scheduled first, before any that this event's handler schedules.
    if (_pending.isNotEmpty) _update();
    runExclusively(event);
  }

  void _stop() {
    if (_isCancelled) return;
    _isCancelled = true;
    _pending.clear();
    try {
      final Object? result = whenCancelled?.call() as Object?;
      if (result is Future<void> && !identical(result, _nothingToWaitFor)) _cancellation = result;
    } catch (error, trace) {
      _cancellation = Future<void>.error(error, trace);
    }
  }

  void _afterStop(void Function() callback) {
    final Future<void>? cancellation = _cancellation;
    cancellation == null ? callback() : cancellation.whenComplete(callback);
  }
}

abstract interface class StreamIterator<T> {
  factory StreamIterator(Stream<T> stream) => _StreamIterator<T>(stream);

  Future<bool> moveNext();
  T get current;
  Future<dynamic> cancel();
}

final class _StreamIterator<T> implements StreamIterator<T> {
  Stream<T>? _stream;
  StreamSubscription<T>? _subscription;
  _Future<bool>? _request;
  T? _current;

  _StreamIterator(Stream<T> this._stream);

  T get current => _current as T;

  bool get _isListening => _subscription != null;

  Future<bool> moveNext() {
    if (_request != null) throw StateError('Already waiting for next.');
    final Stream<T>? stream = _stream;
    _stream = null;
    _current = null;
    if (stream == null && !_isListening) return _Future<bool>._done(false);
    final _Future<bool> request = _request = _Future<bool>();
    if (stream == null) {
      _subscription!.resume();
    } else {
      _subscription = stream.listen(
        _onData,
        onError: _onError,
        onDone: _onDone,
        cancelOnError: true,
      );
    }
    return request;
  }

  Future<dynamic> cancel() {
    final StreamSubscription<T>? subscription = _subscription;
    _stream = null;
    _subscription = null;
    _takeRequest()?._completeLater(false);
    return subscription == null ? _Future<void>._done(null) : subscription.cancel();
  }

  _Future<bool>? _takeRequest() {
    final _Future<bool>? request = _request;
    _request = null;
    return request;
  }

  void _onData(T data) {
    _current = data;
    _takeRequest()?._succeed(true);
    if (_request == null) _subscription?.pause();
  }

  void _onError(Object error, StackTrace trace) {
    _subscription = null;
    _takeRequest()?._fail(error, trace);
  }

  void _onDone() {
    _subscription = null;
    _takeRequest()?._succeed(false);
  }
}
