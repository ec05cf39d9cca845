cases:
  - id: deferred-names-need-loading
    source: |
      import 'lib.dart' deferred as lib;
      void attempt(Object? Function() use) {
        try {
          print(use());
        } on NoSuchMethodError catch (error) {
          print(error);
        }
      }
      void useAll() {
        attempt(() => lib.count.isEven);
        attempt(() => lib.count += 2);
        attempt(() => lib.twice(4));
        attempt(() => new lib.Box<int>().runtimeType);
        attempt(() => lib.Box.label);
        attempt(() => lib.Box);
      }
      void main() async {
        final loading = lib.loadLibrary();
        useAll();
        await loading;
        useAll();
      }
    files:
      lib.dart: |
        int count = 1;
        int twice(int n) => n * 2;
        class Box<T> { static const label = 'box'; }
    expect:
      stdout: |
        Deferred library lib was not loaded.
        Deferred library lib was not loaded.
        Deferred library lib was not loaded.
        Deferred library lib was not loaded.
        Deferred library lib was not loaded.
        Deferred library lib was not loaded.
        false
        3
        8
        Box<int>
        box
        Box<dynamic>

  - id: deferred-names-are-not-constant
    source: |
      import 'lib.dart' deferred as lib;
      const a = lib.limit;
      final b = const lib.Token();
      final c = Object() is lib.Token;
      void main() {}
    files:
      lib.dart: |
        const limit = 1;
        class Token { const Token(); }
    expect:
      diagnostics:
        - {line: 2, kind: not-constant}
        - {line: 3, kind: not-constant}
        - {line: 4, kind: invalid-type}
