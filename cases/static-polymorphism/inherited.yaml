# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [inherited-statics]
cases:
  - id: inherited-or-overridden
    title: A type variable reaches the static that its argument declares or inherits
    rules: [virtual-static-dispatch, virtual-static-inherited]
    source: |
      class Shape { virtual static String label() => 'shape'; }
      class Polygon extends Shape { static String label() => 'polygon'; }
      class Square extends Polygon {}
      class Blob implements Shape {}
      String labelOf<T extends Shape>() => T.label();
      void main() => print([labelOf<Shape>(), labelOf<Square>(), labelOf<Blob>()]);
    expect:
      stdout: |
        [shape, polygon, shape]
    desugared: |
      class Shape { static String label() => 'shape'; }
      class Polygon extends Shape { static String label() => 'polygon'; }
      class Square extends Polygon {}
      class Blob implements Shape {}
      const labels = {Shape: Shape.label, Square: Polygon.label, Blob: Shape.label};
      String labelOf<T extends Shape>() => labels[T]!();
      void main() => print([labelOf<Shape>(), labelOf<Square>(), labelOf<Blob>()]);

  - id: inherited-through-a-name
    title: An inherited static is called, read and torn off through a subtype's name or alias
    rules: [virtual-static-inherited]
    source: |
      mixin Versioned {
        virtual static int get version => 3;
        virtual static List<T> twice<T>(T item) => [item, item];
      }
      class Note with Versioned {}
      enum Mood with Versioned { calm }
      typedef Memo = Note;
      void main() {
        print([Note.version, Mood.version, Memo.twice('a')]);
        const tearOff = Note.twice;
        print(identical(tearOff, Versioned.twice));
      }
    expect:
      stdout: |
        [3, 3, [a, a]]
        true
    desugared: |
      mixin Versioned {
        static int get version => 3;
        static List<T> twice<T>(T item) => [item, item];
      }
      class Note with Versioned {}
      enum Mood with Versioned { calm }
      typedef Memo = Note;
      void main() {
        print([Versioned.version, Versioned.version, Versioned.twice('a')]);
        const tearOff = Versioned.twice;
        print(identical(tearOff, Versioned.twice));
      }

  - id: inherited-as-shorthand
    title: A dot shorthand finds an inherited static
    rules: [virtual-static-inherited]
    needs: [dot-shorthands]
    source: |
      class Pen {
        virtual static Marker get spare => Marker('spare');
      }
      class Marker extends Pen {
        final String name;
        Marker(this.name);
      }
      void main() {
        Marker marker = .spare;
        print(marker.name);
      }
    expect:
      stdout: |
        spare
    desugared: |
      class Pen {
        static Marker get spare => Marker('spare');
      }
      class Marker extends Pen {
        final String name;
        Marker(this.name);
      }
      void main() {
        Marker marker = Pen.spare;
        print(marker.name);
      }

  - id: plain-static-beside-virtual
    title: Only the statics marked virtual are inherited
    rules: [virtual-static-inherited]
    source: |
      class Base {
        virtual static int one() => 1;
        static int two() => 2;
      }
      class Derived extends Base {}
      int sum<T extends Base>() =>
          T.one() +
          T.two();
      void main() {
        Derived.one();
        Derived.two();
      }
    expect:
      diagnostics:
        - at: T.two()
          kind: undefined-member
        - at: Derived.two()
          kind: undefined-member

  - id: override-keeps-its-own-signature
    title: An override may be more general, a variable may override a getter, and each has its own defaults
    rules: [virtual-static-override, virtual-static-dispatch]
    source: |
      class Unit {
        virtual static num get factor => 1;
        virtual static String show(int n, {String gap = ''}) => '$n${gap}u';
      }
      class Kilo extends Unit {
        static const int factor = 1000;
        static String show(num n, {String gap = ' '}) => '$n${gap}k';
      }
      void report<T extends Unit>() {
        final show = T.show;
        print('${T.factor} ${show(2)}');
      }
      void main() {
        report<Unit>();
        report<Kilo>();
      }
    expect:
      stdout: |
        1 2u
        1000 2 k
    desugared: |
      class Unit {
        static num get factor => 1;
        static String show(int n, {String gap = ''}) => '$n${gap}u';
      }
      class Kilo extends Unit {
        static const int factor = 1000;
        static String show(num n, {String gap = ' '}) => '$n${gap}k';
      }
      void report<T extends Unit>(num factor, String Function(int) own) {
        final show = own;
        print('${factor} ${show(2)}');
      }
      void main() {
        report<Unit>(Unit.factor, Unit.show);
        report<Kilo>(Kilo.factor, Kilo.show);
      }

  - id: wrong-overrides
    title: A static or constructor with the name of a virtual static has to override it correctly
    rules: [virtual-static-override]
    source: |
      class Base { virtual static num size() => 0; }
      class Fine extends Base { static int size() => 1; }
      class Wider extends Base { static Object size() => ''; }
      class Getter extends Base { static num get size => 1; }
      class Setter extends Base { static set size(num value) {} }
      class Creator extends Base { Creator.size(); }
      void main() {}
    expect:
      diagnostics:
        - at: class Wider
          kind: invalid-override
        - at: class Getter
          kind: invalid-override
        - at: class Setter
          kind: invalid-override
        - at: class Creator
          kind: invalid-override

  - id: override-is-virtual-too
    title: An override binds the classes below it without repeating the modifier
    rules: [virtual-static-override]
    source: |
      class Top { virtual static num size() => 0; }
      class Middle extends Top { static int size() => 1; }
      class Bottom extends Middle { static num size() => 1.5; }
      void main() {}
    expect:
      diagnostics:
        - at: class Bottom
          kind: invalid-override

  - id: two-unrelated-bodies
    title: A class that gets two bodies for one name has to declare its own
    rules: [virtual-static-conflict]
    source: |
      mixin Left { virtual static String side() => 'left'; }
      mixin Right { virtual static String side() => 'right'; }
      class Settled with Left, Right { static String side() => 'both'; }
      class Torn with Left, Right {}
      void main() {}
    expect:
      diagnostics:
        - at: class Torn
          kind: missing-implementation

  - id: diamond-takes-the-override
    title: Of two bodies, the one that overrides the other is inherited
    rules: [virtual-static-conflict]
    source: |
      class Root { virtual static String get origin => 'root'; }
      class Plain extends Root {}
      class Special extends Root { static String get origin => 'special'; }
      class Both extends Plain implements Special {}
      void main() => print(Both.origin);
    expect:
      stdout: |
        special
    desugared: |
      class Root { static String get origin => 'root'; }
      class Plain extends Root {}
      class Special extends Root { static String get origin => 'special'; }
      class Both extends Plain implements Special {}
      void main() => print(Special.origin);

  - id: bare-name-is-not-dispatched
    title: A bare name in a virtual static means the declaration beside it
    rules: [virtual-static-bare-names]
    source: |
      class Table {
        virtual static String get name => 'table';
        virtual static String query() => 'from $name';
      }
      class Users extends Table { static String get name => 'users'; }
      void main() => print('${Users.name}, ${Users.query()}');
    expect:
      stdout: |
        users, from table
    desugared: |
      class Table {
        static String get name => 'table';
        static String query() => 'from $name';
      }
      class Users extends Table { static String get name => 'users'; }
      void main() => print('${Users.name}, ${Table.query()}');

  - id: inherited-is-not-in-scope
    title: An inherited static is not in the subclass's scope
    rules: [virtual-static-bare-names]
    source: |
      class Table { virtual static String name() => 'table'; }
      class Users extends Table {
        static String qualified() => Users.name();
        static String bare() => name();
      }
      void main() {}
    expect:
      diagnostics:
        - at: bare() => name()
          kind: undefined-name

  - id: abstract-class-has-the-body
    title: An abstract class may be the type argument, but Never may not
    rules: [virtual-static-dispatch, virtual-static-of-never]
    source: |
      abstract class Codec { virtual static String get id => 'none'; }
      String idOf<T extends Codec>() => T.id;
      void main() {
        idOf<Codec>();
        idOf<Never>();
      }
    expect:
      diagnostics:
        - at: idOf<Never>()
          kind: bound-violation

  - id: virtual-static-of-erased-type
    title: An extension type as the type argument dispatches on its representation type
    rules: [virtual-static-dispatch]
    needs: [extension-types]
    source: |
      class Key { virtual static String get kind => 'key'; }
      class Pin extends Key { static String get kind => 'pin'; }
      extension type Secret(Pin pin) implements Key { static String get kind => 'secret'; }
      String kindOf<T extends Key>() => T.kind;
      void main() => print(kindOf<Secret>());
    expect:
      stdout: |
        pin
    desugared: |
      class Key { static String get kind => 'key'; }
      class Pin extends Key { static String get kind => 'pin'; }
      typedef Secret = Pin;
      String kindOf<T extends Key>() => T == Pin ? Pin.kind : Key.kind;
      void main() => print(kindOf<Secret>());

  - id: virtual-variable
    title: A variable cannot be virtual
    rules: [virtual-static-declarations]
    source: |
      class Limits {
        virtual static int get low => 0;
      }
      void main() {}
      class More { virtual static int high = 9; }
    expect:
      diagnostics:
        - at: virtual static int high
          kind: syntax

  - id: virtual-in-extension
    title: An extension has no subtypes, and so no virtual statics
    rules: [virtual-static-declarations]
    source: |
      class Limits {
        virtual static int get low => 0;
      }
      void main() {}
      extension More on Limits { virtual static int get high => 9; }
    expect:
      diagnostics:
        - at: virtual static int get high
          kind: syntax

  - id: virtual-implements-abstract
    title: A virtual static implements an abstract one for all the classes below
    rules: [virtual-static-combines]
    needs: [virtual-statics]
    source: |
      abstract class Entity { abstract static String get table; }
      class Person implements Entity { virtual static String get table => 'people'; }
      class Student extends Person {}
      String tableOf<T extends Entity>() => T.table;
      void main() => print(tableOf<Student>());
    expect:
      stdout: |
        people
    desugared: |
      abstract class Entity {  }
      class Person implements Entity { static String get table => 'people'; }
      class Student extends Person {}
      final tables = {Student: Person.table};
      String tableOf<T extends Entity>() => tables[T]!;
      void main() => print(tableOf<Student>());

  - id: inherited-has-to-fit-abstract
    title: An inherited static has to fit the abstract static that it implements
    rules: [virtual-static-combines]
    needs: [virtual-statics]
    source: |
      abstract class Entity { abstract static String get table; }
      class Numbered { virtual static int get table => 7; }
      class Invoice extends Numbered implements Entity {}
      void main() {}
    expect:
      diagnostics:
        - at: class Invoice
          kind: invalid-override

  - id: inherited-beats-injected
    title: An inherited static hides an injected one
    rules: [virtual-static-combines]
    needs: [static-extensions]
    source: |
      class Animal { virtual static String get sound => 'inherited'; }
      class Cat extends Animal {}
      extension Noises on Cat {
        static String get sound => 'injected';
        static String get purr => 'purr';
      }
      void main() => print('${Cat.sound} ${Cat.purr}');
    expect:
      stdout: |
        inherited purr
    desugared: |
      class Animal { static String get sound => 'inherited'; }
      class Cat extends Animal {}
      extension Noises on Cat {
        static String get sound => 'injected';
        static String get purr => 'purr';
      }
      void main() => print('${Animal.sound} ${Noises.purr}');
