// The public classes for futures. future_state.dart implements them.

abstract class FutureOr<T> {
  FutureOr._();
}

abstract interface class Future<T> {
  factory Future(FutureOr<T> Function() computation) =>
      Future<T>.delayed(Duration.zero, computation);

  factory Future.microtask(FutureOr<T> Function() computation) {
    final _Future<T> result = _Future<T>();
    scheduleMicrotask(() => result._completeWith(computation));
    return result;
  }

  factory Future.sync(FutureOr<T> Function() computation) {
    try {
      final FutureOr<T> value = computation();
      return value is Future<T> ? value : _Future<T>._done(value);
    } catch (error, trace) {
      return Future<T>.error(error, trace);
    }
  }

  factory Future.value([FutureOr<T>? value]) => _Future<T>().._completeLater(value ?? value as T);

  factory Future.syncValue(T value) => _Future<T>._done(value);

  factory Future.error(Object error, [StackTrace? stackTrace]) =>
      _Future<T>().._failLater(error, stackTrace);

  factory Future.delayed(Duration duration, [FutureOr<T> Function()? computation]) {
    if (computation == null && null is! T) {
      throw ArgumentError.value(null, 'computation', 'The type parameter is not nullable');
    }
    final _Future<T> result = _Future<T>();
    Timer(duration, () => result._completeWith(computation ?? () => null as T));
    return result;
  }

  static Future<List<T>> wait<T>(
    Iterable<Future<T>> futures, {
    bool eagerError = false,
    void Function(T successValue)? cleanUp,
  }) {
    final _Future<List<T>> result = _Future<List<T>>();
    final List<(T,)?> values = <(T,)?>[];
    AsyncError? failure;
    int remaining = 0;
    void settle() {
      final AsyncError? first = failure;
      if (result._isDone) return;
      if (first != null && (eagerError || remaining == 0)) {
        result._fail(first.error, first.stackTrace);
      } else if (remaining == 0) {
        result._succeed(<T>[for (final (T,)? value in values) value!.$1]);
      }
    }

    void discard((T,)? value) {
      if (cleanUp != null && value != null && value.$1 != null) {
        Future<void>.sync(() => cleanUp(value.$1));
      }
    }

    for (final Future<T> future in futures) {
      final int index = remaining++;
      values.add(null);
      future.then<void>(
        (T value) {
          remaining--;
          values[index] = (value,);
          if (failure != null) discard((value,));
          settle();
        },
        onError: (Object error, StackTrace trace) {
          remaining--;
          if (failure == null) values.forEach(discard);
          failure ??= AsyncError(error, trace);
          settle();
        },
      );
    }
    settle();
    return result;
  }

  static Future<T> any<T>(Iterable<Future<T>> futures) {
    final _Future<T> result = _Future<T>();
    for (final Future<T> future in futures) {
      future.then<void>(result._succeedIfPending, onError: result._failIfPending);
    }
    return result;
  }

  static Future<void> forEach<T>(
    Iterable<T> elements,
    FutureOr<dynamic> Function(T element) action,
  ) async {
    for (final T element in elements) {
      final Object? result = action(element);
      if (result is Future<dynamic>) await result;
    }
  }

  static Future<void> doWhile(FutureOr<bool> Function() action) async {
    while (true) {
      final FutureOr<bool> more = action();
      if (!(more is Future<bool> ? await more : more)) return;
    }
  }

  Future<R> then<R>(FutureOr<R> Function(T value) onValue, {Function? onError});
  Future<T> catchError(Function onError, {bool Function(Object error)? test});
  Future<T> whenComplete(FutureOr<void> Function() action);
  Stream<T> asStream();
  Future<T> timeout(Duration timeLimit, {FutureOr<T> Function()? onTimeout});
}

void unawaited(Future<void>? future) {}

extension FutureExtensions<T> on Future<T> {
  Future<T> onError<E extends Object>(
    FutureOr<T> Function(E error, StackTrace stackTrace) handleError, {
    bool Function(E error)? test,
  }) {
    return then<T>(
      (T value) => value,
      onError: (Object error, StackTrace trace) {
        if (error is E && (test == null || test(error))) return handleError(error, trace);
        return this;
      },
    );
  }

  void ignore() {
    then<void>((T _) {}, onError: (Object _) {});
  }
}

abstract interface class Completer<T> {
  factory Completer() => _AsyncCompleter<T>();
  factory Completer.sync() => _SyncCompleter<T>();

  Future<T> get future;
  bool get isCompleted;
  void complete([FutureOr<T>? value]);
  void completeError(Object error, [StackTrace? stackTrace]);
}

abstract class _Completer<T> implements Completer<T> {
  final _Future<T> future = _Future<T>();
  bool isCompleted = false;

  void _claim() {
    if (isCompleted) throw StateError('Future already completed');
    isCompleted = true;
  }
}

final class _AsyncCompleter<T> extends _Completer<T> {
  void complete([FutureOr<T>? value]) {
    final FutureOr<T> checked = value as dynamic;
    _claim();
    future._completeLater(checked);
  }

  void completeError(Object error, [StackTrace? stackTrace]) {
    _claim();
    future._failLater(error, stackTrace);
  }
}

final class _SyncCompleter<T> extends _Completer<T> {
  void complete([FutureOr<T>? value]) {
    final FutureOr<T> checked = value as dynamic;
    _claim();
    future._complete(checked);
  }

  void completeError(Object error, [StackTrace? stackTrace]) {
    _claim();
    future._fail(error, _traceFor(error, stackTrace));
  }
}
