# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: type-need-not-be-imported
    title: A shorthand reaches a type that its library does not import
    rules: [denoted-declaration]
    source: |
      import 'ship.dart';
      void main() => steer(.south);
    files:
      ship.dart: |
        import 'heading.dart';
        void steer(Heading heading) => print(heading);
      heading.dart: |
        enum Heading { north, south }
    expect:
      stdout: |
        Heading.south
    desugared: |
      import 'ship.dart';
      import 'heading.dart' as fresh;
      void main() => steer(fresh.Heading.south);

  - id: same-name-in-two-libraries
    title: The type itself decides, not a declaration of the same name in scope
    rules: [denoted-declaration]
    source: |
      import 'printer.dart' hide Mode;
      enum Mode { fast, draft }
      void main() {
        Mode own = .draft;
        print(own.index);
        printIn(.draft);
      }
    files:
      printer.dart: |
        enum Mode { draft, fine }
        void printIn(Mode mode) => print(mode.index);
    expect:
      stdout: |
        1
        0
    desugared: |
      import 'printer.dart' hide Mode;
      import 'printer.dart' as fresh;
      enum Mode { fast, draft }
      void main() {
        Mode own = Mode.draft;
        print(own.index);
        printIn(fresh.Mode.draft);
      }

  - id: public-member-of-private-type
    title: A shorthand does not reach into another library's private type
    rules: [private-declaration]
    source: |
      import 'log.dart';
      void main() => log(.loud);
    files:
      log.dart: |
        enum _Level { quiet, loud }
        void log(_Level level) => print(level.name);
    expect:
      diagnostics:
        - at: .loud
          kind: undefined-member

  - id: public-alias-of-private-type
    title: A public alias opens a private type to its own name, but not to a shorthand
    rules: [private-declaration]
    source: |
      import 'log.dart';
      void main() {
        log(Level.quiet);
        log(.loud);
      }
    files:
      log.dart: |
        enum _Level { quiet, loud }
        typedef Level = _Level;
        void log(Level level) => print(level.name);
    expect:
      diagnostics:
        - at: .loud
          kind: undefined-member

  - id: private-type-in-own-library
    title: A shorthand reaches into a private type of its own library
    rules: [private-declaration]
    source: |
      enum _Level { quiet, loud }
      void log(_Level level) => print(level.name);
      void main() => log(.loud);
    expect:
      stdout: |
        loud
    desugared: |
      enum _Level { quiet, loud }
      void log(_Level level) => print(level.name);
      void main() => log(_Level.loud);

  - id: private-member-in-own-library
    title: A shorthand in a part reaches the private members of its library
    rules: [privacy]
    source: |
      part 'factory.dart';
      class Key {
        final String origin;
        Key._(this.origin);
        static final _master = Key._('master');
      }
      void main() => print([for (final key in keys()) key.origin]);
    files:
      factory.dart: |
        part of 'main.dart';
        List<Key> keys() => [._('cut'), ._master];
    expect:
      stdout: |
        [cut, master]
    desugared:
      source: |
        part 'factory.dart';
        class Key {
          final String origin;
          Key._(this.origin);
          static final _master = Key._('master');
        }
        void main() => print([for (final key in keys()) key.origin]);
      files:
        factory.dart: |
          part of 'main.dart';
          List<Key> keys() => [Key._('cut'), Key._master];

  - id: private-member-of-another-library
    title: A shorthand does not reach another library's private member
    rules: [privacy]
    source: |
      import 'key.dart';
      void main() {
        Key first = .spare;
        Key second = ._master;
      }
    files:
      key.dart: |
        class Key {
          static final spare = Key();
          static final _master = Key();
        }
    expect:
      diagnostics:
        - at: '._master'
          kind: undefined-member

  - id: older-library-has-no-shorthands
    title: A library of version 3.9 cannot contain a shorthand
    rules: [language-version]
    control: The older version is how a library has the feature off.
    source: |
      // @dart=3.9
      enum Heading { north }
      Heading heading = .north;
      void main() => print(heading);
    expect:
      diagnostics:
        - at: heading = .north
          kind: syntax

  - id: version-is-per-library
    title: An older library gets no shorthands from the library that imports it
    rules: [language-version]
    source: |
      import 'old.dart';
      void main() => steer(.north);
    files:
      old.dart: |
        // @dart=3.0
        enum Heading { north, south }
        void steer(Heading heading) => print(heading);
        void retreat() => steer(.south);
    expect:
      diagnostics:
        - at: steer(.south)
          kind: syntax
          file: old.dart

  - id: types-of-older-library
    title: A library of version 3.10 may use shorthands for the types of an older one
    rules: [language-version]
    source: |
      // @dart=3.10
      import 'old.dart';
      void main() => steer(.south);
    files:
      old.dart: |
        // @dart=2.19
        enum Heading { north, south }
        void steer(Heading heading) => print(heading);
    expect:
      stdout: |
        Heading.south
    desugared: |
      import 'old.dart';
      void main() => steer(Heading.south);
