// Stream controllers and sinks.

abstract interface class EventSink<T> implements Sink<T> {
  void add(T event);
  void addError(Object error, [StackTrace? stackTrace]);
  void close();
}

abstract interface class StreamConsumer<S> {
  Future<dynamic> addStream(Stream<S> stream);
  Future<dynamic> close();
}

abstract interface class StreamSink<S> implements EventSink<S>, StreamConsumer<S> {
  Future<dynamic> close();
  Future<dynamic> get done;
}

abstract interface class StreamController<T> implements StreamSink<T> {
  factory StreamController({
    void Function()? onListen,
    void Function()? onPause,
    void Function()? onResume,
    FutureOr<void> Function()? onCancel,
    bool sync = false,
  }) => _Controller<T>.of(sync, false)
        ..onListen = onListen
        ..onPause = onPause
        ..onResume = onResume
        ..onCancel = onCancel;

  factory StreamController.broadcast({
    void Function()? onListen,
    void Function()? onCancel,
    bool sync = false,
  }) => _Controller<T>.of(sync, true)
        ..onListen = onListen
        ..onCancel = onCancel;

  abstract void Function()? onListen;
  abstract void Function()? onPause;
  abstract void Function()? onResume;
  abstract FutureOr<void> Function()? onCancel;

  Stream<T> get stream;
  StreamSink<T> get sink;
  bool get isClosed;
  bool get isPaused;
  bool get hasListener;
  Future<dynamic> addStream(Stream<T> source, {bool? cancelOnError});
}

abstract interface class SynchronousStreamController<T> implements StreamController<T> {}

abstract interface class MultiStreamController<T> implements StreamController<T> {
  void addSync(T value);
  void addErrorSync(Object error, [StackTrace? stackTrace]);
  void closeSync();
}

typedef ControllerCallback = void Function();
typedef ControllerCancelCallback = FutureOr<void> Function();

/// Hands one event to a subscription, at once or in a microtask.
typedef _Event<T> = void Function(_Subscription<T> subscription, bool now);

final class _Controller<T> implements StreamController<T> {
  bool _isSync;
  final bool _isBroadcast;
  final List<_Subscription<T>> _subscriptions = <_Subscription<T>>[];
  final List<_Event<T>> _beforeListening = <_Event<T>>[];
  final _Future<void> _done = _Future<void>();
  void Function()? onListen;
  void Function()? onPause;
  void Function()? onResume;
  FutureOr<void> Function()? onCancel;
  bool isClosed = false;
  bool _wasListenedTo = false;
  bool _isFiring = false;
  StreamSubscription<T>? _source;
  _Future<void>? _sourceDone;

  _Controller(this._isSync, this._isBroadcast);

  factory _Controller.of(bool isSync, bool isBroadcast) =>
      isSync ? _SyncController<T>(isBroadcast) : _Controller<T>(false, isBroadcast);

  Stream<T> get stream => _ControllerStream<T>(this);
  StreamSink<T> get sink => _SinkView<T>(this);
  Future<dynamic> get done => _done;
  bool get hasListener => _subscriptions.isNotEmpty;
  bool get isPaused =>
      !_isBroadcast && (hasListener ? _subscriptions[0].isInputPaused : !_wasListenedTo);

  void add(T event) {
    _checkOpen();
    _sendData(event);
  }

  void addError(Object error, [StackTrace? stackTrace]) {
    _checkOpen();
    _sendError(error, _traceFor(error, stackTrace));
  }

  Future<dynamic> close() {
    if (isClosed) return _done;
    _checkOpen();
    isClosed = true;
    if (_isBroadcast && !hasListener) _done._completeLater(null);
    _send((_Subscription<T> subscription, bool now) => subscription.close(now));
    return _done;
  }

  Future<dynamic> addStream(Stream<T> source, {bool? cancelOnError}) {
    _checkOpen();
    if (!_isBroadcast && _wasListenedTo && !hasListener) return Future<void>.value();
    final _Future<void> result = _sourceDone = _Future<void>();
    _source = source.listen(
      _sendData,
      onError: (Object error, StackTrace trace) {
        _sendError(error, trace);
        if (cancelOnError ?? false) _endSource();
      },
      onDone: _endSource,
      cancelOnError: cancelOnError,
    );
    if (isPaused) _source?.pause();
    return result;
  }

