# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: explicit-picks-a-less-specific-extension
    title: An explicit application overrides specificity
    rules: [explicit-application]
    source: |
      extension OnNum on num {
        String get kind => 'num';
      }
      extension OnInt on int {
        String get kind => 'int';
      }
      void main() {
        print(1.kind);
        print(OnNum(1).kind);
      }
    expect:
      stdout: |
        int
        num

  - id: explicit-type-arguments
    title: An explicit application takes written type arguments or infers them
    rules: [explicit-application]
    source: |
      extension Elements<T> on List<T> {
        String get types => '$T ${this is List<int>}';
      }
      void main() {
        var ints = [1];
        print(Elements(ints).types);
        print(Elements<Object>(ints).types);
        print(Elements<Object>([1]).types);
      }
    expect:
      stdout: |
        int true
        Object true
        Object false

  - id: explicit-sees-no-instance-members
    title: An explicit application has only the extension's members
    rules: [explicit-application]
    source: |
      extension Shouting on String {
        String get loud => toUpperCase();
      }
      void main() {
        print(Shouting('a').length);
      }
    expect:
      diagnostics:
        - at: Shouting('a').length
          kind: undefined-member

  - id: explicit-receiver-must-fit
    title: The receiver of an explicit application must fit the on-type
    rules: [explicit-application]
    source: |
      extension Shouting on String {
        String get loud => toUpperCase();
      }
      void main() {
        print(Shouting(42).loud);
      }
    expect:
      diagnostics:
        - at: Shouting(42)
          kind: type-mismatch

  - id: explicit-casts-a-dynamic-receiver
    title: An explicit application casts a dynamic receiver to the on-type
    rules: [explicit-application, dynamic-receiver]
    source: |
      extension Shouting on String {
        String get loud => toUpperCase();
      }
      void shout(dynamic value) => print(Shouting(value).loud);
      void main() {
        shout('a');
        shout(42);
      }
    expect:
      stdout: |
        A
      throws:
        type: TypeError

  - id: explicit-type-argument-breaks-bound
    title: A written type argument must satisfy the extension's bound
    rules: [explicit-application, applicability]
    source: |
      extension Counting<T extends num> on List<T> {
        int get count => length;
      }
      void main() {
        print(Counting<String>(['a']).count);
      }
    expect:
      diagnostics:
        - at: Counting<String>
          kind: bound-violation

  - id: explicit-application-is-no-value
    title: An explicit application cannot be stored
    rules: [explicit-application]
    source: |
      extension Shouting on String {
        String get loud => toUpperCase();
      }
      void main() {
        var view = Shouting('a');
      }
    expect:
      diagnostics:
        - at: Shouting('a')
          kind: not-a-value

  - id: explicit-compound-assignment
    title: A compound assignment through an application uses both of its accessors and evaluates the receiver once
    rules: [explicit-application, all-forms]
    source: |
      class Counter {
        int count = 100;
      }
      extension Shadow on Counter {
        int get count => 1;
        set count(int value) => print('extension set $value');
      }
      Counter make() {
        print('made');
        return Counter();
      }
      void main() {
        Shadow(make()).count += 2;
      }
    expect:
      stdout: |
        made
        extension set 3

  - id: null-aware-application
    title: An application before ?. takes a nullable receiver and skips the member for null
    rules: [explicit-application, nullable-receivers]
    source: |
      extension Ends<T> on List<T> {
        String get report => '$T ${first}';
      }

      void show(List<int>? numbers) => print(Ends(numbers)?.report.length);

      void main() {
        show([70]);
        show(null);
      }
    expect:
      stdout: |
        6
        null

  - id: on-type-is-the-context
    title: The on-type is the context of the applied expression
    rules: [explicit-application]
    source: |
      extension Reified<T> on List<T> {
        Type get listType => runtimeType;
      }

      extension Halves on double {
        double get half => this / 2;
      }

      void main() {
        print(Reified<num>([1]).listType);
        print(Reified([1]).listType);
        print(Halves(3).half);
      }
    expect:
      stdout: |
        List<num>
        List<int>
        1.5

  - id: application-takes-one-argument
    title: An extension is applied to exactly one positional argument
    rules: [explicit-application]
    source: |
      extension Doubling on int {
        int get doubled => this * 2;
      }

      void main() {
        print(Doubling(1).doubled);
        print(Doubling(1, 2).doubled);
        print(Doubling(value: 1).doubled);
      }
    expect:
      diagnostics:
        - at: Doubling(1, 2)
          kind: argument-mismatch
        - at: "Doubling(value: 1)"
          kind: argument-mismatch

  - id: extension-name-is-no-value
    title: The name of an extension is not a type literal
    rules: [explicit-application]
    source: |
      class Plain {}

      extension Fancy on Plain {}

      void main() {
        print(Plain);
        print(Fancy);
      }
    expect:
      diagnostics:
        - at: print(Fancy)
          kind: [not-a-value, invalid-type]
