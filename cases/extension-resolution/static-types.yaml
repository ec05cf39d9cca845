# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: no-virtual-dispatch
    title: The static type, not the object's class, chooses between extensions
    rules: [static-type]
    source: |
      class Shape {}
      class Circle extends Shape {}
      extension OnShape on Shape {
        String get kind => 'shape';
      }
      extension OnCircle on Circle {
        String get kind => 'circle';
      }
      void main() {
        Shape shape = Circle();
        print(shape.kind);
        print((shape as Circle).kind);
      }
    expect:
      stdout: |
        shape
        circle

  - id: subtype-extension-not-seen
    title: An extension on a subtype does not apply to a supertype
    rules: [static-type, applicability]
    source: |
      extension Parity on int {
        String get parity => isEven ? 'even' : 'odd';
      }
      void main() {
        num n = 4;
        print(n.parity);
      }
    expect:
      diagnostics:
        - at: n.parity
          kind: undefined-member

  - id: promotion-reveals-instance-member
    title: Promotion switches a call from the extension to the instance member, and assignment back
    rules: [static-type]
    source: |
      class Animal {}
      class Cat extends Animal {
        String sound() => 'meow';
      }
      extension Generic on Animal {
        String sound() => 'noise';
      }
      void listen(Animal pet) {
        if (pet is Cat) {
          print(pet.sound());
          pet = Animal();
          print(pet.sound());
        }
      }
      void main() => listen(Cat());
    expect:
      stdout: |
        meow
        noise

  - id: promotion-enables-extension
    title: A promoted variable takes the extensions of its promoted type
    rules: [static-type]
    source: |
      extension Shouting on String {
        String get loud => '${toUpperCase()}!';
      }
      void show(Object value) => print(value is String ? value.loud : value);
      void main() {
        show('hey');
        show(3);
      }
    expect:
      stdout: |
        HEY!
        3

  - id: type-argument-is-static
    title: An extension's type argument comes from the static type
    rules: [static-type]
    source: |
      extension Elements<T> on List<T> {
        Type get elementType => T;
      }
      void main() {
        List<num> numbers = <int>[1];
        print(numbers.elementType);
        print(numbers is List<int>);
      }
    expect:
      stdout: |
        num
        true

  - id: type-variable-uses-its-bound
    title: A receiver whose type is a type variable is resolved once, by its bound
    rules: [static-type]
    source: |
      extension OnNum on num {
        String get kind => 'num';
      }
      extension OnInt on int {
        String get kind => 'int';
      }
      String kindOf<T extends num>(T value) => value.kind;
      void main() => print(kindOf<int>(1));
    expect:
      stdout: |
        num

  - id: bound-member-wins
    title: A member of a type variable's bound beats an extension on every type
    rules: [instance-wins, static-type]
    source: |
      extension Anything<T> on T {
        int get length => -1;
      }
      int bounded<S extends String>(S text) => text.length;
      int unbounded<S>(S text) => text.length;
      void main() {
        print(bounded('abc'));
        print(unbounded('abc'));
      }
    expect:
      stdout: |
        3
        -1

  - id: dynamic-misses-extension
    title: A dynamic call of an extension member fails at run time
    rules: [dynamic-receiver]
    source: |
      extension Doubling on int {
        int get doubled => this * 2;
      }
      void main() {
        dynamic value = 4;
        print((value as int).doubled);
        dynamic other = 5;
        print(other.doubled);
      }
    expect:
      stdout: |
        8
      throws:
        type: NoSuchMethodError

  - id: extension-on-dynamic
    title: An extension on dynamic applies to every static type except dynamic
    rules: [dynamic-receiver]
    source: |
      extension Everywhere on dynamic {
        String get tag => 'extension';
      }
      void main() {
        print(1.tag);
        dynamic value = 1;
        print(value.tag);
      }
    expect:
      stdout: |
        extension
      throws:
        type: NoSuchMethodError

  - id: dynamic-reaches-instance-member
    title: A dynamic call reaches the instance member past an extension of that name
    rules: [dynamic-receiver]
    source: |
      class Tool {}
      class Saw extends Tool {
        String use() => 'instance';
      }
      extension Handling on Tool {
        String use() => 'extension';
      }
      void main() {
        dynamic saw = Saw();
        print(saw.use());
      }
    expect:
      stdout: |
        instance
    under:
      extension-wins:
        title: A dynamic call still reaches the instance member
        rules: [extension-first-limits]
        control: Dynamic calls are unchanged.
        stdout: |
          instance
        desugared: |
          class Tool {}
          class Saw extends Tool {
            String use() => 'instance';
          }
          extension Handling on Tool {
            String use() => 'extension';
          }
          void main() {
            dynamic saw = Saw();
            print(saw.use());
          }
      extension-clash-error:
        title: A dynamic call does not clash
        rules: [clash-limits]
        control: No extension can serve a dynamic call.
        stdout: |
          instance
        desugared: |
          class Tool {}
          class Saw extends Tool {
            String use() => 'instance';
          }
          extension Handling on Tool {
            String use() => 'extension';
          }
          void main() {
            dynamic saw = Saw();
            print(saw.use());
          }

  - id: bound-excludes-extension
    title: An extension does not apply where its type argument would break its bound
    rules: [applicability]
    source: |
      extension Summing<T extends num> on List<T> {
        num get total => fold<num>(0, (a, b) => a + b);
      }
      void main() {
        print([1, 2].total);
        print(['a'].total);
      }
    expect:
      diagnostics:
        - at: "['a'].total"
          kind: undefined-member

  - id: bound-falls-back
    title: An extension that its bound rules out leaves the call to a wider one
    rules: [applicability, specificity]
    source: |
      extension Numeric<T extends num> on List<T> {
        String get kind => 'numbers of $T';
      }
      extension Any<T> on Iterable<T> {
        String get kind => 'things of $T';
      }
      void main() {
        print([1].kind);
        print(['a'].kind);
      }
    expect:
      stdout: |
        numbers of int
        things of String

  - id: function-and-record-on-types
    title: Function and record on-types bind type parameters structurally
    rules: [applicability]
    source: |
      extension Result<R> on R Function(int) {
        String get parts => 'returns $R';
      }
      extension Pair<A, B> on (A, B) {
        String get parts => '$A and $B';
      }
      bool positive(num n) => n > 0;
      void main() {
        print(positive.parts);
        print((1, 'a').parts);
      }
    expect:
      stdout: |
        returns bool
        int and String

  - id: record-field-wins
    title: A record's field beats an extension member
    rules: [instance-wins]
    source: |
      extension Labelled on Record {
        String get label => 'extension';
      }
      void main() {
        print((label: 'field').label);
        print((title: 'field').label);
      }
    expect:
      stdout: |
        field
        extension

  - id: nullable-on-type
    title: An extension on a nullable type is called on null
    rules: [nullable-receivers]
    source: |
      extension Fallback on String? {
        String get orDash => this ?? '-';
      }
      void main() {
        String? missing;
        print(missing.orDash);
        print('here'.orDash);
      }
    expect:
      stdout: |
        -
        here

  - id: nullable-receiver-needs-nullable-on-type
    title: An extension on a non-nullable type does not apply to a nullable receiver
    rules: [nullable-receivers]
    source: |
      extension Initial on String {
        String get initial => this[0];
      }
      void show(String? name) => print(name.initial);
      void main() => show('Ada');
    expect:
      diagnostics:
        - at: name.initial
          kind: [nullable-receiver, undefined-member]

  - id: null-aware-access
    title: A null-aware access resolves on the non-nullable type and skips the rest for null
    rules: [nullable-receivers]
    source: |
      extension OnText on String {
        String get kind => 'text';
      }
      extension OnMaybe on String? {
        String get kind => 'maybe';
      }
      void show(String? value) => print('${value.kind} ${value?.kind.length}');
      void main() {
        show('a');
        show(null);
      }
    expect:
      stdout: |
        maybe 4
        maybe null

  - id: nullable-receiver-hides-instance-member
    title: A nullable receiver reaches an extension that the instance member would beat
    rules: [nullable-receivers]
    source: |
      extension SafeLength on String? {
        int get length => -1;
      }
      void show(String? text) {
        print(text.length);
        if (text != null) print(text.length);
      }
      void main() => show('abc');
    expect:
      stdout: |
        -1
        3
    under:
      extension-clash-error:
        title: A nullable on-type may declare the member, but the promoted use clashes
        rules: [clash-limits, clash-at-use]
        diagnostics:
          - at: if (text != null) print(text.length)
            kind: extension-clash

  - id: recursive-bound
    title: An extension with a recursive bound applies only where the type argument meets it
    rules: [applicability]
    source: |
      extension Sortable<T extends Comparable<T>> on List<T> {
        String get order => 'sortable';
      }

      extension Unsortable on Object {
        String get order => 'unsortable';
      }

      class Blob {}

      class Scale implements Comparable<Blob> {
        @override
        int compareTo(Blob other) => 0;
      }

      void main() => print([['a'].order, [Blob()].order, [Scale()].order]);
    expect:
      stdout: |
        [sortable, unsortable, unsortable]
