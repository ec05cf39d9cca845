// Streams that are made from other streams.

abstract interface class StreamTransformer<S, T> {
  const factory StreamTransformer(
    StreamSubscription<T> Function(Stream<S> stream, bool cancelOnError) onListen,
  ) = _ListenTransformer<S, T>;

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

  static StreamTransformer<TS, TT> castFrom<SS, ST, TS, TT>(StreamTransformer<SS, ST> source) =>
      _BindTransformer<TS, TT>((Stream<TS> stream) => source.bind(stream.cast<SS>()).cast<TT>());

  Stream<T> bind(Stream<S> stream);
  StreamTransformer<RS, RT> cast<RS, RT>();
}

abstract class StreamTransformerBase<S, T> implements StreamTransformer<S, T> {
  const StreamTransformerBase();

  StreamTransformer<RS, RT> cast<RS, RT>() => StreamTransformer.castFrom<S, T, RS, RT>(this);
}

final class _BindTransformer<S, T> extends StreamTransformerBase<S, T> {
  final Stream<T> Function(Stream<S>) _bind;

  _BindTransformer(this._bind);

  Stream<T> bind(Stream<S> stream) => _bind(stream);
}

final class _ListenTransformer<S, T> extends StreamTransformerBase<S, T> {
  final StreamSubscription<T> Function(Stream<S>, bool) _onListen;

  const _ListenTransformer(this._onListen);

  Stream<T> bind(Stream<S> stream) => _ListenTransformed<S, T>(stream, _onListen);
}

final class _ListenTransformed<S, T> extends Stream<T> {
  final Stream<S> _source;
  final StreamSubscription<T> Function(Stream<S>, bool) _onListen;

  _ListenTransformed(this._source, this._onListen);

  bool get isBroadcast => _source.isBroadcast;

  StreamSubscription<T> listen(
    void Function(T event)? onData, {
    Function? onError,
    void Function()? onDone,
    bool? cancelOnError,
  }) =>
      _onListen(_source, cancelOnError ?? false)
        ..onData(onData)
        ..onError(onError)
        ..onDone(onDone);
}

/// Passes the events of [source] through handlers; each listener gets its own data handler.
Stream<T> _relay<S, T>(
  Stream<S> source,
  void Function(S, _Relay<S, T>) Function() newDataHandler, {
  void Function(Object, StackTrace, EventSink<T>)? onError,
  void Function(EventSink<T>)? onDone,
}) {
  return _PerListenerStream<T>(() {
    final _Relay<S, T> out = _Relay<S, T>();
    final void Function(S, _Relay<S, T>) onData = newDataHandler();
    return out.connect(
      source,
      (S data) => onData(data, out),
      onError == null ? out.addError : (Object e, StackTrace trace) => onError(e, trace, out),
      onDone == null ? out.close : () => onDone(out),
    );
  }, source.isBroadcast);
}

/// Passes the events of [source] into a sink, which [wrap] makes for each listener.
Stream<T> _relayThrough<S, T>(Stream<S> source, EventSink<S> Function(EventSink<T>) wrap) {
  return _PerListenerStream<T>(() {
    final _Relay<S, T> out = _Relay<S, T>();
    final EventSink<S> sink = wrap(out);
    return out.connect(source, sink.add, sink.addError, sink.close);
  }, source.isBroadcast);
}

/// The events of [source], and a timeout for each silence of [limit] while it is not paused.
Stream<T> _watch<T>(Stream<T> source, Duration limit, void Function(EventSink<T>)? onTimeout) {
  final _Relay<T, T> out = _Relay<T, T>();
  Timer? timer;
  void stop() => timer?.cancel();
  void restart() {
    stop();
    timer = Timer(limit, () {
      onTimeout == null ? out.addError(TimeoutException('No stream event', limit)) : onTimeout(out);
    });
  }

  restart();
  final StreamSubscription<T> input = source.listen(
    (T data) {
      restart();
      out.add(data);
    },
    onError: (Object error, StackTrace trace) {
      restart();
      out.addError(error, trace);
    },
    onDone: out.close,
  );
  out.controller
    ..onPause = () {
      stop();
      input.pause();
    }
    ..onResume = () {
      input.resume();
      restart();
    }
    ..onCancel = () {
      stop();
      return input.cancel();
    };
  return out.controller.stream;
}

final class _Relay<S, T> implements EventSink<T> {
  final StreamController<T> controller = StreamController<T>(sync: true);
  StreamSubscription<S>? input;

  /// What a handler throws becomes an error event.
  Stream<T> connect(
    Stream<S> source,
    void Function(S) onData,
    void Function(Object, StackTrace) onError,
    void Function() onDone,
  ) {
    final StreamSubscription<S> subscription = source.listen(
      (S data) => guard(() => onData(data)),
      onError: (Object error, StackTrace trace) => guard(() => onError(error, trace)),
      onDone: () => guard(onDone),
    );
    input = subscription;
    controller
      ..onPause = subscription.pause
      ..onResume = subscription.resume
      ..onCancel = subscription.cancel;
    return controller.stream;
  }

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
