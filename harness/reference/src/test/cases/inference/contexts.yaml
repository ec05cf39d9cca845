# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: contexts-future-of-dynamic
    title: A dynamic value for a nullable FutureOr infers dynamic, and for a plain nullable type Object
    source: |
      void plain<T>(T? value) => print(T);
      void main() async {
        dynamic nothing;
        var future = Future.value(nothing);
        print(future.runtimeType);
        print(await future);
        plain(nothing);
      }
    expect:
      stdout: |
        Future<dynamic>
        null
        Object

  - id: contexts-raw-return-types
    title: A raw Future or Iterable as the return type is a context, and no return type is none
    source: |
      T shown<T>(T value) {
        print(T);
        return value;
      }
      Future raw() async => shown([1]);
      omitted() async => shown([1]);
      Iterable rawElements() sync* { yield* shown([1]); }
      omittedElements() sync* { yield* shown([1]); }
      void main() {
        raw();
        omitted();
        rawElements().toList();
        omittedElements().toList();
      }
    expect:
      stdout: |
        dynamic
        List<int>
        Iterable<dynamic>
        List<int>

  - id: contexts-pattern-tears-off-call
    title: A pattern that asks for a function makes its value tear off call
    source: |
      class Seven { int call() => 7; }
      void main() {
        var (int Function() declared) = Seven();
        int Function() assigned;
        (assigned) = Seven();
        print([declared is Seven, assigned is Seven, declared()]);
      }
    expect:
      stdout: |
        [false, false, 7]

  - id: contexts-never-from-operators
    title: An operator that gives Never ends the flow, in an increment too
    source: |
      class Stuck { Never operator +(int step) => throw step; }
      int postfix(Stuck s) { var old = s++; }
      String compared(Never n) => n == 1;
      int returns(int i) { var old = i++; }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: invalid-control-flow}
