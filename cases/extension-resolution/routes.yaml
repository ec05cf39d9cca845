# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: library-imports-itself
    title: An extension does not compete with itself when its library imports itself
    rules: [accessibility]
    bugs: [dart-lang/sdk#43339]
    source: |
      import 'main.dart';
      extension Repeat on String {
        String operator /(int times) => this * times;
      }
      void main() => print('ab' / 2);
    expect:
      stdout: |
        abab

  - id: part-extension-comes-back-by-export
    title: An extension of a part counts once although an import brings it back
    rules: [accessibility]
    bugs: [dart-lang/sdk#39263]
    source: |
      import 'api.dart';
      part 'shout.dart';
      void main() => print('hey'.shout);
    files:
      api.dart: |
        export 'main.dart';
      shout.dart: |
        part of 'main.dart';
        extension Shout on String { String get shout => toUpperCase(); }
    expect:
      stdout: |
        HEY

  - id: application-through-prefix
    title: A prefixed extension can be applied in every form
    rules: [accessibility, explicit-application]
    source: |
      import 'boxes.dart' as b;
      void main() {
        var list = [1];
        b.Boxed(list).top += 1;
        print([b.Boxed(list).top, b.Boxed<num>(list)(), -b.Boxed(list), b.Boxed.origin]);
      }
    files:
      boxes.dart: |
        extension Boxed<T> on List<T> {
          static const origin = 'boxes';
          T get top => last;
          set top(T value) => last = value;
          Type call() => T;
          int operator -() => -length;
        }
    expect:
      stdout: |
        [2, num, -1, boxes]

  - id: two-prefixes-one-extension
    title: An extension imported under two prefixes counts once, and a prefix may hide another
    rules: [accessibility]
    source: |
      import 'units.dart' as a hide Feet;
      import 'units.dart' as b show Metres;
      void main() => print(3.long);
    files:
      units.dart: |
        extension Metres on int { String get long => '$this m'; }
        extension Feet on int { String get long => '$this ft'; }
    expect:
      stdout: |
        3 m

  - id: local-extension-has-no-priority
    title: A library's own extension does not beat an equally specific imported one
    rules: [accessibility, ambiguity]
    source: |
      import 'theirs.dart' as theirs;
      extension Ours on int { int get twice => 2; }
      void main() => print(1.twice);
    files:
      theirs.dart: |
        extension Theirs on int { int get twice => 2; }
    expect:
      diagnostics:
        - at: 1.twice
          kind: ambiguous-extension

  - id: local-name-shadows-application
    title: A local name shadows an extension's name and leaves its members in force
    rules: [accessibility, extension-names]
    source: |
      extension Double on int { int get twice => this * 2; }
      void main() {
        int Double(int n) => n + 100;
        print(Double(1).twice);
      }
    expect:
      stdout: |
        202

  - id: exports-clash-on-extension-name
    title: A library cannot export two extensions of one name
    rules: [extension-names]
    source: |
      export 'left.dart';
      export 'right.dart';
      void main() {}
    files:
      left.dart: |
        extension Tools on int {}
      right.dart: |
        extension Tools on String {}
    expect:
      diagnostics:
        - at: [export 'left.dart', export 'right.dart']
          kind: [ambiguous-name, name-clash]

  - id: extension-named-like-class
    title: An extension cannot have the name of a class of its library
    rules: [extension-names]
    source: |
      class Money {}
      extension Money on int {}
      void main() {}
    expect:
      diagnostics:
        - at: [class Money, extension Money]
          kind: name-clash

  - id: deferred-prefixless-route
    title: A deferred import is an error even if another import brings the same extension
    rules: [deferred-imports]
    source: |
      import 'units.dart';
      import 'units.dart' deferred as later show Metres;
      void main() {}
    files:
      units.dart: |
        extension Metres on int {}
    expect:
      diagnostics:
        - at: import 'units.dart' deferred as later show Metres
          kind: invalid-directive

  - id: deferred-import-of-private-extensions
    title: A deferred library may have private and unnamed extensions
    rules: [deferred-imports]
    source: |
      import 'report.dart' deferred as report;
      void main() async {
        await report.loadLibrary();
        print(report.line());
      }
    files:
      report.dart: |
        extension on int { int get twice => this * 2; }
        extension _Plus on int { int get next => this + 1; }
        int line() => 3.twice.next;
    expect:
      stdout: |
        7

  - id: export-chain-with-cycle
    title: An extension arrives through a chain of exports with a cycle
    rules: [accessibility]
    source: |
      import 'first.dart';
      void main() => print(2.cubed);
    files:
      first.dart: |
        export 'second.dart' show Powers;
      second.dart: |
        export 'first.dart';
        extension Powers on int { int get cubed => this * this * this; }
    expect:
      stdout: |
        8

  - id: unnamed-extensions-in-parts
    title: Unnamed extensions of two parts keep their members and statics apart
    rules: [accessibility, extension-names]
    source: |
      part 'numbers.dart';
      part 'words.dart';
      void main() => print([1.kind, ''.kind]);
    files:
      numbers.dart: |
        part of 'main.dart';
        extension on int { static const name = 'number'; String get kind => name; }
      words.dart: |
        part of 'main.dart';
        extension on String { static const name = 'word'; String get kind => name; }
    expect:
      stdout: |
        [number, word]

  - id: private-member-through-application
    title: An application does not reach another library's private member
    rules: [accessibility, explicit-application]
    source: |
      import 'codes.dart';
      void main() {
        Codes(1).shown;
        Codes(2)._secret;
        Codes._seed;
      }
    files:
      codes.dart: |
        extension Codes on int {
          static const _seed = 7;
          int get _secret => this ^ _seed;
          int get shown => _secret;
        }
    expect:
      diagnostics:
        - at: Codes(2)._secret
          kind: undefined-member
        - at: Codes._seed
          kind: undefined-member

  - id: hidden-extension-is-not-applied
    title: A hidden extension serves neither by name nor through a prefix
    rules: [accessibility]
    source: |
      import 'units.dart' as units hide Metres;
      void main() {
        units.Metres(1).long;
        2.long;
      }
    files:
      units.dart: |
        extension Metres on int { int get long => this; }
    expect:
      diagnostics:
        - at: units.Metres(1)
          kind: [undefined-name, undefined-member]
        - at: 2.long
          kind: undefined-member

  - id: on-type-is-not-imported
    title: An extension applies although its on-type is private to another library
    rules: [accessibility]
    source: |
      import 'session.dart';
      void main() => print(open().label);
    files:
      session.dart: |
        class _Session {}
        _Session open() => _Session();
        extension Labels on _Session { String get label => 'open'; }
    expect:
      stdout: |
        open
