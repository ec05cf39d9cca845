# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: getter-and-setter
    title: Compound assignment reads an injected getter once and writes the injected setter
    rules: [injected-statics]
    source: |
      class Log {}

      extension Level on Log {
        static int get level {
          print('get');
          return 4;
        }

        static set level(int value) => print('set $value');
      }

      void main() {
        Log.level += 3;
        print(Log.level++);
      }
    expect:
      stdout: |
        get
        set 7
        get
        set 5
        4
    desugared: |
      class Log {}

      extension Level on Log {
        static int get level {
          print('get');
          return 4;
        }

        static set level(int value) => print('set $value');
      }

      void main() {
        Level.level += 3;
        print(Level.level++);
      }

  - id: variable-is-lazy
    title: An injected variable is initialized once, at its first read
    rules: [injected-statics]
    source: |
      class Config {}

      int load() {
        print('loading');
        return 8;
      }

      extension Cache on Config {
        static final int size = load();
      }

      void main() {
        print('start');
        print(Config.size + Cache.size);
      }
    expect:
      stdout: |
        start
        loading
        16
    desugared: |
      class Config {}

      int load() {
        print('loading');
        return 8;
      }

      extension Cache on Config {
        static final int size = load();
      }

      void main() {
        print('start');
        print(Cache.size + Cache.size);
      }

  - id: final-variable-has-no-setter
    title: An injected final variable cannot be assigned
    rules: [injected-statics]
    source: |
      class Config {}

      extension Limits on Config {
        static final int size = 8;
      }

      void main() {
        print(Config.size);
        Config.size = 9;
      }
    expect:
      diagnostics:
        - at: Config.size = 9
          kind: [not-assignable, undefined-member]

  - id: tear-off-is-the-extensions-function
    title: An injected method tears off as the very function that the extension declares
    rules: [injected-statics]
    source: |
      extension Roman on int {
        static int fromRoman(String digits) => digits.length;
      }

      const parse = int.fromRoman;

      void main() {
        print(identical(parse, Roman.fromRoman));
        print(['I', 'III'].map(int.fromRoman).toList());
      }
    expect:
      stdout: |
        true
        [1, 3]
    desugared: |
      extension Roman on int {
        static int fromRoman(String digits) => digits.length;
      }

      const parse = Roman.fromRoman;

      void main() {
        print(identical(parse, Roman.fromRoman));
        print(['I', 'III'].map(Roman.fromRoman).toList());
      }

  - id: generic-method
    title: An injected generic method takes and infers its own type arguments
    rules: [injected-statics, on-declaration]
    source: |
      extension Singletons on Map {
        static Map<K, V> single<K, V>(K key, V value) => {key: value};
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(staticType(Map.single('a', 1)));
        print(staticType(Map.single<Object, num>('a', 1)));
      }
    expect:
      stdout: |
        Map<String, int>
        Map<Object, num>
    desugared: |
      extension Singletons on Map {
        static Map<K, V> single<K, V>(K key, V value) => {key: value};
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(staticType(Singletons.single('a', 1)));
        print(staticType(Singletons.single<Object, num>('a', 1)));
      }

  - id: arguments-are-checked
    title: A call of an injected method is checked against its signature
    rules: [injected-statics]
    source: |
      extension Repeat on String {
        static String dashes(int count) => '-' * count;
      }

      void main() {
        print(String.dashes(3));
        print(String.dashes('three'));
      }
    expect:
      diagnostics:
        - at: "'three'"
          kind: type-mismatch

  - id: constant-pattern
    title: An injected constant is a constant pattern
    rules: [injected-statics]
    source: |
      extension Status on int {
        static const notFound = 404;
      }

      String describe(int code) => switch (code) {
        int.notFound => 'missing',
        > int.notFound => 'worse',
        _ => 'fine',
      };

      void main() => print([200, 404, 500].map(describe).toList());
    expect:
      stdout: |
        [fine, missing, worse]
    desugared: |
      extension Status on int {
        static const notFound = 404;
      }

      String describe(int code) => switch (code) {
        Status.notFound => 'missing',
        > Status.notFound => 'worse',
        _ => 'fine',
      };

      void main() => print([200, 404, 500].map(describe).toList());

  - id: instance-member-is-not-injected
    title: An extension's instance member does not become a static one
    rules: [injected-statics]
    source: |
      class Clock {}

      extension Reading on Clock {
        static int get zero => 0;
        int get hour => 12;
      }

      void main() {
        print(Clock.zero);
        print(Clock.hour);
      }
    expect:
      diagnostics:
        - at: Clock.hour
          kind: undefined-member

  - id: bare-name-in-class
    title: A bare name in a class does not find a static that is injected into it
    rules: [lexical-lookup]
    source: |
      const origin = 'library';

      class Point {
        static String bare() => origin;
        static String qualified() => Point.origin;
      }

      extension Origin on Point {
        static const origin = 'extension';
      }

      void main() {
        print(Point.bare());
        print(Point.qualified());
      }
    expect:
      stdout: |
        library
        extension
    desugared: |
      const origin = 'library';

      class Point {
        static String bare() => origin;
        static String qualified() => Origin.origin;
      }

      extension Origin on Point {
        static const origin = 'extension';
      }

      void main() {
        print(Point.bare());
        print(Point.qualified());
      }

  - id: bare-name-in-extension
    title: A bare name in an extension does not find the on-declaration's static
    rules: [lexical-lookup]
    source: |
      class Grid {
        static const columns = 8;
      }

      extension Cells on Grid {
        static int get cells => columns * 2;
      }

      void main() => print(Grid.cells);
    expect:
      diagnostics:
        - at: columns * 2
          kind: undefined-name

  - id: static-after-type-arguments
    title: "An injected static cannot follow a class's type arguments"
    rules: [injected-statics]
    source: |
      extension Limits<T> on List<T> {
        static const limit = 8;
      }

      void main() {
        print(List.limit);
        print(List<int>.limit);
      }
    expect:
      diagnostics:
        - at: List<int>.limit
          kind: [type-arguments, undefined-member]

  - id: new-before-static-method
    title: An injected static method is no constructor after new
    rules: [injected-statics]
    source: |
      class Cell {}

      extension Cells on Cell {
        factory Cell.blank() => Cell();
        static Cell filled() => Cell();
      }

      void main() {
        new Cell.blank();
        new Cell.filled();
      }
    expect:
      diagnostics:
        - at: new Cell.filled()
          kind: undefined-member