  void _endSource() {
    _sourceDone?._completeLater(null);
    _sourceDone = null;
    _source = null;
  }

  void _checkOpen() {
    if (isClosed) {
      throw StateError(
        _isBroadcast
            ? 'Cannot add new events after calling close'
            : 'Cannot add event after closing',
      );
    }
    if (_isFiring) throw StateError('Cannot fire new event. Controller is already firing an event');
    if (_sourceDone != null) throw StateError('Cannot add event while adding a stream');
  }

  void _sendData(T data) =>
      _send((_Subscription<T> subscription, bool now) => subscription.add(data, now));

  void _sendError(Object error, StackTrace trace) =>
      _send((_Subscription<T> subscription, bool now) => subscription.addError(error, trace, now));

  void _send(_Event<T> event) {
    if (!_isBroadcast && !_wasListenedTo) _beforeListening.add(event);
    if (!hasListener) return;
    if (!_isBroadcast) return event(_subscriptions[0], _isSync);
    _isFiring = _isSync;
    for (final _Subscription<T> subscription in _subscriptions.toList()) {
      event(subscription, _isSync);
    }
    _isFiring = false;
    if (!hasListener) _afterLastListener();
  }

  void _subscribe(_Subscription<T> subscription) {
    if (_isBroadcast && isClosed) return subscription.close(false);
    if (!_isBroadcast && _wasListenedTo) throw StateError('Stream has already been listened to.');
    _wasListenedTo = true;
    _subscriptions.add(subscription);
    subscription.whenCancelled = () => _unsubscribe(subscription);
    if (!_isBroadcast) {
      _source?.resume();
      subscription.whenPaused = () {
        _source?.pause();
        onPause?.call();
      };
      subscription.whenResumed = () {
        _source?.resume();
        onResume?.call();
      };
    }
    for (final _Event<T> event in _beforeListening) {
      event(subscription, false);
    }
    _beforeListening.clear();
    if (_subscriptions.length == 1) subscription.runExclusively(() => onListen?.call());
  }

  FutureOr<void> _unsubscribe(_Subscription<T> subscription) {
    _subscriptions.remove(subscription);
    return hasListener || _isFiring ? null : _afterLastListener();
  }

  FutureOr<void> _afterLastListener() {
    final Future<void>? sourceCancelled =
        _isBroadcast ? null : _source?.cancel().whenComplete(_endSource);
    final Object? cancelled = onCancel?.call() as Object?;
    if (!_isBroadcast || isClosed) _done._completeLater(null);
    return cancelled is Future<void> ? cancelled : sourceCancelled;
  }
}

final class _SyncController<T> extends _Controller<T> implements SynchronousStreamController<T> {
  _SyncController(bool isBroadcast) : super(true, isBroadcast);
}

final class _MultiController<T> extends _Controller<T> implements MultiStreamController<T> {
  _MultiController() : super(false, false);

  void addSync(T value) => _atOnce(() => add(value));

  void addErrorSync(Object error, [StackTrace? stackTrace]) =>
      _atOnce(() => addError(error, stackTrace));

  void closeSync() => _atOnce(close);

  void _atOnce(void Function() send) {
    _isSync = true;
    try {
      send();
    } finally {
      _isSync = false;
    }
  }
}

final class _SinkView<T> implements StreamSink<T> {
  final StreamController<T> _target;

  _SinkView(this._target);

  void add(T event) => _target.add(event);
  void addError(Object error, [StackTrace? stackTrace]) => _target.addError(error, stackTrace);
  Future<dynamic> addStream(Stream<T> stream) => _target.addStream(stream);
  Future<dynamic> close() => _target.close();
  Future<dynamic> get done => _target.done;
}

final class _ControllerStream<T> extends Stream<T> {
  final _Controller<T> _controller;

  _ControllerStream(this._controller);

  bool get isBroadcast => _controller._isBroadcast;

  StreamSubscription<T> listen(
    void Function(T event)? onData, {
    Function? onError,
    void Function()? onDone,
    bool? cancelOnError,
  }) {
    final _Subscription<T> subscription = _Subscription<T>(
      onData,
      onError,
      onDone,
      cancelOnError ?? false,
    );
    _controller._subscribe(subscription);
    return subscription;
  }

  int get hashCode => _controller.hashCode;

  bool operator ==(Object other) =>
      other is _ControllerStream<Object?> && identical(other._controller, _controller);
}
