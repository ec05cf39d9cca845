# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: shorthand-constructors
    title: Shorthands reach the header's constructor in initializers, defaults and operands
    rules: [other-designs, dot-shorthands/extension-types]
    needs: [dot-shorthands]
    source: |
      extension type const Meters.of(int value) {
        Meters operator +(Meters other) => .of(value + other.value);
      }
      extension type const Height(Meters meters) {
        const Height.floor() : meters = const .of(3);
      }
      Meters roof([Height top = const .floor()]) => top.meters + .of(1);
      void main() => print([roof(), roof(.new(.of(9)))]);
    expect:
      stdout: |
        [4, 10]
    desugared: |
      extension type const Meters.of(int value) {
        Meters operator +(Meters other) => Meters.of(value + other.value);
      }
      extension type const Height(Meters meters) {
        const Height.floor() : meters = const Meters.of(3);
      }
      Meters roof([Height top = const Height.floor()]) => top.meters + Meters.of(1);
      void main() => print([roof(), roof(Height.new(Meters.of(9)))]);

  - id: over-an-enum
    title: An extension type that implements an enum has its index and name, and parses by the enum's values
    rules: [other-designs, unveiled-members]
    source: |
      enum Tone { low, high }
      extension type Pitch(Tone tone) implements Tone {
        Pitch.parse(String text) : tone = Tone.values.byName(text);
      }
      void main() {
        var pitch = Pitch.parse('high');
        print('${pitch.index} ${pitch.name} ${[pitch].byName('high') == Tone.high}');
      }
    expect:
      stdout: |
        1 high true

  - id: enum-statics-are-not-unveiled
    title: Implementing an enum brings neither its values nor its list of them
    rules: [other-designs, static-members]
    source: |
      enum Tone { low, high }
      extension type Pitch(Tone tone) implements Tone {}
      void main() {
        print(Pitch.low);
        print(Pitch.values);
      }
    expect:
      diagnostics:
        - at: Pitch.low
          kind: undefined-member
        - at: Pitch.values
          kind: undefined-member

  - id: no-constructor-through-bound
    title: A type variable bounded by an extension type has neither its constructors nor its statics
    rules: [other-designs, static-members]
    source: |
      extension type Id.of(int value) {
        static Id get none => Id.of(0);
      }
      Id make<T extends Id>() => T.of(1);
      Id find<T extends Id>() => T.none;
      void main() {}
    expect:
      diagnostics:
        - at: T.of(1)
          kind: undefined-member
        - at: T.none
          kind: undefined-member

  - id: injected-factory
    title: A static extension gives an extension type a factory, and none to its subtypes or representation
    rules: [other-designs]
    needs: [static-extensions]
    source: |
      extension type Meters(int value) {}
      extension type Height(int value) implements Meters {}
      extension Imperial on Meters {
        factory Meters.feet(int feet) => Meters(feet * 3 ~/ 10);
      }
      void main() {
        Meters.feet(10);
        Height.feet(10);
        int.feet(10);
      }
    expect:
      diagnostics:
        - at: Height.feet(10)
          kind: undefined-member
        - at: int.feet(10)
          kind: undefined-member

  - id: static-named-like-representation
    title: If statics may share instance names, one may be named like the representation
    rules: [other-designs]
    needs: [static-instance-same-name]
    source: |
      extension type Speed(int limit) {
        static const limit = 50;
        bool get isLegal => this.limit <= Speed.limit;
      }
      void main() => print([Speed(40).isLegal, Speed(60).isLegal]);
    expect:
      stdout: |
        [true, false]
    desugared: |
      extension type Speed(int limit) {
        static const staticLimit = 50;
        bool get isLegal => this.limit <= Speed.staticLimit;
      }
      void main() => print([Speed(40).isLegal, Speed(60).isLegal]);

  - id: contravariant-class-as-representation
    title: An in or inout parameter of a class is no covariant position for the representation type
    rules: [other-designs, variance]
    needs: [variance]
    source: |
      class Source<out T> {}
      class Sink<in T> {}
      class Cell<inout T> {}
      extension type Reads<T>(Source<T> source) {}
      extension type Twice<T>(Sink<Sink<T>> sink) {}
      extension type Writes<T>(Sink<T> sink) {}
      extension type Holds<T>(Cell<T> cell) {}
      void main() {}
    expect:
      diagnostics:
        - at: Writes<T>(Sink<T> sink)
          kind: invalid-variance
        - at: Holds<T>(Cell<T> cell)
          kind: invalid-variance
