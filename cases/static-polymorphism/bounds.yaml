# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: narrowest-signature
    title: A bound that inherits two signatures of an abstract static offers the narrower one
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Wide {
        abstract static num get limit;
      }

      abstract class Narrow {
        abstract static int get limit;
      }

      abstract class WideFirst implements Wide, Narrow {}

      abstract class NarrowFirst implements Narrow, Wide {}

      class Byte implements WideFirst, NarrowFirst {
        static const limit = 255;
      }

      Type staticType<T>(T _) => T;
      Type one<T extends WideFirst>() => staticType(T.limit);
      Type other<T extends NarrowFirst>() => staticType(T.limit);

      void main() => print([one<Byte>(), other<Byte>()]);
    expect:
      stdout: |
        [int, int]
    desugared: |
      abstract class Wide {
        num get limit;
      }

      abstract class Narrow {
        int get limit;
      }

      abstract class WideFirst implements Wide, Narrow {}

      abstract class NarrowFirst implements Narrow, Wide {}

      class ByteStatics implements WideFirst, NarrowFirst {
        final limit = 255;
      }

      Type staticType<T>(T _) => T;
      Type one(WideFirst statics) => staticType(statics.limit);
      Type other(NarrowFirst statics) => staticType(statics.limit);

      void main() => print([one(ByteStatics()), other(ByteStatics())]);

  - id: nullable-bound
    title: A nullable bound offers no abstract static
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Named {
        abstract static String get label;
      }

      String sure<T extends Named>() => T.label;
      String unsure<T extends Named?>() => T.label + '?';

      void main() {}
    expect:
      diagnostics:
        - at: "T.label + '?'"
          kind: undefined-member

  - id: abstract-getter-has-no-setter
    title: An abstract getter cannot be assigned through a type variable, though a variable implements it
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Counted {
        abstract static int get count;
      }

      class Ticket implements Counted {
        static int count = 0;
      }

      void reset<T extends Counted>() {
        print(T.count);
        T.count = 0;
      }

      void main() => reset<Ticket>();
    expect:
      diagnostics:
        - at: T.count = 0
          kind: [undefined-member, not-assignable]

  - id: new-before-type-variable
    title: The keyword new may precede a constructor of a type variable
    rules: [constructor-has-type-t]
    source: |
      abstract class Seeded {
        abstract static Seeded.from(int seed);
      }

      class Die implements Seeded {
        final int face;
        Die.from(int seed) : face = seed % 6;
      }

      T create<T extends Seeded>() => new T.from(10);

      void main() => print(create<Die>().face);
    expect:
      stdout: |
        4
    desugared: |
      abstract class Seeded {}

      class Die implements Seeded {
        final int face;
        Die.from(int seed) : face = seed % 6;
      }

      T create<T extends Seeded>(T Function(int) from) => from(10);

      void main() => print(create<Die>(Die.from).face);
