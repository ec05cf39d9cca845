# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: mixin-statics
    title: A mixin type offers the mixin's static members
    rules: [denoted-declaration]
    source: |
      mixin Logger {
        static Logger get quiet => QuietLogger();
      }
      class QuietLogger with Logger {}
      void main() {
        Logger logger = .quiet;
        print(logger.runtimeType);
      }
    expect:
      stdout: |
        QuietLogger
    desugared: |
      mixin Logger {
        static Logger get quiet => QuietLogger();
      }
      class QuietLogger with Logger {}
      void main() {
        Logger logger = Logger.quiet;
        print(logger.runtimeType);
      }

  - id: alias-is-expanded
    title: An alias denotes the declaration of the type that it expands to
    rules: [denoted-declaration, union-contexts]
    source: |
      enum Heading { north, south }
      typedef Course = Heading?;
      typedef Same<T> = T;
      void main() {
        Course course = .north;
        Same<Heading> same = .south;
        print('$course $same');
      }
    expect:
      stdout: |
        Heading.north Heading.south
    desugared: |
      enum Heading { north, south }
      typedef Course = Heading?;
      typedef Same<T> = T;
      void main() {
        Course course = Heading.north;
        Same<Heading> same = Heading.south;
        print('$course $same');
      }

  - id: function-class-has-statics
    title: The class Function denotes a declaration
    rules: [denoted-declaration]
    source: |
      String shout() => 'hey';
      Function pick() => shout;
      void main() {
        Function chosen = .apply(pick, []);
        print(chosen());
      }
    expect:
      stdout: |
        hey
    desugared: |
      String shout() => 'hey';
      Function pick() => shout;
      void main() {
        Function chosen = Function.apply(pick, []);
        print(chosen());
      }

  - id: function-type-has-no-declaration
    title: A function type does not offer the constructors of its return type
    rules: [no-declaration]
    source: |
      class Point {}
      void main() {
        Point Function() make = .new;
      }
    expect:
      diagnostics:
        - at: make = .new
          kind: undefined-member

  - id: function-type-is-not-function
    title: A function type does not offer the statics of the class Function
    rules: [no-declaration]
    source: |
      void Function() pick() => () {};
      void main() {
        void Function() chosen = .apply(pick, []);
      }
    expect:
      diagnostics:
        - at: '.apply(pick, [])'
          kind: undefined-member

  - id: object-offers-its-own-members
    title: The context Object offers the constructor of Object
    rules: [only-that-declaration]
    source: |
      void main() {
        Object token = .new();
        print(token.runtimeType);
      }
    expect:
      stdout: |
        Object
    desugared: |
      void main() {
        Object token = Object.new();
        print(token.runtimeType);
      }

  - id: object-does-not-offer-subtypes
    title: The argument of print is looked up in Object and nowhere else
    rules: [only-that-declaration]
    source: |
      enum Heading { north }
      void main() => print(.north);
    expect:
      diagnostics:
        - at: print(.north)
          kind: undefined-member

  - id: nullable-context
    title: A nullable type offers the members of its base type
    rules: [union-contexts]
    source: |
      void main() {
        int? good = .tryParse('12');
        int? bad = .tryParse('twelve');
        print('$good $bad');
      }
    expect:
      stdout: |
        12 null
    desugared: |
      void main() {
        int? good = int.tryParse('12');
        int? bad = int.tryParse('twelve');
        print('$good $bad');
      }

  - id: future-or-context
    title: FutureOr offers the members of its type argument, however the unions nest
    rules: [union-contexts]
    source: |
      import 'dart:async';
      enum Heading { north, south }
      void main() {
        FutureOr<Heading> plain = .north;
        FutureOr<FutureOr<Heading?>>? nested = .south;
        print('$plain $nested');
      }
    expect:
      stdout: |
        Heading.north Heading.south
    desugared: |
      import 'dart:async';
      enum Heading { north, south }
      void main() {
        FutureOr<Heading> plain = Heading.north;
        FutureOr<FutureOr<Heading?>>? nested = Heading.south;
        print('$plain $nested');
      }

  - id: future-or-does-not-offer-future
    title: FutureOr does not offer the constructors of Future
    rules: [union-contexts]
    source: |
      import 'dart:async';
      void main() {
        Future<int> future = .value(1);
        FutureOr<int> either = .value(2);
      }
    expect:
      diagnostics:
        - at: '.value(2)'
          kind: undefined-member

  - id: future-does-not-offer-its-argument
    title: Future does not offer the members of its type argument
    rules: [only-that-declaration]
    source: |
      class Config {
        static Future<Config> load() async => Config();
      }
      void main() {
        Future<Config> config = .load();
      }
    expect:
      diagnostics:
        - at: '.load()'
          kind: undefined-member

  - id: list-does-not-offer-its-element
    title: A list of enum values does not offer the enum's values
    rules: [only-that-declaration]
    source: |
      enum Heading { north, south }
      void main() {
        List<Heading> all = .values;
      }
    expect:
      diagnostics:
        - at: '.values'
          kind: undefined-member

  - id: no-context
    title: A variable without a type gives no context, even if only one declaration has the name
    rules: [no-declaration]
    source: |
      enum Heading { north }
      void main() {
        final heading = .north;
      }
    expect:
      diagnostics:
        - at: heading = .north
          kind: undefined-member

  - id: dynamic-context
    title: The context dynamic offers nothing, not even the constructor of Object
    rules: [no-declaration]
    source: |
      void main() {
        dynamic token = .new();
      }
    expect:
      diagnostics:
        - at: '.new()'
          kind: undefined-member

  - id: void-context
    title: The context void offers nothing
    rules: [no-declaration]
    source: |
      class Job {
        static void run() {}
        void start() => .run();
      }
      void main() => Job().start();
    expect:
      diagnostics:
        - at: '.run()'
          kind: undefined-member

  - id: type-variable-context
    title: A type variable does not offer the members of its bound
    rules: [no-declaration]
    source: |
      class Shape {
        static Never fail() => throw 'no shape';
      }
      Shape plain() => .fail();
      T generic<T extends Shape>() => .fail();
      void main() {}
    expect:
      diagnostics:
        - at: generic<T extends Shape>() => .fail()
          kind: undefined-member

  - id: record-context
    title: A record type does not offer the members of its field's type
    rules: [no-declaration]
    source: |
      class Point {
        static (Point,) get single => (Point(),);
      }
      void main() {
        (Point,) wrapped = .single;
      }
    expect:
      diagnostics:
        - at: '.single'
          kind: undefined-member

  - id: superclass-statics-are-not-found
    title: A subclass does not offer the statics of its superclass
    rules: [only-that-declaration]
    source: |
      class Shape {
        static Circle get unit => Circle();
      }
      class Circle extends Shape {}
      void main() {
        Shape shape = .unit;
        Circle circle = .unit;
      }
    expect:
      diagnostics:
        - at: circle = .unit
          kind: undefined-member

  - id: instance-member-is-not-found
    title: A shorthand does not reach an instance member, even inside its class
    rules: [only-that-declaration]
    source: |
      class Node {
        Node get parent => this;
        Node climb() => .parent;
      }
      void main() => Node().climb();
    expect:
      diagnostics:
        - at: '.parent'
          kind: undefined-member

  - id: lexical-names-do-not-interfere
    title: Local names hide neither the member nor the type from a shorthand
    rules: [only-that-declaration]
    source: |
      enum Heading { north, south }
      void steer(Heading heading) => print(heading);
      void main() {
        final north = Heading.south;
        {
          final Heading = 'a string';
          steer(.north);
          steer(north);
        }
      }
    expect:
      stdout: |
        Heading.north
        Heading.south
    desugared: |
      enum Heading { north, south }
      typedef Outer = Heading;
      void steer(Heading heading) => print(heading);
      void main() {
        final north = Heading.south;
        {
          final Heading = 'a string';
          steer(Outer.north);
          steer(north);
        }
      }

  - id: lexical-name-is-no-fallback
    title: A shorthand does not fall back to a top-level name of the right type
    rules: [only-that-declaration]
    source: |
      enum Heading { north }
      const Heading home = Heading.north;
      void main() {
        Heading heading = .home;
      }
    expect:
      diagnostics:
        - at: heading = .home
          kind: undefined-member
