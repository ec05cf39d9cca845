// Streams that have no controller of their own.

class StreamView<T> extends Stream<T> {
  final Stream<T> _stream;

  const StreamView(Stream<T> stream) : _stream = stream;

  bool get isBroadcast => _stream.isBroadcast;

  StreamSubscription<T> listen(
    void Function(T value)? onData, {
    Function? onError,
    void Function()? onDone,
    bool? cancelOnError,
  }) => _stream.listen(onData, onError: onError, onDone: onDone, cancelOnError: cancelOnError);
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

/// Shares one subscription to [source], which starts with the first listener and outlives the last.
Stream<T> _share<T>(
  Stream<T> source,
  void Function(StreamSubscription<T>)? onListen,
  void Function(StreamSubscription<T>)? onCancel,
) {
  final StreamController<T> shared = StreamController<T>.broadcast(sync: true);
  StreamSubscription<T>? input;
  shared
    ..onListen = (() => onListen?.call(input!))
    ..onCancel = (() => onCancel?.call(input!));
  return _PerListenerStream<T>(() {
    input ??= source.listen(shared.add, onError: shared.addError, onDone: shared.close);
    return shared.stream;
  }, true);
}

/// Sends one element in each microtask, while the listener is not paused.
final class _IterableFeed<T> {
  final Iterable<T> _elements;
  final MultiStreamController<T> _out;
  Iterator<T>? _iterator;
  bool _isScheduled = false;

  _IterableFeed(this._elements, this._out);

  void start() {
    _out.onResume = _schedule;
    _attempt(() {
      _iterator = _elements.iterator;
      _schedule();
    });
  }

  void _schedule() {
    if (_isScheduled || _out.isClosed) return;
    _isScheduled = true;
    scheduleMicrotask(() {
      _isScheduled = false;
      if (_out.hasListener && !_out.isPaused) _attempt(_sendNext);
    });
  }

  void _sendNext() {
    final Iterator<T> iterator = _iterator!;
    if (!iterator.moveNext()) return _out.closeSync();
    _out.addSync(iterator.current);
    if (_out.hasListener && !_out.isPaused) _schedule();
  }

  void _attempt(void Function() step) {
    try {
      step();
    } catch (error, trace) {
      _out
        ..addErrorSync(error, trace)
        ..closeSync();
    }
  }
}
