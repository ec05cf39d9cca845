// Declared so that `.wait` has its type. Running it is unsupported.

extension FutureIterable<T> on Iterable<Future<T>> {
  external Future<List<T>> get wait;
}

extension FutureRecord2<A, B>
    on (Future<A>, Future<B>) {
  external Future<(A, B)> get wait;
}

extension FutureRecord3<A, B, C>
    on (Future<A>, Future<B>, Future<C>) {
  external Future<(A, B, C)> get wait;
}

extension FutureRecord4<A, B, C, D>
    on (Future<A>, Future<B>, Future<C>, Future<D>) {
  external Future<(A, B, C, D)> get wait;
}

extension FutureRecord5<A, B, C, D, E>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>) {
  external Future<(A, B, C, D, E)> get wait;
}

extension FutureRecord6<A, B, C, D, E, F>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>) {
  external Future<(A, B, C, D, E, F)> get wait;
}

extension FutureRecord7<A, B, C, D, E, F, G>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>, Future<G>) {
  external Future<(A, B, C, D, E, F, G)> get wait;
}

extension FutureRecord8<A, B, C, D, E, F, G, H>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>, Future<G>, Future<H>) {
  external Future<(A, B, C, D, E, F, G, H)> get wait;
}

extension FutureRecord9<A, B, C, D, E, F, G, H, I>
    on (Future<A>, Future<B>, Future<C>, Future<D>, Future<E>, Future<F>, Future<G>, Future<H>, Future<I>) {
  external Future<(A, B, C, D, E, F, G, H, I)> get wait;
}
