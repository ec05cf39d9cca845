# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: same-on-type-is-ambiguous
    title: Two extensions on one type conflict whatever their signatures
    rules: [ambiguity, signatures-ignored]
    source: |
      extension A on int {
        String f() => 'no argument';
      }
      extension B on int {
        String f(int x) => 'one argument';
      }
      void main() => print(0.f());
    expect:
      diagnostics:
        - at: 0.f()
          kind: ambiguous-extension
    under:
      extension-overloading:
        title: The number of arguments chooses the extension
        rules: [overload-by-arguments]
        stdout: |
          no argument
        desugared: |
          extension A on int {
            String f() => 'no argument';
          }
          extension B on int {
            String f(int x) => 'one argument';
          }
          void main() => print(A(0).f());

  - id: when-with-fallback
    title: A non-nullable variant of when conflicts with the nullable one
    rules: [signatures-ignored]
    source: |
      Type typeOf<T>(T value) => T;
      extension Maybe<T extends Object> on T {
        T? when(bool keep, {T? Function()? orElse}) => keep ? this : orElse?.call();
      }
      extension Surely<T extends Object> on T {
        T when(bool keep, {required T Function() orElse}) => keep ? this : orElse();
      }
      void main() {
        var result = 5.when(false, orElse: () => 6);
        print('$result ${typeOf(result)}');
      }
    expect:
      diagnostics:
        - at: 5.when(
          kind: ambiguous-extension
    under:
      extension-overloading:
        title: Where both accept the arguments, the non-nullable result wins
        rules: [overload-by-return-type]
        stdout: |
          6 int
        desugared: |
          Type typeOf<T>(T value) => T;
          extension Maybe<T extends Object> on T {
            T? when(bool keep, {T? Function()? orElse}) => keep ? this : orElse?.call();
          }
          extension Surely<T extends Object> on T {
            T when(bool keep, {required T Function() orElse}) => keep ? this : orElse();
          }
          void main() {
            var result = Surely(5).when(false, orElse: () => 6);
            print('$result ${typeOf(result)}');
          }

  - id: when-without-fallback
    title: The variants conflict even where a required argument is missing for one
    rules: [signatures-ignored]
    source: |
      Type typeOf<T>(T value) => T;
      extension Maybe<T extends Object> on T {
        T? when(bool keep, {T? Function()? orElse}) => keep ? this : orElse?.call();
      }
      extension Surely<T extends Object> on T {
        T when(bool keep, {required T Function() orElse}) => keep ? this : orElse();
      }
      void main() {
        var result = 5.when(true);
        print('$result ${typeOf(result)}');
      }
    expect:
      diagnostics:
        - at: 5.when(
          kind: ambiguous-extension
    under:
      extension-overloading:
        title: The variant that lacks a required argument drops out
        rules: [overload-by-arguments]
        stdout: |
          5 int?
        desugared: |
          Type typeOf<T>(T value) => T;
          extension Maybe<T extends Object> on T {
            T? when(bool keep, {T? Function()? orElse}) => keep ? this : orElse?.call();
          }
          extension Surely<T extends Object> on T {
            T when(bool keep, {required T Function() orElse}) => keep ? this : orElse();
          }
          void main() {
            var result = Maybe(5).when(true);
            print('$result ${typeOf(result)}');
          }

  - id: single-when-stays-nullable
    title: With one nullable when, a fallback does not make the result non-nullable
    rules: [signatures-ignored]
    source: |
      extension Maybe<T extends Object> on T {
        T? when(bool keep, {T? Function()? orElse}) => keep ? this : orElse?.call();
      }
      void main() {
        int result = 5.when(false, orElse: () => 6);
        print(result);
      }
    expect:
      diagnostics:
        - at: int result = 5.when(
          kind: type-mismatch

  - id: when-by-two-names
    title: Two names give the two result types
    rules: [signatures-ignored]
    source: |
      Type typeOf<T>(T value) => T;
      extension Filtering<T extends Object> on T {
        T? whenOrNull(bool keep) => keep ? this : null;
        T when(bool keep, T Function() orElse) => keep ? this : orElse();
      }
      void main() {
        var maybe = 5.whenOrNull(true);
        var surely = 5.when(false, () => 6);
        print('$maybe ${typeOf(maybe)}');
        print('$surely ${typeOf(surely)}');
      }
    expect:
      stdout: |
        5 int?
        6 int

  - id: when-by-helper-object
    title: A helper object gives the two result types under one name
    rules: [signatures-ignored]
    source: |
      Type typeOf<T>(T value) => T;
      class Choice<T extends Object> {
        final T? kept;
        Choice(this.kept);
        T? call() => kept;
        T orElse(T fallback) => kept ?? fallback;
      }
      extension Filtering<T extends Object> on T {
        Choice<T> when(bool keep) => Choice(keep ? this : null);
      }
      void main() {
        var maybe = 5.when(false)();
        var surely = 5.when(false).orElse(6);
        print('$maybe ${typeOf(maybe)}');
        print('$surely ${typeOf(surely)}');
      }
    expect:
      stdout: |
        null int?
        6 int

  - id: one-extension-cannot-overload
    title: One extension cannot declare a name twice
    rules: [signatures-ignored]
    source: |
      extension Padding on String {
        String pad() => ' $this';
        String pad(int width) => padLeft(width);
      }
      void main() {}
    expect:
      diagnostics:
        - at: pad(int width)
          kind: name-clash
    under:
      extension-overloading:
        title: One extension still cannot declare a name twice
        rules: [overload-limits]
        control: Overloads must come from different extensions.
        diagnostics:
          - at: pad(int width)
            kind: name-clash

  - id: narrower-extension-with-wrong-arguments
    title: The narrower extension wins even though only the wider one accepts the arguments
    rules: [signatures-ignored, specificity]
    source: |
      extension OnNum on num {
        String format(String unit) => '$this $unit';
      }
      extension OnInt on int {
        String format() => '$this';
      }
      void main() => print(3.format('kg'));
    expect:
      diagnostics:
        - at: 3.format('kg')
          kind: argument-mismatch
    under:
      extension-overloading:
        title: Specificity still comes before the arguments
        rules: [overload-limits]
        control: Only equally specific extensions overload.
        diagnostics:
          - at: 3.format('kg')
            kind: argument-mismatch

  - id: context-type-does-not-choose
    title: The type that the context wants does not choose an extension
    rules: [signatures-ignored]
    source: |
      extension AsInt on String {
        int decode() => 1;
      }
      extension AsBool on String {
        bool decode() => true;
      }
      void main() {
        int value = '1'.decode();
        print(value);
      }
    expect:
      diagnostics:
        - at: "'1'.decode()"
          kind: ambiguous-extension
    under:
      extension-overloading:
        title: Unrelated return types stay ambiguous in any context
        rules: [overload-by-return-type, overload-stays-ambiguous]
        control: The context type plays no part.
        diagnostics:
          - at: "'1'.decode()"
            kind: ambiguous-extension
