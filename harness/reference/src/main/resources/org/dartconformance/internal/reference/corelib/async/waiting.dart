// Waiting for several futures, and keeping every result if some of them fail.

class ParallelWaitError<V, E> extends Error {
  final V values;
  final E errors;
  final int? _errorCount;
  final AsyncError? _defaultError;

  ParallelWaitError(this.values, this.errors, {int? errorCount, AsyncError? defaultError})
    : _errorCount = errorCount,
      _defaultError = defaultError;

  StackTrace? get stackTrace => _defaultError?.stackTrace ?? super.stackTrace;

  String toString() {
    final String count = (_errorCount ?? 0) > 1 ? '($_errorCount errors)' : '';
    return _defaultError == null
        ? 'ParallelWaitError$count'
        : 'ParallelWaitError$count: $_defaultError';
  }
}

/// [V] is [R] with nullable parts. Each function builds its result from a list of the parts.
Future<R> _waitForAll<R, V, E>(
  List<Future<Object?>> futures,
  V Function(List<dynamic>) partial,
  E Function(List<AsyncError?>) failures,
  R Function(List<dynamic>) complete,
) {
  if (futures.isEmpty) return Future<R>.value(complete(<dynamic>[]));
  final _Future<R> result = _Future<R>();
  final List<dynamic> values = List<dynamic>.filled(futures.length, null);
  final List<AsyncError?> errors = List<AsyncError?>.filled(futures.length, null);
  int remaining = futures.length;
  void settle() {
    if (--remaining > 0) return;
    final List<AsyncError> failed = errors.whereType<AsyncError>().toList();
    if (failed.isEmpty) return result._succeed(complete(values));
    final Object error = ParallelWaitError<V, E>(
      partial(values),
      failures(errors),
      errorCount: failed.length,
      defaultError: failed.first,
    );
    result._fail(error, failed.first.stackTrace);
  }

  for (int i = 0; i < futures.length; i++) {
    futures[i].then<void>(
      (Object? value) {
        values[i] = value;
        settle();
      },
      onError: (Object error, StackTrace trace) {
        errors[i] = AsyncError(error, trace);
        settle();
      },
    );
  }
  return result;
}

extension FutureIterable<T> on Iterable<Future<T>> {
  Future<List<T>> get wait => _waitForAll<List<T>, List<T?>, List<AsyncError?>>(
    toList(),
    List<T?>.from,
    List<AsyncError?>.of,
    List<T>.from,
  );
}

extension FutureRecord2<A, B>
    on (Future<A>, Future<B>) {
  Future<(A, B)> get wait => _waitForAll(
    [$1, $2],
    (v) => (v[0], v[1]) as (A?, B?),
    (e) => (e[0], e[1]),
    (v) => (v[0], v[1]) as (A, B),
  );
}

extension FutureRecord3<A, B, C>
    on (Future<A>, Future<B>, Future<C>) {
  Future<(A, B, C)> get wait => _waitForAll(
    [$1, $2, $3],
    (v) => (v[0], v[1], v[2]) as (A?, B?, C?),
    (e) => (e[0], e[1], e[2]),
    (v) => (v[0], v[1], v[2]) as (A, B, C),
  );
}

extension FutureRecord4<A, B, C, D>
    on (Future<A>, Future<B>, Future<C>, Future<D>) {
  Future<(A, B, C, D)> get wait => _waitForAll(
    [$1, $2, $3, $4],
    (v) => (v[0], v[1], v[2], v[3]) as (A?, B?, C?, D?),
    (e) => (e[0], e[1], e[2], e[3]),
    (v) => (v[0], v[1], v[2], v[3]) as (A, B, C, D),
  );
}

extension FutureRecord5<A, B, C, D, E>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>) {
  Future<(A, B, C, D, E)> get wait => _waitForAll(
    [$1, $2, $3, $4, $5],
    (v) => (v[0], v[1], v[2], v[3], v[4]) as (A?, B?, C?, D?, E?),
    (e) => (e[0], e[1], e[2], e[3], e[4]),
    (v) => (v[0], v[1], v[2], v[3], v[4]) as (A, B, C, D, E),
  );
}

extension FutureRecord6<A, B, C, D, E, F>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>) {
  Future<(A, B, C, D, E, F)> get wait => _waitForAll(
    [$1, $2, $3, $4, $5, $6],
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5]) as (A?, B?, C?, D?, E?, F?),
    (e) => (e[0], e[1], e[2], e[3], e[4], e[5]),
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5]) as (A, B, C, D, E, F),
  );
}

extension FutureRecord7<A, B, C, D, E, F, G>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>, Future<G>) {
  Future<(A, B, C, D, E, F, G)> get wait => _waitForAll(
    [$1, $2, $3, $4, $5, $6, $7],
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5], v[6]) as (A?, B?, C?, D?, E?, F?, G?),
    (e) => (e[0], e[1], e[2], e[3], e[4], e[5], e[6]),
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5], v[6]) as (A, B, C, D, E, F, G),
  );
}

extension FutureRecord8<A, B, C, D, E, F, G, H>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>, Future<G>, Future<H>) {
  Future<(A, B, C, D, E, F, G, H)> get wait => _waitForAll(
    [$1, $2, $3, $4, $5, $6, $7, $8],
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]) as (A?, B?, C?, D?, E?, F?, G?, H?),
    (e) => (e[0], e[1], e[2], e[3], e[4], e[5], e[6], e[7]),
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]) as (A, B, C, D, E, F, G, H),
  );
}

extension FutureRecord9<A, B, C, D, E, F, G, H, I>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>, Future<G>, Future<H>, Future<I>) {
  Future<(A, B, C, D, E, F, G, H, I)> get wait => _waitForAll(
    [$1, $2, $3, $4, $5, $6, $7, $8, $9],
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]) as (A?, B?, C?, D?, E?, F?, G?, H?, I?),
    (e) => (e[0], e[1], e[2], e[3], e[4], e[5], e[6], e[7], e[8]),
    (v) => (v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]) as (A, B, C, D, E, F, G, H, I),
  );
}
