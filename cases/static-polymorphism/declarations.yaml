# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: missing-method
    title: A concrete subclass must declare an abstract static method
    rules: [concrete-subtypes-implement]
    source: |
      abstract class Repository {
        abstract static String collection();
      }

      class Users extends Repository {
        static String collection() => 'users';
      }

      class Orders extends Repository {}

      void main() {}
    expect:
      diagnostics:
        - at: class Orders
          kind: missing-implementation

  - id: missing-constructor
    title: A class that implements the interface must declare its abstract constructor
    rules: [concrete-subtypes-implement]
    source: |
      abstract class Decodable {
        abstract static Decodable.fromJson(Map json);
      }

      class Photo implements Decodable {
        Photo.fromBytes(List<int> bytes);
      }

      void main() {}
    expect:
      diagnostics:
        - at: class Photo
          kind: missing-implementation

  - id: implementation-is-not-inherited
    title: A subclass of an implementing class must declare the member again
    rules: [concrete-subtypes-implement]
    source: |
      abstract class Widget {
        abstract static String get kind;
      }

      class Button extends Widget {
        static String get kind => 'button';
      }

      class IconButton extends Button {}

      void main() {}
    expect:
      diagnostics:
        - at: class IconButton
          kind: missing-implementation

  - id: abstract-subclass-passes-it-on
    title: An abstract subclass need not implement, and passes the member on to bounds
    rules: [concrete-subtypes-implement, dispatch-on-type-argument]
    source: |
      abstract class Animal {
        abstract static int get legs;
      }

      abstract class Bird extends Animal {}

      class Hen extends Bird {
        static int get legs => 2;
      }

      int legsInFlock<T extends Bird>(int size) => size * T.legs;

      void main() => print(legsInFlock<Hen>(6));
    expect:
      stdout: |
        12
    desugared: |
      abstract class Animal {}

      abstract class Bird extends Animal {}

      class Hen extends Bird {
        static int get legs => 2;
      }

      int legsInFlock<T extends Bird>(int size, int Function() legs) => size * legs();

      void main() => print(legsInFlock<Hen>(6, () => Hen.legs));

  - id: owed-through-mixin
    title: A mixin's abstract static is owed by classes and enums that apply it
    rules: [concrete-subtypes-implement, abstract-static-declarations]
    source: |
      mixin Versioned {
        abstract static int get version;
      }

      class Document with Versioned {
        static const version = 2;
      }

      enum Format with Versioned { plain, rich }

      void main() {}
    expect:
      diagnostics:
        - at: enum Format
          kind: missing-implementation

  - id: instance-member-does-not-implement
    title: An instance method does not implement an abstract static
    rules: [concrete-subtypes-implement]
    source: |
      abstract class Plugin {
        abstract static String id();
      }

      class Spelling extends Plugin {
        String id() => 'spelling';
      }

      void main() {}
    expect:
      diagnostics:
        - at: class Spelling
          kind: missing-implementation

  - id: declared-in-concrete-class
    title: A concrete class cannot declare an abstract static
    rules: [abstract-static-declarations]
    source: |
      class Registry {
        abstract static int size();
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Registry {\n  abstract static int size();"
          kind: missing-implementation

  - id: abstract-static-with-body
    title: An abstract static cannot have a body
    rules: [abstract-static-declarations]
    source: |
      abstract class Theme {
        abstract static String get name;
        abstract static int get contrast => 1;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get contrast => 1
          kind: syntax

  - id: narrower-parameter
    title: An implementation cannot narrow a parameter
    rules: [correct-override]
    source: |
      abstract class Scaled {
        abstract static Object scale(num factor);
      }

      class Pixels extends Scaled {
        static Object scale(int factor) => factor;
      }

      void main() {}
    expect:
      diagnostics:
        - at: static Object scale(int factor)
          kind: invalid-override

  - id: wider-return-type
    title: An implementation cannot widen the result
    rules: [correct-override]
    source: |
      abstract class Sized {
        abstract static int get bytes;
      }

      class Nibble extends Sized {
        static num get bytes => 0.5;
      }

      void main() {}
    expect:
      diagnostics:
        - at: static num get bytes
          kind: invalid-override

  - id: constructor-needs-more
    title: An implementing constructor cannot require more arguments
    rules: [correct-override]
    source: |
      abstract class Loadable {
        abstract static Loadable.load(String path);
      }

      class Sound implements Loadable {
        Sound.load(String path, int rate);
      }

      void main() {}
    expect:
      diagnostics:
        - at: Sound.load(String path, int rate)
          kind: invalid-override

  - id: static-method-is-no-constructor
    title: A static method does not implement an abstract constructor
    rules: [correct-override]
    source: |
      abstract class Blank {
        abstract static Blank.empty();
      }

      class Note implements Blank {
        static Note empty() => Note();
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Note implements Blank {\n  static Note empty()"
          kind: [missing-implementation, invalid-override]

  - id: one-member-for-two-interfaces
    title: One static may implement two signatures by widening parameters and narrowing its result
    rules: [correct-override]
    source: |
      abstract class FromText {
        abstract static Object from(String text);
      }

      abstract class FromCode {
        abstract static Comparable from(int code);
      }

      class Key implements FromText, FromCode {
        static String from(Object source, [String prefix = 'key']) =>
            '$prefix $source';
      }

      Object byText<T extends FromText>() => T.from('a');
      Object byCode<T extends FromCode>() => T.from(97);

      void main() => print([byText<Key>(), byCode<Key>()]);
    expect:
      stdout: |
        [key a, key 97]
    desugared: |
      abstract class FromText {}

      abstract class FromCode {}

      class Key implements FromText, FromCode {
        static String from(Object source, [String prefix = 'key']) =>
            '$prefix $source';
      }

      Object byText<T extends FromText>(Object Function(String) from) => from('a');
      Object byCode<T extends FromCode>(Comparable Function(int) from) => from(97);

      void main() => print([byText<Key>(Key.from), byCode<Key>(Key.from)]);

  - id: signature-is-substituted
    title: An implementation is checked against the signature with its own type arguments
    rules: [signatures-use-type-parameters, correct-override]
    source: |
      abstract class Bounded<T> {
        abstract static T get largest;
      }

      class Byte implements Bounded<int> {
        static int get largest => 255;
      }

      class Letter implements Bounded<String> {
        static int get largest => 122;
      }

      void main() {}
    expect:
      diagnostics:
        - at: static int get largest => 122
          kind: invalid-override

  - id: abstract-static-called-on-class
    title: An abstract static cannot be called on the class that declares it
    rules: [abstract-static-not-callable]
    source: |
      abstract class Command {
        abstract static String usage();
      }

      void main() {
        print(Command.usage());
      }
    expect:
      diagnostics:
        - at: Command.usage()
          kind: undefined-member

  - id: default-constructor-remains
    title: An abstract constructor does not take away the class's default constructor
    rules: [abstract-static-not-callable]
    source: |
      abstract class Entity {
        abstract static Entity.withId(int id);
        final String origin = 'entity';
      }

      class Player extends Entity {
        final int id;
        Player.withId(this.id) : super();
      }

      void main() {
        var player = Player.withId(7);
        print([player.origin, player.id]);
      }
    expect:
      stdout: |
        [entity, 7]
    desugared: |
      abstract class Entity {
        final String origin = 'entity';
      }

      class Player extends Entity {
        final int id;
        Player.withId(this.id) : super();
      }

      void main() {
        var player = Player.withId(7);
        print([player.origin, player.id]);
      }

  - id: concrete-static-beside-abstract
    title: A static with a body beside an abstract one is not owed or dispatched
    rules: [other-statics-unchanged]
    source: |
      abstract class Level {
        abstract static int get rank;
        static int get highest => 9;
      }

      class Debug extends Level {
        static int get rank => 1;
      }

      int headroom<T extends Level>() {
        var rank = T.rank;
        return T.highest - rank;
      }

      void main() {}
    expect:
      diagnostics:
        - at: T.highest
          kind: undefined-member

  - id: two-abstract-statics-of-one-name
    title: Two abstract statics of one class cannot share a name
    rules: [abstract-static-declarations]
    source: |
      abstract class Parsable {
        abstract static Parsable parse(String text);
        abstract static Parsable parse(List<int> bytes);
      }

      void main() {}
    expect:
      diagnostics:
        - at: "parse(String text);\n  abstract static Parsable parse(List<int> bytes)"
          kind: name-clash

  - id: method-is-no-getter
    title: A static method does not implement an abstract getter
    rules: [correct-override]
    source: |
      abstract class Versioned {
        abstract static int get version;
      }

      class Schema implements Versioned {
        static int version() => 3;
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Schema implements Versioned {\n  static int version()"
          kind: [invalid-override, missing-implementation]
