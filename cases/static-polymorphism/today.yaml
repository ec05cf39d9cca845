# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-method-on-type-variable
    title: A bound's static method cannot be called on a type variable
    rules: [no-statics-on-type-variables]
    source: |
      class Model {
        static String table() => 'models';
      }

      String query<T extends Model>() => 'select from ${T.table()}';

      void main() => print(query<Model>());
    expect:
      diagnostics:
        - at: T.table()
          kind: undefined-member
    under:
      virtual-statics:
        title: A static method with a body stays out of reach of a type variable
        rules: [other-statics-unchanged]
        diagnostics:
          - at: T.table()
            kind: undefined-member
        control: Only abstract statics are dispatched.

  - id: named-constructor-on-type-variable
    title: A bound's named constructor cannot be called on a type variable
    rules: [no-statics-on-type-variables]
    source: |
      class Payload {
        Payload.fromMap(Map<String, Object> map);
      }

      class Reply<T extends Payload> {
        final T data;
        Reply(Map<String, Object> map) : data = T.fromMap(map);
      }

      void main() {}
    expect:
      diagnostics:
        - at: T.fromMap(map)
          kind: undefined-member

  - id: unnamed-constructor-on-type-variable
    title: A type variable cannot be instantiated
    rules: [no-statics-on-type-variables]
    source: |
      class Service {}

      T create<T extends Service>() => T();

      void main() {}
    expect:
      diagnostics:
        - at: T();
          kind: [not-callable, undefined-member, undefined-name]

  - id: static-getter-on-type-variable
    title: A bound's static constant cannot be read from a type variable
    rules: [no-statics-on-type-variables]
    source: |
      class Page {
        static const route = '/';
      }

      String routeOf<T extends Page>() => T.route;

      void main() {}
    expect:
      diagnostics:
        - at: T.route
          kind: undefined-member

  - id: static-not-inherited
    title: A superclass's static method is not reached through the subclass
    rules: [statics-not-inherited]
    source: |
      class Parser {
        static int version() => 1;
      }

      class JsonParser extends Parser {}

      void main() {
        print(Parser.version());
        print(JsonParser.version());
      }
    expect:
      diagnostics:
        - at: JsonParser.version()
          kind: undefined-member

  - id: constructor-not-inherited
    title: A superclass's named constructor is not reached through the subclass
    rules: [statics-not-inherited]
    source: |
      class Shape {
        Shape();
        Shape.unit();
      }

      class Square extends Shape {}

      void main() {
        Shape.unit();
        Square.unit();
      }
    expect:
      diagnostics:
        - at: Square.unit()
          kind: undefined-member

  - id: statics-not-owed
    title: A class that implements another owes none of its statics or constructors
    rules: [statics-not-in-interface]
    source: |
      class Account {
        Account.open(int deposit);
        static int fee() => 5;
        String get kind => 'account';
      }

      class Guest implements Account {
        String get kind => 'guest';
      }

      void main() => print([Account.open(1).kind, Guest().kind]);
    expect:
      stdout: |
        [account, guest]

  - id: same-name-static-is-unrelated
    title: A subclass's static of the same name overrides nothing, and calls stay bound statically
    rules: [statics-not-in-interface]
    source: |
      class Base {
        static String tag() => 'base';
        String describe() => tag();
      }

      class Derived extends Base {
        static int tag(int number) => number;
      }

      void main() => print([Derived().describe(), Derived.tag(2)]);
    expect:
      stdout: |
        [base, 2]

  - id: static-without-body
    title: A static method of an abstract class needs a body
    rules: [static-needs-body]
    source: |
      abstract class Decodable {
        static Decodable decode(String text);
      }

      void main() {}
    expect:
      diagnostics:
        - at: static Decodable decode(String text);
          kind: syntax
    under:
      virtual-statics:
        title: A static method without `abstract` still needs a body
        rules: [other-statics-unchanged]
        diagnostics:
          - at: static Decodable decode(String text);
            kind: syntax
        control: Only the `abstract` modifier makes a static abstract.

  - id: abstract-static-modifier
    title: A static member cannot be abstract
    rules: [static-needs-body]
    source: |
      abstract class Link {
        abstract static String get path;
      }

      class Home extends Link {
        static String get path => '/home';
      }

      void main() => print(Home.path);
    expect:
      diagnostics:
        - at: abstract static String get path;
          kind: syntax
    under:
      virtual-statics:
        title: An abstract static states a contract, and its implementation is an ordinary static
        rules: [abstract-static-declarations]
        stdout: |
          /home
        desugared: |
          abstract class Link {}

          class Home extends Link {
            static String get path => '/home';
          }

          void main() => print(Home.path);

  - id: type-object-has-no-statics
    title: A class's static is not found on its Type, even dynamically
    rules: [type-objects]
    source: |
      class Sensor {
        static String unit() => 'lux';
      }

      void main() {
        print(Sensor.unit());
        dynamic type = Sensor;
        print(type.unit());
      }
    expect:
      stdout: |
        lux
      throws:
        type: NoSuchMethodError

  - id: type-variable-is-a-type-object
    title: A type variable evaluates to the Type of its argument
    rules: [type-objects]
    source: |
      class Base {}

      class Leaf extends Base {}

      List<Object> facts<T extends Base>() => [T, T == Leaf, T == Base, T is Base];

      void main() => print(facts<Leaf>());
    expect:
      stdout: |
        [Leaf, true, false, false]
