# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: missing-member
    title: A class must have a static for every member of its static interface
    rules: [checked-at-declaration]
    source: |
      abstract class Stored {
        String get table;
        int get version;
      }

      class Invoice static implements Stored {
        static String get table => 'invoices';
      }

      void main() {}
    expect:
      diagnostics:
        - at: class Invoice
          kind: missing-implementation

  - id: instance-member-does-not-count
    title: An instance member does not implement a static interface
    rules: [checked-at-declaration]
    source: |
      abstract class Greets {
        String hello();
      }

      class Host static implements Greets {
        String hello() => 'welcome';
      }

      void main() {}
    expect:
      diagnostics:
        - at: class Host
          kind: missing-implementation

  - id: abstract-class-owes-too
    title: An abstract class owes its static interface in full
    rules: [checked-at-declaration]
    source: |
      abstract class Counted {
        int get instances;
      }

      abstract class Shape static implements Counted {}

      void main() {}
    expect:
      diagnostics:
        - at: abstract class Shape
          kind: missing-implementation

  - id: interface-body-is-not-inherited
    title: A member with a body in the interface is owed all the same
    rules: [checked-at-declaration]
    source: |
      class Limits {
        int get retries => 3;
      }

      class Upload static implements Limits {}

      void main() {}
    expect:
      diagnostics:
        - at: class Upload
          kind: missing-implementation

  - id: superclass-static-does-not-count
    title: A superclass's static does not implement the subclass's static interface
    rules: [checked-at-declaration]
    source: |
      abstract class HasIcon {
        String get icon;
      }

      class Entry {
        static String get icon => '?';
      }

      class Folder extends Entry static implements HasIcon {}

      void main() {}
    expect:
      diagnostics:
        - at: class Folder
          kind: missing-implementation

  - id: second-interface-is-owed
    title: Every interface in the clause is owed, with its superinterfaces
    rules: [checked-at-declaration, clause]
    source: |
      abstract class HasMin {
        int get min;
      }

      abstract class HasMax {
        int get max;
      }

      abstract class Capped implements HasMax {}

      class Percent static implements HasMin, Capped {
        static const min = 0;
        static const max = 100;
      }

      class Natural static implements HasMin, Capped {
        static const min = 0;
      }

      void main() {}
    expect:
      diagnostics:
        - at: class Natural
          kind: missing-implementation

  - id: wrong-static-signature
    title: A static must be a correct override of the interface's member
    rules: [checked-at-declaration]
    source: |
      abstract class Formats {
        String format(num value);
      }

      class Hex static implements Formats {
        static String format(int value) => value.toRadixString(16);
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Hex static implements Formats {\n  static String format(int value)"
          kind: invalid-override

  - id: constructor-returns-its-class
    title: A constructor implements a method only if its class is a subtype of the return type
    rules: [checked-at-declaration, members-implement]
    source: |
      abstract class Makes<T> {
        T make();
      }

      class Tea static implements Makes<Object> {
        Tea.make();
      }

      class Coffee static implements Makes<Tea> {
        Coffee.make();
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Coffee static implements Makes<Tea> {\n  Coffee.make();"
          kind: invalid-override

  - id: final-variable-is-no-setter
    title: A final static variable does not implement a setter
    rules: [members-implement]
    source: |
      abstract class Switchable {
        abstract bool enabled;
      }

      class Tracing static implements Switchable {
        static bool enabled = false;
      }

      class Safety static implements Switchable {
        static final bool enabled = true;
      }

      void main() {}
    expect:
      diagnostics:
        - at: class Safety
          kind: missing-implementation

  - id: call-needs-unnamed-constructor
    title: A named constructor does not implement `call`
    rules: [members-implement, usable-constructors]
    source: |
      abstract class Creates<T> {
        T call();
      }

      class Implicit static implements Creates<Implicit> {}

      class OnlyNamed static implements Creates<OnlyNamed> {
        OnlyNamed.create();
      }

      void main() {}
    expect:
      diagnostics:
        - at: class OnlyNamed
          kind: missing-implementation

  - id: abstract-class-needs-factory
    title: An abstract class implements `call` with a factory, and not with a generative constructor
    rules: [usable-constructors]
    source: |
      abstract class Creates<T> {
        T call();
      }

      abstract class Clock static implements Creates<Clock> {
        factory Clock() = SystemClock;
      }

      class SystemClock implements Clock {}

      abstract class Timer static implements Creates<Timer> {
        Timer();
      }

      void main() {}
    expect:
      diagnostics:
        - at: "abstract class Timer static implements Creates<Timer> {\n  Timer();"
          kind: [missing-implementation, abstract-instantiation]

  - id: function-type-in-clause
    title: A static interface must be an interface type
    rules: [clause]
    source: |
      typedef Maker = Object Function();

      class Gadget static implements Maker {}

      void main() {}
    expect:
      diagnostics:
        - at: static implements Maker
          kind: invalid-supertype

  - id: clause-on-extension-type
    title: An extension type cannot have the clause
    rules: [clause]
    needs: [extension-types]
    source: |
      abstract class Marker {}

      class Plain static implements Marker {}

      extension type Wrapped(int value) static implements Marker {}

      void main() {}
    expect:
      diagnostics:
        - at: extension type Wrapped
          kind: syntax

  - id: clause-on-mixin-and-enum
    title: A mixin and an enum may have the clause, after their other clauses
    rules: [clause, members-implement]
    source: |
      abstract class Listed {
        List<Object> get values;
      }

      mixin Primes on Object static implements Listed {
        static const values = [2, 3, 5];
      }

      enum Coin with Primes static implements Listed { heads, tails }

      Object lastOf<X static extends Listed>() => X.values.last;

      void main() => print([lastOf<Primes>(), lastOf<Coin>()]);
    expect:
      stdout: |
        [5, Coin.tails]
    desugared: |
      abstract class Listed {
        List<Object> get values;
      }

      mixin Primes on Object {
        static const values = [2, 3, 5];
      }

      enum Coin with Primes { heads, tails }

      Object lastOf(List<Object> values) => values.last;

      void main() => print([lastOf(Primes.values), lastOf(Coin.values)]);

  - id: method-is-no-getter
    title: A static method does not implement a getter of a static interface
    rules: [members-implement, checked-at-declaration]
    source: |
      abstract class HasCode {
        int get code;
      }

      class Missing static implements HasCode {
        static int code() => 404;
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Missing static implements HasCode {\n  static int code()"
          kind: [invalid-override, missing-implementation]
