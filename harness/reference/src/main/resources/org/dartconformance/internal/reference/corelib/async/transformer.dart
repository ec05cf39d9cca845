// Streams that are made from other streams.

abstract interface class StreamTransformer<S, T> {
  factory StreamTransformer.fromHandlers({
    void Function(S data, EventSink<T> sink)? handleData,
    void Function(Object error, StackTrace stackTrace, EventSink<T> sink)? handleError,
    void Function(EventSink<T> sink)? handleDone,
  }) => _BindTransformer<S, T>(
    (Stream<S> source) => _relay<S, T>(
      source,
      () => handleData ?? (S data, EventSink<T> sink) => sink.add(data as T),
      onError: handleError,
      onDone: handleDone,
    ),
  );

  factory StreamTransformer.fromBind(Stream<T> Function(Stream<S>) bind) = _BindTransformer<S, T>;

  Stream<T> bind(Stream<S> stream);
  StreamTransformer<RS, RT> cast<RS, RT>();
}

abstract class StreamTransformerBase<S, T> implements StreamTransformer<S, T> {
  const StreamTransformerBase();

  StreamTransformer<RS, RT> cast<RS, RT>() =>
      _BindTransformer<RS, RT>((Stream<RS> source) => bind(source.cast<S>()).cast<RT>());
}

final class _BindTransformer<S, T> extends StreamTransformerBase<S, T> {
  final Stream<T> Function(Stream<S>) _bind;

  _BindTransformer(this._bind);

  Stream<T> bind(Stream<S> stream) => _bind(stream);
}

/// Passes the events of [source] through handlers; each listener gets its own data handler.
Stream<T> _relay<S, T>(
  Stream<S> source,
  void Function(S, _Relay<S, T>) Function() newDataHandler, {
  void Function(Object, StackTrace, EventSink<T>)? onError,
  void Function(EventSink<T>)? onDone,
}) {
  Stream<T> open() {
    final _Relay<S, T> out = _Relay<S, T>();
    final void Function(S, _Relay<S, T>) onData = newDataHandler();
    final StreamSubscription<S> input =
        out.input = source.listen(
          (S data) => out.guard(() => onData(data, out)),
          onError:
              (Object error, StackTrace trace) => out.guard(
                () => onError == null ? out.addError(error, trace) : onError(error, trace, out),
              ),
          onDone: () => out.guard(() => onDone == null ? out.close() : onDone(out)),
        );
    out.controller
      ..onPause = input.pause
      ..onResume = input.resume
      ..onCancel = input.cancel;
    return out.controller.stream;
  }

  return _PerListenerStream<T>(open, source.isBroadcast);
}

final class _Relay<S, T> implements EventSink<T> {
  final StreamController<T> controller = StreamController<T>(sync: true);
  StreamSubscription<S>? input;

  void add(T event) => controller.add(event);

  void addError(Object error, [StackTrace? stackTrace]) => controller.addError(error, stackTrace);

  void close() {
    controller.close();
  }

  void waitFor(Future<void> work) => input?.pause(work);

  void guard(void Function() handler) {
    if (controller.isClosed) return;
    try {
      handler();
    } catch (error, trace) {
      addError(error, trace);
    }
  }
}
