// Feeding a stream.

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
  }) => _Controller<T>(sync, false, onListen, onPause, onResume, onCancel);

  factory StreamController.broadcast({
    void Function()? onListen,
    void Function()? onCancel,
    bool sync = false,
  }) => _Controller<T>(sync, true, onListen, null, null, onCancel);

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

/// Hands one event to a subscription, at once or in a microtask.
typedef _Event<T> = void Function(_Subscription<T> subscription, bool now);

final class _Controller<T> implements StreamController<T> {
  final bool _isSync;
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
  StreamSubscription<T>? _source;
  _Future<void>? _sourceDone;

  _Controller(
    this._isSync,
    this._isBroadcast,
    this.onListen,
    this.onPause,
    this.onResume,
    this.onCancel,
  );

  Stream<T> get stream => _ControllerStream<T>(this);
  StreamSink<T> get sink => this;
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
    _sendError(error, stackTrace ?? StackTrace.empty);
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
    if (_sourceDone != null) throw StateError('Cannot add event while adding a stream');
  }

  void _sendData(T data) =>
      _send((_Subscription<T> subscription, bool now) => subscription.add(data, now));

  void _sendError(Object error, StackTrace trace) =>
      _send((_Subscription<T> subscription, bool now) => subscription.addError(error, trace, now));

  void _send(_Event<T> event) {
    if (!_isBroadcast && !_wasListenedTo) _beforeListening.add(event);
    for (final _Subscription<T> subscription in _subscriptions.toList()) {
      event(subscription, _isSync);
    }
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
    if (hasListener) return null;
    final Future<void>? sourceCancelled =
        _isBroadcast ? null : _source?.cancel().whenComplete(_endSource);
    final Object? cancelled = onCancel?.call() as Object?;
    if (!_isBroadcast || isClosed) _done._completeLater(null);
    return cancelled is Future<void> ? cancelled : sourceCancelled;
  }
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

/// A stream that makes a new source for each listener.
final class _PerListenerStream<T> extends Stream<T> {
  final Stream<T> Function() _open;
  final bool isBroadcast;

  _PerListenerStream(this._open, this.isBroadcast);

  StreamSubscription<T> listen(
    void Function(T event)? onData, {
    Function? onError,
    void Function()? onDone,
    bool? cancelOnError,
  }) => _open().listen(onData, onError: onError, onDone: onDone, cancelOnError: cancelOnError);
}

final class _EmptyStream<T> extends Stream<T> {
  final bool isBroadcast;

  const _EmptyStream({bool broadcast = true}) : isBroadcast = broadcast;

  StreamSubscription<T> listen(
    void Function(T event)? onData, {
    Function? onError,
    void Function()? onDone,
    bool? cancelOnError,
  }) => _Subscription<T>(onData, onError, onDone, false)..close(false);
}
