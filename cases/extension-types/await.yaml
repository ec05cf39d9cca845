# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: await-needs-future
    title: An extension type cannot be awaited unless it implements Future, whatever it wraps
    rules: [await]
    bugs: [dart-lang/sdk#53207]
    source: |
      extension type Job(Future<int> result) {}
      extension type Batch(Future<int> result) implements Job {}
      extension type Count(int value) implements int {}
      void use(Job job, Batch batch, Count count) async {
        await job.result;
        await job;
        await batch;
        await count;
      }
      void main() {}
    expect:
      diagnostics:
        - at: await job;
          kind: type-mismatch
        - at: await batch
          kind: type-mismatch
        - at: await count
          kind: type-mismatch

  - id: await-through-null-and-bounds
    title: The ban extends to a nullable type, a bounded type variable and a promoted one
    rules: [await]
    bugs: [dart-lang/sdk#54647, dart-lang/sdk#54649, dart-lang/sdk#55095]
    source: |
      extension type Job(Future<int> result) {}
      void use<J extends Job, X>(Job? maybe, J bounded, J? both, X any) async {
        await maybe;
        await bounded;
        await both;
        await any;
        if (any is Job) await any;
      }
      void main() {}
    expect:
      diagnostics:
        - at: await maybe
          kind: type-mismatch
        - at: await bounded
          kind: type-mismatch
        - at: await both
          kind: type-mismatch
        - at: if (any is Job) await any
          kind: type-mismatch

  - id: await-implemented-future
    title: An extension type that implements Future is awaited, directly, inherited, nullable or as a bound
    rules: [await]
    source: |
      extension type Job<T>(Future<T> result) implements Future<T> {}
      extension type Count(Future<int> result) implements Job<int> {}
      Future<bool> isOdd<J extends Job<int>>(J job) async => (await job).isOdd;
      Future<int> forward(Count count) async => count;
      void main() async {
        Count? maybe = [Count(Future.value(-2))].first;
        print((await Job(Future.value('done'))).length);
        print((await maybe)?.abs());
        print('${await isOdd(Count(Future.value(3)))} ${await forward(Count(Future.value(5)))}');
      }
    expect:
      stdout: |
        4
        2
        true 5

  - id: await-yields-extension-type
    title: A Future or FutureOr of an extension type is awaited to that type
    rules: [await]
    source: |
      import 'dart:async';
      extension type Meters(int value) { String get shown => '$value m'; }
      Future<Meters> measure() async => Meters(1);
      FutureOr<Meters> guess() => Meters(2);
      void main() async => print('${(await measure()).shown}, ${(await guess()).shown}');
    expect:
      stdout: |
        1 m, 2 m

  - id: await-ignores-redeclared-then
    title: await uses the future itself, not a redeclared then
    rules: [await]
    source: |
      extension type Job(Future<int> result) implements Future<int> {
        String then() => 'redeclared';
      }
      void main() async {
        var job = Job(Future.value(1));
        print('${await job} ${job.then()}');
      }
    expect:
      stdout: |
        1 redeclared

  - id: async-function-cannot-return-extension-type
    title: An async or generator function cannot have an extension type as its return type
    rules: [await, subtyping]
    source: |
      extension type Job(Future<int> result) implements Future<int> {}
      extension type Path(Iterable<int> steps) implements Iterable<int> {}
      Job start() async => 1;
      Path walk() sync* {}
      void main() {}
    expect:
      diagnostics:
        - at: Job start() async
          kind: [type-mismatch, invalid-type, invalid-control-flow]
        - at: Path walk() sync*
          kind: [type-mismatch, invalid-type, invalid-control-flow]
