# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-setter-in-extension
    title: An extension's static setter clashes with its instance getter, and its static getter with its instance setter
    rules: [declared-clash]
    bugs: [dart-lang/sdk#38713]
    source: |
      extension Tint on String {
        int get shade => 0;
        static set shade(int value) {}
        static int get hue => 0;
        set hue(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [get shade, set shade]
          kind: name-clash
        - at: [get hue, set hue]
          kind: name-clash

  - id: static-method-and-instance-setter
    title: A static method clashes with an instance setter
    rules: [declared-clash]
    bugs: [dart-lang/sdk#27843, dart-lang/sdk#23749, dart-lang/sdk#33237]
    source: |
      class Valve {
        set open(bool value) {}
        static void open() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [set open, static void open]
          kind: name-clash

  - id: static-method-and-static-setter
    title: A static method clashes with a static setter
    rules: [other-clashes]
    bugs: [dart-lang/sdk#23749, dart-lang/sdk#32063]
    source: |
      class Log {
        static void level() {}
        static set level(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [static void level, static set level]
          kind: name-clash

  - id: static-method-and-inherited-setter
    title: A static method clashes with a setter of the superclass
    rules: [inherited-clash]
    bugs: [dart-lang/sdk#34371, dart-lang/sdk#32063]
    source: |
      class Widget { set size(int value) {} }
      class Button extends Widget {
        static int size() => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int size()
          kind: name-clash

  - id: static-setter-and-inherited-members
    title: A static setter clashes with an inherited method, getter or final field
    rules: [inherited-clash]
    source: |
      class Shape {
        void draw() {}
        int get area => 0;
        final int sides = 0;
      }
      class Square extends Shape {
        static set draw(int value) {}
        static set area(int value) {}
        static set sides(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: static set draw
          kind: name-clash
        - at: static set area
          kind: name-clash
        - at: static set sides
          kind: name-clash

  - id: static-final-and-instance-setter
    title: A static constant clashes with an instance setter, in a mixin too
    rules: [declared-clash]
    source: |
      mixin Limited {
        static const limit = 1;
        set limit(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [static const limit, set limit]
          kind: name-clash

  - id: constant-and-static-setter
    title: A static constant or final variable may have a static setter beside it
    rules: [other-clashes]
    bugs: [dart-lang/sdk#48717]
    source: |
      class Config {
        static const port = 80;
        static set port(int value) => print('port stays, not $value');
        static final host = 'here';
        static set host(String value) => print('host stays, not $value');
      }
      void main() {
        Config.port += 1;
        Config.host = 'there';
        print('${Config.host}:${Config.port}');
      }
    expect:
      stdout: |
        port stays, not 81
        host stays, not there
        here:80

  - id: variable-and-static-setter
    title: A static variable that has an implicit setter cannot have a second one
    rules: [other-clashes]
    source: |
      class Cache {
        static int size = 0;
        static set size(int value) {}
        static late final int seed;
        static set seed(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [static int size, static set size]
          kind: name-clash
        - at: [static late final int seed, static set seed]
          kind: name-clash

  - id: enum-value-and-static-setter
    title: An enum value may have a static setter of its name
    rules: [other-clashes]
    source: |
      enum Mode {
        fast;
        static set fast(Mode value) => print('asked for ${value.name}');
      }
      void main() => Mode.fast = Mode.fast;
    expect:
      stdout: |
        asked for fast

  - id: method-and-setter-in-extension
    title: An extension's instance method clashes with its instance setter
    rules: [other-clashes]
    source: |
      extension Lock on String {
        void code() {}
        set code(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [void code, set code]
          kind: name-clash

  - id: static-setter-in-extension-type
    title: An extension type's static setter clashes with its instance getter
    rules: [declared-clash]
    needs: [extension-types]
    source: |
      extension type Volume(int raw) {
        int get level => raw;
        static set level(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [get level, set level]
          kind: name-clash

  - id: static-and-mixin-constraint
    title: A mixin's static member clashes with an instance member of its on-type or of its interface
    rules: [inherited-clash]
    source: |
      class Engine { void start() {} }
      abstract class Rated { int get power; }
      mixin Turbo on Engine implements Rated {
        static void start() {}
        static int power = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static void start
          kind: name-clash
        - at: static int power
          kind: name-clash

  - id: enum-static-and-supertype
    title: An enum's value or static member clashes with a member of its mixin or of Enum
    rules: [inherited-clash]
    source: |
      mixin Audible { void mute() {} }
      enum Sound with Audible {
        loud,
        mute;
      }
      enum Rank {
        low;
        static int index = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: mute;
          kind: name-clash
        - at: static int index
          kind: [name-clash, reserved-member]

  - id: static-and-object-getter
    title: A static member cannot be named hashCode or runtimeType, in a mixin or as an enum value
    rules: [inherited-clash]
    source: |
      mixin Hashed {
        static int hashCode = 0;
      }
      enum Property {
        length,
        runtimeType
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int hashCode
          kind: name-clash
        - at: runtimeType
          kind: name-clash

  - id: static-and-abstract-member
    title: A static member clashes with an abstract method or field of its own class
    rules: [declared-clash]
    source: |
      abstract class Parser {
        void parse();
        static void parse() {}
        abstract final int depth;
        static int depth = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [void parse();, static void parse]
          kind: name-clash
        - at: [abstract final int depth, static int depth]
          kind: name-clash

  - id: private-names-clash-in-one-library
    title: A private static member clashes with an inherited private member of the same library
    rules: [inherited-clash]
    source: |
      class Base { int _id = 0; }
      class Middle extends Base {}
      class Leaf extends Middle {
        static int _id = 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int _id
          kind: name-clash

  - id: constructor-clash-in-enum
    title: An enum's constructor cannot have the name of one of its values
    rules: [constructor-clash]
    source: |
      enum Corner {
        origin.origin();
        const Corner.origin();
      }
      void main() {}
    expect:
      diagnostics:
        - at: [origin.origin(), const Corner.origin()]
          kind: name-clash

  - id: constructor-named-values
    title: An enum's factory cannot be named values
    rules: [constructor-clash]
    source: |
      enum Suit {
        hearts;
        factory Suit.values() => hearts;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [enum Suit, factory Suit.values]
          kind: [name-clash, reserved-member]

  - id: constructor-clash-in-extension-type
    title: An extension type's constructors, the primary one too, clash with its static members
    rules: [constructor-clash]
    needs: [extension-types]
    source: |
      extension type Id.of(int raw) {
        static int of = 0;
        Id.zero() : raw = 0;
        static void zero() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [extension type Id.of, static int of]
          kind: name-clash
        - at: [Id.zero(), static void zero]
          kind: name-clash

  - id: redirecting-constructors-clash
    title: A redirecting factory and a redirecting generative constructor clash with static getters
    rules: [constructor-clash]
    source: |
      class Path {
        const Path();
        const factory Path.root() = Path;
        static int get root => 0;
        Path.home() : this();
        static int get home => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [const factory Path.root, static int get root]
          kind: name-clash
        - at: [Path.home(), static int get home]
          kind: name-clash

  - id: unnamed-constructor-twice
    title: C and C.new are one constructor name
    rules: [other-clashes]
    source: |
      class Node {
        Node();
        Node.new(int depth);
      }
      void main() {}
    expect:
      diagnostics:
        - at: [Node();, Node.new(int depth)]
          kind: name-clash

  - id: two-broken-redirections
    title: Two factories of one name clash although neither target exists
    rules: [other-clashes]
    bugs: [dart-lang/sdk#35259]
    source: |
      class Store {
        factory Store.open() = Missing;
        factory Store.open() = Absent;
      }
      void main() {}
    expect:
      diagnostics:
        - at: factory Store.open() = Missing
          kind: [name-clash, undefined-name, undefined-member, invalid-type]
        - at: factory Store.open() = Absent
          kind: [name-clash, undefined-name, undefined-member, invalid-type]

  - id: setter-and-type-parameter
    title: A setter clashes with a type parameter of its class
    rules: [other-clashes]
    bugs: [dart-lang/sdk#31851]
    source: |
      class Slot<Item> {
        set Item(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [class Slot<Item>, set Item]
          kind: name-clash

  - id: type-parameter-clash-in-every-declaration
    title: A member clashes with a type parameter of its mixin, extension or enum
    rules: [other-clashes]
    source: |
      mixin Pool<Size> {
        int get Size => 0;
      }
      extension Lists<Head> on List<Head> {
        static void Head() {}
      }
      enum Unit<Inch> {
        Inch;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [mixin Pool<Size>, get Size]
          kind: name-clash
        - at: [extension Lists<Head>, static void Head]
          kind: name-clash
        - at: [enum Unit<Inch>, Inch;]
          kind: name-clash

  - id: setter-named-like-class
    title: A setter cannot have the name of its class
    rules: [other-clashes]
    bugs: [dart-lang/sdk#34225]
    source: |
      class Timer {
        set Timer(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: set Timer
          kind: syntax

  - id: member-named-like-extension
    title: A member cannot have the name of its extension
    rules: [other-clashes]
    source: |
      extension Twice on int {
        int get Twice => this * 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: get Twice
          kind: [syntax, name-clash]

  - id: constructor-and-type-parameter
    title: A constructor cannot have the name of a type parameter of its class
    rules: [other-clashes]
    source: |
      class Parser<Json> {
        Parser.Json();
      }
      void main() {}
    expect:
      diagnostics:
        - at: [class Parser<Json>, Parser.Json()]
          kind: name-clash

  - id: static-field-and-inherited-field
    title: A static variable or getter clashes with an inherited field or method
    rules: [inherited-clash]
    bugs: [dart-lang/sdk#32613]
    source: |
      class Record {
        int id = 0;
        void save() {}
      }
      class Invoice extends Record {
        static int id = 1;
        static bool get save => true;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int id
          kind: name-clash
        - at: static bool get save
          kind: name-clash
