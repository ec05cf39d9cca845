# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: null-aware-cascade
    title: A null-aware cascade resolves all of its sections on the non-nullable type
    rules: [nullable-receivers, all-forms]
    bugs: [dart-lang/sdk#37859, dart-lang/sdk#39141, dart-lang/sdk#39209]
    source: |
      extension Sure on int {
        void show() => print('sure $this');
        set note(String text) => print(text);
        void operator [](int at) => print('index $at');
      }
      void use(int? n) => n?..show()..note = 'noted'..[7];
      void main() {
        use(null);
        use(3);
      }
    expect:
      stdout: |
        sure 3
        noted
        index 7

  - id: null-aware-assignments
    title: A null-aware assignment through an extension skips its value for null
    rules: [nullable-receivers, explicit-application]
    source: |
      int loud(int n) { print('evaluated $n'); return n; }
      extension Level on String {
        int get level => 10;
        set level(int value) {}
      }
      void use(String? text) => print([text?.level = loud(1), Level(text)?.level += loud(2), Level(text)?.level++]);
      void main() {
        use(null);
        use('');
      }
    expect:
      stdout: |
        [null, null, null]
        evaluated 1
        evaluated 2
        [1, 12, 10]

  - id: null-aware-index
    title: "?[ reaches an extension's index operators, through an application too"
    rules: [nullable-receivers, explicit-application]
    source: |
      extension Bits on int {
        int operator [](int at) => this >> at & 1;
        void operator []=(int at, int bit) => print('bit $at is $bit');
      }
      void use(int? n) {
        print(n?[0]);
        print(Bits(n)?[1]);
        Bits(n)?[2] = 1;
        Bits(n)?[0] += 1;
      }
      void main() {
        use(null);
        use(1);
      }
    expect:
      stdout: |
        null
        null
        1
        0
        bit 2 is 1
        bit 0 is 2

  - id: null-aware-application-of-void-method
    title: A null-aware application may call a void method as a statement
    rules: [explicit-application, nullable-receivers]
    source: |
      extension Greeting on String {
        void greet() => print('hello $this');
      }
      void visit(String? guest) {
        Greeting(guest)?.greet();
      }
      void main() {
        visit(null);
        visit('Ada');
      }
    expect:
      stdout: |
        hello Ada

  - id: null-aware-application-shorts-the-chain
    title: A null-aware application skips the rest of its selector chain
    rules: [explicit-application, nullable-receivers]
    source: |
      extension Words on String {
        List<String> get words => split(' ');
        String word(int at) => words[at];
      }
      void use(String? text) {
        print(Words(text)?.words.length);
        print(Words(text)?.word(1).length);
      }
      void main() {
        use(null);
        use('to sea');
      }
    expect:
      stdout: |
        null
        null
        2
        3

  - id: null-aware-application-infers-non-nullable
    title: A null-aware application infers its type argument from the non-nullable type
    rules: [explicit-application, static-type]
    source: |
      extension Kind<T> on T {
        Type get kind => T;
        Type kindOf() => T;
      }
      void use(int? n) => print([n.kind, n?.kind, Kind(n).kind, Kind(n)?.kind, Kind(n)?.kindOf()]);
      void main() => use(1);
    expect:
      stdout: |
        [int?, int, int?, int, int]

  - id: null-aware-result-is-nullable
    title: The result of a null-aware extension access is nullable
    rules: [nullable-receivers, explicit-application]
    source: |
      extension Half on int {
        int get half => this ~/ 2;
        int third() => this ~/ 3;
      }
      int first(int? n) => n?.half;
      int second(int? n) => Half(n)?.half;
      int last(int? n) => Half(n)?.third();
      void main() {}
    expect:
      diagnostics:
        - at: => n?.half
          kind: type-mismatch
        - at: => Half(n)?.half
          kind: type-mismatch
        - at: => Half(n)?.third()
          kind: type-mismatch

  - id: shorting-skips-nullable-extension
    title: After ?. an extension on a nullable type is skipped with the chain, unless parentheses end it
    rules: [nullable-receivers]
    source: |
      extension on int? {
        String get shown => 'value $this';
      }
      void use(String? text) => print([text?.length.shown, (text?.length).shown]);
      void main() {
        use(null);
        use('ab');
      }
    expect:
      stdout: |
        [null, value null]
        [value 2, value 2]

  - id: nullable-on-type-in-every-form
    title: An extension on a nullable type serves operators, indexes, setters, calls and tear-offs on null
    rules: [nullable-receivers, all-forms]
    source: |
      extension on int? {
        int operator +(int other) => (this ?? 100) + other;
        String operator -() => 'negated';
        String operator [](int at) => 'index';
        set note(String text) => print(text);
        String call() => 'called';
        String describe() => 'torn off';
      }
      void use(int? n) {
        n.note = 'set';
        print([-n, n[0], n(), (n.describe)(), n += 1]);
      }
      void main() => use(null);
    expect:
      stdout: |
        set
        [negated, index, called, torn off, 101]

  - id: nullable-receiver-in-every-form
    title: No form of access reaches an extension on the non-nullable type through a nullable receiver
    rules: [nullable-receivers, all-forms]
    source: |
      extension on bool {
        set note(int value) {}
        int operator -() => 0;
        int operator [](int at) => 0;
        int call() => 0;
      }
      void use(bool? flag) {
        flag.note = 1;
        -flag;
        flag[0];
        flag();
      }
      void main() {}
    expect:
      diagnostics:
        - at: flag.note = 1
          kind: [nullable-receiver, undefined-member]
        - at: '-flag'
          kind: [nullable-receiver, undefined-member]
        - at: flag[0]
          kind: [nullable-receiver, undefined-member]
        - at: flag()
          kind: [nullable-receiver, undefined-member, not-callable]

  - id: application-needs-non-null
    title: An application without ?. does not take a nullable receiver for a non-nullable on-type
    rules: [explicit-application, nullable-receivers]
    source: |
      extension Twice on int { int get twice => this * 2; }
      int? guarded(int? n) => Twice(n)?.twice;
      int bare(int? n) => Twice(n).twice;
      void main() {}
    expect:
      diagnostics:
        - at: Twice(n).twice
          kind: type-mismatch

  - id: null-literal-receiver
    title: The literal null takes extensions on Null and on any nullable type
    rules: [nullable-receivers, specificity]
    source: |
      extension on String? { String get kind => 'text'; int get size => 0; }
      extension on Null { String get kind => 'nothing'; }
      void main() => print('${null.kind} ${null.size}');
    expect:
      stdout: |
        nothing 0

  - id: null-aware-this-gives-nullable-result
    title: A null-aware access to an extension's getter has a nullable type even on this
    rules: [nullable-receivers]
    source: |
      extension Power on Lamp { int get watts => 40; }
      class Lamp {
        int? maybe() => this?.watts;
        int surely() => this?.watts;
      }
      void main() {}
    expect:
      diagnostics:
        - at: int surely() => this?.watts;
          kind: type-mismatch
