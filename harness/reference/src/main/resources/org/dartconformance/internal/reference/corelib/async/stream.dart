// The operations on streams.

abstract mixin class Stream<T> {
  const Stream();

  const factory Stream.empty({bool broadcast}) = _EmptyStream<T>;

  factory Stream.value(T value) =>
      (StreamController<T>()
            ..add(value)
            ..close())
          .stream;

  factory Stream.error(Object error, [StackTrace? stackTrace]) =>
      (StreamController<T>()
            ..addError(error, stackTrace)
            ..close())
          .stream;

  factory Stream.fromFuture(Future<T> future) => Stream<T>.fromFutures(<Future<T>>[future]);

  factory Stream.fromFutures(Iterable<Future<T>> futures) {
    final StreamController<T> controller = StreamController<T>(sync: true);
    int remaining = 0;
    for (final Future<T> future in futures) {
      remaining++;
      future.then<void>(controller.add, onError: controller.addError).whenComplete(() {
        if (--remaining == 0) controller.close();
      });
    }
    if (remaining == 0) controller.close();
    return controller.stream;
  }

  factory Stream.fromIterable(Iterable<T> elements) =>
      Stream<T>.multi((MultiStreamController<T> out) => _IterableFeed<T>(elements, out).start());

  factory Stream.periodic(Duration period, [T Function(int computationCount)? computation]) {
    if (computation == null && null is! T) {
      throw ArgumentError.value(
        null,
        'computation',
        'Must not be omitted when the event type is non-nullable',
      );
    }
    final StreamController<T> controller = StreamController<T>(sync: true);
    int count = 0;
    Timer? timer;
    void start() {
      timer = Timer.periodic(period, (Timer _) {
        try {
          controller.add(computation == null ? null as T : computation(count++));
        } catch (error, trace) {
          controller.addError(error, trace);
        }
      });
    }

    void stop() => timer?.cancel();
    controller
      ..onListen = start
      ..onResume = start
      ..onPause = stop
      ..onCancel = stop;
    return controller.stream;
  }

  factory Stream.multi(
    void Function(MultiStreamController<T>) onListen, {
    bool isBroadcast = false,
  }) => _PerListenerStream<T>(() {
    final _MultiController<T> controller = _MultiController<T>();
    controller.onListen = () => onListen(controller);
    return controller.stream;
  }, isBroadcast);

  factory Stream.eventTransformed(
    Stream<dynamic> source,
    EventSink<dynamic> Function(EventSink<T> sink) mapSink,
  ) => _relayThrough<dynamic, T>(source, mapSink);

  static Stream<T> castFrom<S, T>(Stream<S> source) => source.map<T>((S event) => event as T);

  StreamSubscription<T> listen(
    void Function(T event)? onData, {
    Function? onError,
    void Function()? onDone,
    bool? cancelOnError,
  });

  bool get isBroadcast => false;

  Stream<S> map<S>(S Function(T event) convert) =>
      _relay<T, S>(this, () => (T data, _Relay<T, S> out) => out.add(convert(data)));

  Stream<R> cast<R>() => Stream.castFrom<T, R>(this);

  Stream<T> asBroadcastStream({
    void Function(StreamSubscription<T> subscription)? onListen,
    void Function(StreamSubscription<T> subscription)? onCancel,
  }) => _share<T>(this, onListen, onCancel);

  Stream<T> timeout(Duration timeLimit, {void Function(EventSink<T> sink)? onTimeout}) =>
      _PerListenerStream<T>(() => _watch<T>(this, timeLimit, onTimeout), isBroadcast);

  Stream<T> where(bool Function(T event) test) => _relay<T, T>(
    this,
    () => (T data, _Relay<T, T> out) {
      if (test(data)) out.add(data);
    },
  );

  Stream<S> expand<S>(Iterable<S> Function(T element) convert) =>
      _relay<T, S>(this, () => (T data, _Relay<T, S> out) => convert(data).forEach(out.add));

  Stream<E> asyncMap<E>(FutureOr<E> Function(T event) convert) => _relay<T, E>(
    this,
    () => (T data, _Relay<T, E> out) {
      final FutureOr<E> result = convert(data);
      result is Future<E>
          ? out.waitFor(result.then<void>(out.add, onError: out.addError))
          : out.add(result);
    },
  );

  Stream<E> asyncExpand<E>(Stream<E>? Function(T event) convert) => _relay<T, E>(
    this,
    () => (T data, _Relay<T, E> out) {
      final Stream<E>? inner = convert(data);
      if (inner != null) out.waitFor(out.controller.addStream(inner));
    },
  );

  Stream<T> take(int count) {
    if (count <= 0) return Stream<T>.empty(broadcast: isBroadcast);
    return _relay<T, T>(this, () {
      int left = count;
      return (T data, _Relay<T, T> out) {
        out.add(data);
        if (--left == 0) out.close();
      };
    });
  }

  Stream<T> takeWhile(bool Function(T element) test) => _relay<T, T>(
    this,
    () => (T data, _Relay<T, T> out) => test(data) ? out.add(data) : out.close(),
  );

  Stream<T> skip(int count) {
    RangeError.checkNotNegative(count, 'count');
    return _relay<T, T>(this, () {
      int left = count;
      return (T data, _Relay<T, T> out) {
        if (left-- <= 0) out.add(data);
      };
    });
  }

  Stream<T> skipWhile(bool Function(T element) test) => _relay<T, T>(this, () {
    bool skipping = true;
    return (T data, _Relay<T, T> out) {
      skipping = skipping && test(data);
      if (!skipping) out.add(data);
    };
  });

  Stream<T> distinct([bool Function(T previous, T next)? equals]) => _relay<T, T>(this, () {
    (T,)? last;
    return (T data, _Relay<T, T> out) {
      final (T,)? previous = last;
      if (previous != null && (equals == null ? previous.$1 == data : equals(previous.$1, data))) {
        return;
      }
      last = (data,);
      out.add(data);
    };
  });

  Stream<T> handleError(Function onError, {bool Function(dynamic error)? test}) {
    final dynamic Function(Object, StackTrace) handler =
        _asErrorHandler(onError) ??
        (throw ArgumentError.value(onError, 'onError', '$_handlerShape.'));
    return transform<T>(
      StreamTransformer<T, T>.fromHandlers(
        handleError: (Object error, StackTrace trace, EventSink<T> sink) {
          test == null || test(error) ? handler(error, trace) : sink.addError(error, trace);
        },
      ),
    );
  }

  Stream<S> transform<S>(StreamTransformer<T, S> streamTransformer) => streamTransformer.bind(this);

  Future<dynamic> pipe(StreamConsumer<T> streamConsumer) =>
      streamConsumer.addStream(this).then<dynamic>((dynamic _) => streamConsumer.close());

  Future<S> fold<S>(S initialValue, S Function(S previous, T element) combine) {
    S value = initialValue;
    return _consume<T, S>(this, (T element) {
      value = combine(value, element);
      return true;
    }, () => value);
  }

  Future<T> reduce(T Function(T previous, T element) combine) {
    (T,)? value;
    return _consume<T, T>(this, (T element) {
      final (T,)? previous = value;
      value = (previous == null ? element : combine(previous.$1, element),);
      return true;
    }, () => _found<T>(value, null));
  }

  Future<void> forEach(void Function(T element) action) =>
      fold<void>(null, (void _, T element) => action(element));

  Future<List<T>> toList() => fold<List<T>>(<T>[], (List<T> all, T element) => all..add(element));

  Future<Set<T>> toSet() => fold<Set<T>>(<T>{}, (Set<T> all, T element) => all..add(element));

  Future<int> get length => fold<int>(0, (int count, T _) => count + 1);

  Future<String> join([String separator = '']) {
    final List<String> parts = <String>[];
    return _consume<T, String>(this, (T element) {
      parts.add('$element');
      return true;
    }, () => parts.join(separator));
  }

  Future<E> drain<E>([E? futureValue]) =>
      listen(null, cancelOnError: true).asFuture<E>(futureValue);

  Future<bool> any(bool Function(T element) test) {
    bool found = false;
    return _consume<T, bool>(this, (T element) => !(found = test(element)), () => found);
  }

  Future<bool> every(bool Function(T element) test) {
    bool holds = true;
    return _consume<T, bool>(this, (T element) => holds = test(element), () => holds);
  }

  Future<bool> contains(Object? needle) => any((T element) => element == needle);

  Future<bool> get isEmpty => every((T _) => false);

  Future<T> get first => firstWhere((T _) => true);

  Future<T> get last => lastWhere((T _) => true);

  Future<T> get single => singleWhere((T _) => true);

  Future<T> firstWhere(bool Function(T element) test, {T Function()? orElse}) {
    (T,)? match;
    return _consume<T, T>(this, (T element) {
      if (test(element)) match = (element,);
      return match == null;
    }, () => _found<T>(match, orElse));
  }

  Future<T> lastWhere(bool Function(T element) test, {T Function()? orElse}) {
    (T,)? match;
    return _consume<T, T>(this, (T element) {
      if (test(element)) match = (element,);
      return true;
    }, () => _found<T>(match, orElse));
  }

  Future<T> singleWhere(bool Function(T element) test, {T Function()? orElse}) {
    (T,)? match;
    return _consume<T, T>(this, (T element) {
      if (test(element)) {
        if (match != null) throw StateError('Too many elements');
        match = (element,);
      }
      return true;
    }, () => _found<T>(match, orElse));
  }

  Future<T> elementAt(int index) {
    RangeError.checkNotNegative(index, 'index');
    int seen = 0;
    return firstWhere(
      (T _) => seen++ == index,
      orElse: () => throw IndexError.withLength(index, seen, indexable: this, name: 'index'),
    );
  }
}

T _found<T>((T,)? match, T Function()? orElse) {
  if (match != null) return match.$1;
  return orElse == null ? throw StateError('No element') : orElse();
}

/// Feeds elements to [accept] until it returns false or the stream ends, then gives [finish]'s result.
Future<R> _consume<T, R>(Stream<T> stream, bool Function(T) accept, R Function() finish) {
  final _Future<R> result = _Future<R>();
  final StreamSubscription<T> subscription = stream.listen(
    null,
    onError: result._fail,
    onDone: () => result._completeWith(finish),
    cancelOnError: true,
  );
  subscription.onData((T element) {
    try {
      if (!accept(element)) _cancelThen(subscription, () => result._completeWith(finish));
    } catch (error, trace) {
      _cancelThen(subscription, () => result._fail(error, trace));
    }
  });
  return result;
}
