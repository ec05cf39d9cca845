# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: pattern-on-dynamic-value
    title: An object pattern finds an extension getter although the matched value is dynamic
    rules: [all-forms, static-type]
    bugs: [dart-lang/sdk#51009]
    source: |
      extension on String { String get initial => this[0]; }
      void main() {
        dynamic name = 'Grace';
        if (name case String(:var initial)) print(initial);
        var String(initial: again) = name;
        print(again);
      }
    expect:
      stdout: |
        G
        G

  - id: pattern-getter-has-instantiated-type
    title: A generic extension's getter gives an object pattern its instantiated type
    rules: [all-forms, static-type]
    bugs: [dart-lang/sdk#51437]
    source: |
      extension Ends<E> on List<E> { E get head => first; }
      void use<T>(List<T> items) {
        if (items case List<T>(:var head)) {
          T kept = head;
          head.isEven;
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: head.isEven
          kind: [undefined-member, nullable-receiver]

  - id: pattern-tears-off-method
    title: An object pattern tears off an extension method
    rules: [all-forms]
    source: |
      extension Wrap<E> on List<E> {
        String wrap([String edge = '|']) => '$edge$E$edge';
      }
      void main() {
        var List(:wrap) = <int>[];
        print(wrap());
      }
    expect:
      stdout: |
        |int|

  - id: pattern-getters-are-cached-by-extension
    title: In one switch, two extensions' getters of one name are read apart, each once
    rules: [all-forms, specificity]
    source: |
      extension on num { String get tag { print('num read'); return 'n'; } }
      extension on int { String get tag { print('int read'); return 'i'; } }
      void main() {
        Object value = 1;
        print(switch (value) {
          num(tag: 'x') || num(tag: 'y') => 'neither',
          int(tag: 'i') => 'int',
          _ => 'none',
        });
      }
    expect:
      stdout: |
        num read
        int read
        int

  - id: pattern-getter-is-ambiguous
    title: An object pattern's getter can be ambiguous
    rules: [ambiguity, all-forms]
    source: |
      extension Metric on int { int get length => 1; }
      extension Imperial on int { int get length => 2; }
      void main() {
        if (3 case int(length: 1)) {}
      }
    expect:
      diagnostics:
        - at: 'int(length: 1)'
          kind: [ambiguous-extension, undefined-member]

  - id: relational-pattern-is-ambiguous
    title: A relational pattern's operator can be ambiguous
    rules: [ambiguity, all-forms]
    source: |
      extension ByLength on String { bool operator <(String other) => true; }
      extension ByLetter on String { bool operator <(String other) => false; }
      void main() {
        if ('a' case < 'b') {}
      }
    expect:
      diagnostics:
        - at: case < 'b'
          kind: [ambiguous-extension, undefined-member]

  - id: relational-pattern-needs-bool
    title: The extension operator of a relational pattern has to return bool
    rules: [all-forms]
    source: |
      extension on String {
        bool operator <(int limit) => length < limit;
        bool? operator >(int limit) => null;
      }
      void main() {
        if ('a' case < 2) {}
        if ('a' case > 3) {}
      }
    expect:
      diagnostics:
        - at: case > 3
          kind: [type-mismatch, invalid-pattern]

  - id: relational-pattern-of-generic-extension
    title: A relational pattern calls a generic extension's operator with its type argument
    rules: [all-forms, static-type]
    source: |
      extension Longer<T> on List<T> {
        bool operator >(T limit) { print('$T $limit'); return true; }
      }
      void main() {
        if (['a'] case > 'b') print('matched');
      }
    expect:
      stdout: |
        String b
        matched

  - id: relational-pattern-checks-operand
    title: A relational pattern's constant has to fit the generic extension's operator
    rules: [all-forms, static-type]
    source: |
      extension Below<T> on List<T> { bool operator <(T limit) => true; }
      void use(List<int> numbers) {
        if (numbers case < 1) {}
        if (numbers case < 'one') {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: case < 'one'
          kind: type-mismatch

  - id: extension-getter-exhausts
    title: The values of an extension getter can make a switch exhaustive
    rules: [all-forms]
    source: |
      extension on int { bool get small => this < 10; }
      String size(int n) => switch (n) { int(small: true) => 'small', int(small: false) => 'large' };
      void main() => print([size(1), size(99)]);
    expect:
      stdout: |
        [small, large]

  - id: pattern-on-nullable-alias
    title: An object pattern for a nullable alias takes the extension on the nullable type
    rules: [nullable-receivers, all-forms]
    source: |
      typedef MaybeInt = int?;
      extension on int? { String get shown => 'maybe $this'; }
      extension on int { String get shown => 'surely $this'; }
      void show(Object? value) {
        if (value case MaybeInt(:var shown)) print(shown);
      }
      void main() {
        show(null);
        show(1);
      }
    expect:
      stdout: |
        maybe null
        maybe 1

  - id: cast-keeps-extension-getter-pattern
    title: A cast pattern is not exhaustive if its subpattern tests an extension getter
    rules: [all-forms]
    source: |
      extension on int { bool get isSmall => this < 10; }
      int any(int n) => switch (n) { int(isSmall: _) as int => 1 };
      int onlySmall(int n) => switch (n) { int(isSmall: true) as int => 1 };
      void main() {}
    expect:
      diagnostics:
        - at: int onlySmall
          kind: non-exhaustive
