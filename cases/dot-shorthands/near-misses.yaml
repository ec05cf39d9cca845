# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: type-arguments-then-dot-is-a-selector
    title: A<B, C>.id stays a selector, so it is no comparison with a shorthand
    rules: [tokens]
    source: |
      class Pair<A, B> {
        Pair.empty();
        String toString() => 'pair of $A and $B';
      }
      enum Side { left }
      void show(Object first, [Side? second]) => print([first, second]);
      void main() {
        show(Pair<int, bool>.empty());
        show(1 < 2, .left);
      }
    expect:
      stdout: |
        [pair of int and bool, null]
        [true, Side.left]
    desugared: |
      class Pair<A, B> {
        Pair.empty();
        String toString() => 'pair of $A and $B';
      }
      enum Side { left }
      void show(Object first, [Side? second]) => print([first, second]);
      void main() {
        show(Pair<int, bool>.empty());
        show(1 < 2, Side.left);
      }

  - id: comparison-with-shorthand
    title: A shorthand can follow <, > or >> where no type arguments are possible
    rules: [tokens, argument-contexts]
    source: |
      enum Rank {
        low, high;
        bool operator <(Rank other) => index < other.index;
        bool operator >(Rank other) => index > other.index;
        Rank operator >>(Rank other) => other;
      }
      void main() {
        var rank = Rank.low;
        print([rank > .high, rank < .high, rank >> .high]);
      }
    expect:
      stdout: |
        [false, true, Rank.high]
    desugared: |
      enum Rank {
        low, high;
        bool operator <(Rank other) => index < other.index;
        bool operator >(Rank other) => index > other.index;
        Rank operator >>(Rank other) => other;
      }
      void main() {
        var rank = Rank.low;
        print([rank > Rank.high, rank < Rank.high, rank >> Rank.high]);
      }

  - id: spread-before-shorthand
    title: A fourth dot after a spread starts a shorthand
    rules: [tokens, collection-contexts]
    source: |
      void main() {
        print(<int>[....generate(2), ... .empty()]);
      }
    expect:
      stdout: |
        [0, 1]
    desugared: |
      void main() {
        print(<int>[...Iterable.generate(2), ... Iterable.empty()]);
      }

  - id: space-and-comment-after-dot
    title: Spaces and comments may follow the dot
    rules: [grammar]
    source: |
      enum Pace { slow, fast }
      void main() {
        List<Pace> paces = [. slow, ./* really */fast];
        print(paces);
      }
    expect:
      stdout: |
        [Pace.slow, Pace.fast]
    desugared: |
      enum Pace { slow, fast }
      void main() {
        List<Pace> paces = [Pace. slow, Pace./* really */fast];
        print(paces);
      }

  - id: shorthand-after-keywords
    title: A shorthand can follow return, case, yield, await, else and in
    rules: [grammar]
    source: |
      enum Beat { on, off }
      Iterable<Beat> bar(Beat first) sync* {
        switch (first) { case .on: yield .off; case .off: }
        yield* <Beat>[if (false) .off else .on];
      }
      Future<Beat> last() async { return await .off; }
      void main() async => print([...bar(Beat.on), await last()]);
    expect:
      stdout: |
        [Beat.off, Beat.on, Beat.off]
    desugared: |
      enum Beat { on, off }
      Iterable<Beat> bar(Beat first) sync* {
        switch (first) { case Beat.on: yield Beat.off; case Beat.off: }
        yield* <Beat>[if (false) Beat.off else Beat.on];
      }
      Future<Beat> last() async { return await Beat.off; }
      void main() async => print([...bar(Beat.on), await last()]);

  - id: dot-needs-a-name
    title: A dot alone is no expression
    rules: [grammar]
    source: |
      enum Dir { up }
      Dir named = .up;
      void main() {}
      Dir bare = .;
    expect:
      diagnostics:
        - at: = .;
          kind: syntax

  - id: reserved-word-after-dot
    title: A reserved word other than new cannot follow the dot
    rules: [grammar]
    source: |
      bool parsed = .parse('true');
      void main() {}
      bool literal = .true;
    expect:
      diagnostics:
        - at: = .true
          kind: syntax

  - id: operator-after-dot
    title: An index cannot follow the dot
    rules: [grammar]
    source: |
      List<int> none = .empty();
      void main() {}
      List<int> some = .[1];
    expect:
      diagnostics:
        - at: = .[1]
          kind: syntax

  - id: type-arguments-before-dot
    title: A class's type arguments cannot precede the dot
    rules: [grammar]
    source: |
      List<int> inferred = .empty();
      void main() {}
      List<int> written = <int>.empty();
    expect:
      diagnostics:
        - at: = <int>.empty()
          kind: syntax

  - id: type-arguments-after-dot
    title: Type arguments cannot come between the dot and the name
    rules: [grammar]
    source: |
      Set<int> inferred = .identity();
      void main() {}
      Set<int> written = .<int>identity();
    expect:
      diagnostics:
        - at: = .<int>identity()
          kind: syntax

  - id: two-dots-are-a-cascade
    title: Two dots do not start an expression
    rules: [tokens]
    source: |
      enum Dir { up }
      Dir one = .up;
      void main() {}
      Dir two = ..up;
    expect:
      diagnostics:
        - at: = ..up
          kind: syntax

  - id: null-aware-dot-is-no-shorthand
    title: '?. does not start an expression'
    rules: [tokens]
    source: |
      int? plain = .tryParse('1');
      void main() {}
      int? guarded = ?.tryParse('2');
    expect:
      diagnostics:
        - at: = ?.tryParse('2')
          kind: syntax

  - id: const-new-needs-arguments
    title: const .new needs an argument list
    rules: [grammar]
    source: |
      Object made = const .new();
      void main() {}
      Object torn = const .new;
    expect:
      diagnostics:
        - at: = const .new;
          kind: syntax

  - id: const-takes-one-name
    title: Only one name comes between const and the arguments
    rules: [grammar]
    source: |
      Duration none = const .new();
      void main() {}
      Duration some = const .zero.abs();
    expect:
      diagnostics:
        - at: = const .zero.abs()
          kind: [syntax, undefined-member, not-constant]

  - id: const-takes-no-type-arguments
    title: const .id takes no type arguments
    rules: [grammar, constructor-type-arguments]
    source: |
      class Box<T> { const Box.empty(); }
      Box<int> inferred = const .empty();
      void main() {}
      Box<int> written = const .empty<int>();
    expect:
      diagnostics:
        - at: = const .empty<int>()
          kind: [syntax, type-arguments]

  - id: const-follows-no-dot
    title: const precedes the dot and cannot follow it
    rules: [grammar]
    source: |
      Duration before = const .new();
      void main() {}
      Duration after = .const();
    expect:
      diagnostics:
        - at: = .const()
          kind: syntax

  - id: shorthand-is-no-type
    title: A shorthand cannot be a type
    rules: [grammar]
    source: |
      Object value = .new();
      void main() {}
      bool test = value is .String;
    expect:
      diagnostics:
        - at: value is .String
          kind: syntax

  - id: shorthand-is-no-annotation
    title: A shorthand cannot be an annotation
    rules: [grammar]
    source: |
      Object value = .new();
      void main() {}
      @.deprecated int old = 0;
    expect:
      diagnostics:
        - at: '@.deprecated'
          kind: syntax

  - id: shorthand-is-no-redirection-target
    title: A factory cannot redirect to a shorthand
    rules: [grammar]
    source: |
      Shape made = .circle();
      void main() {}
      class Shape { Shape.circle(); factory Shape() = .circle; }
    expect:
      diagnostics:
        - at: factory Shape() = .circle;
          kind: syntax

  - id: shorthand-is-no-enum-value
    title: An enum's value cannot start with a dot
    rules: [grammar]
    source: |
      Object value = .new();
      void main() {}
      enum Dir { up, .down }
    expect:
      diagnostics:
        - at: .down
          kind: syntax

  - id: shorthand-is-no-object-pattern
    title: An object pattern cannot be named by a shorthand
    rules: [grammar]
    source: |
      class Point { final int x = 0; const Point(); }
      bool origin(Point p) => switch (p) { const .new() => true, _ => false };
      void main() {}
      bool flat(Point p) { if (p case .new(:var x)) return true; return false; }
    expect:
      diagnostics:
        - at: case .new(:var x)
          kind: syntax

  - id: shorthand-in-simple-interpolation
    title: $ before a dot is no interpolation
    rules: [grammar]
    source: |
      String braced = '${'a' + .fromCharCode(98)}';
      void main() {}
      String bare = '$.fromCharCode(98)';
    expect:
      diagnostics:
        - at: "'$.fromCharCode(98)'"
          kind: syntax

  - id: shorthand-is-not-incremented
    title: A shorthand cannot be incremented
    rules: [grammar]
    source: |
      class Count {
        static Count total = .new();
        Count operator +(int n) => this;
      }
      void main() {}
      Count next() => ++.total;
    expect:
      diagnostics:
        - at: => ++.total
          kind: [syntax, not-assignable, undefined-member]

  - id: older-library-has-no-shorthand-patterns
    title: A library of version 3.9 has neither shorthand patterns nor const shorthands
    rules: [language-version]
    source: |
      import 'old.dart';
      Size size = .small;
      void main() {}
    files:
      old.dart: |
        // @dart=3.9
        enum Size { small }
        bool isSmall(Size size) => switch (size) { .small => true };
        Duration none = const .new();
    expect:
      diagnostics:
        - at: .small => true
          kind: syntax
          file: old.dart
        - at: = const .new()
          kind: syntax
          file: old.dart
