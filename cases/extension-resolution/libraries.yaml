# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: imported-extension-applies
    title: An import brings a library's extensions with it
    rules: [accessibility]
    source: |
      import 'units.dart';

      void main() => print(3.km);
    files:
      units.dart: |
        extension Units on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        3 km
    under:
      extension-opt-in:
        title: A plain import does not turn an extension on
        rules: [use-required]
        diagnostics:
          - at: 3.km
            kind: undefined-member

  - id: imports-are-not-transitive
    title: An extension that an imported library only imports does not apply
    rules: [accessibility]
    source: |
      import 'trip.dart';

      void main() => print(length.km);
    files:
      trip.dart: |
        import 'units.dart';

        int length = 3;
        String get label => length.km;
      units.dart: |
        extension Units on int {
          String get km => '$this km';
        }
    expect:
      diagnostics:
        - at: length.km
          kind: undefined-member

  - id: one-extension-by-two-routes
    title: An extension that is imported directly and through an export does not conflict with itself
    rules: [accessibility]
    source: |
      import 'all.dart';
      import 'units.dart' as units;

      void main() => print(3.km);
    files:
      all.dart: |
        export 'units.dart';
      units.dart: |
        extension Units on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        3 km

  - id: hide-settles-ambiguity
    title: Hiding one of two conflicting extensions leaves the other
    rules: [accessibility, ambiguity]
    source: |
      import 'distances.dart' hide Imperial;

      void main() => print(3.far);
    files:
      distances.dart: |
        extension Imperial on int {
          String get far => '$this mi';
        }
        extension Metric on int {
          String get far => '$this km';
        }
    expect:
      stdout: |
        3 km

  - id: show-leaves-extension-out
    title: Showing a class does not show the extensions on it
    rules: [accessibility]
    source: |
      import 'trip.dart' show Trip;

      void main() => print(Trip().label);
    files:
      trip.dart: |
        class Trip {}
        extension Labels on Trip {
          String get label => 'trip';
        }
    expect:
      diagnostics:
        - at: Trip().label
          kind: undefined-member

  - id: export-hides-extension
    title: An extension that an export hides does not reach the importer
    rules: [accessibility]
    source: |
      import 'api.dart';

      void main() {
        print(3.km);
        print(3.raw);
      }
    files:
      api.dart: |
        export 'units.dart' hide Debugging;
      units.dart: |
        extension Units on int {
          String get km => '$this km';
        }
        extension Debugging on int {
          String get raw => '<$this>';
        }
    expect:
      diagnostics:
        - at: 3.raw
          kind: undefined-member

  - id: prefixed-import-applies
    title: An extension that is imported with a prefix applies implicitly too
    rules: [accessibility]
    source: |
      import 'units.dart' as units;

      void main() {
        print(3.km);
        print(units.Units(4).km);
      }
    files:
      units.dart: |
        extension Units on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        3 km
        4 km
    under:
      extension-opt-in:
        title: A prefixed import without use allows only the explicit application
        rules: [use-required, use-not-needed]
        diagnostics:
          - at: 3.km
            kind: undefined-member

  - id: unnamed-extension-is-private
    title: An unnamed extension applies only in its own library
    rules: [accessibility]
    source: |
      import 'units.dart';

      void main() {
        print(marathon);
        print(3.km);
      }
    files:
      units.dart: |
        extension on int {
          String get km => '$this km';
        }
        String get marathon => 42.km;
    expect:
      diagnostics:
        - at: 3.km
          kind: undefined-member

  - id: private-extension-does-not-compete
    title: Each library uses its own private extension
    rules: [accessibility]
    source: |
      import 'units.dart';

      extension _Units on int {
        String get far => '$this mi';
      }
      void main() {
        print(26.far);
        print(marathon);
      }
    files:
      units.dart: |
        extension _Units on int {
          String get far => '$this km';
        }
        String get marathon => 42.far;
    expect:
      stdout: |
        26 mi
        42 km

  - id: private-member-of-public-extension
    title: A private member of an imported extension is out of reach
    rules: [accessibility]
    source: |
      import 'units.dart';

      void main() => print(3._metres);
    files:
      units.dart: |
        extension Units on int {
          int get _metres => this * 1000;
        }
    expect:
      diagnostics:
        - at: 3._metres
          kind: undefined-member

  - id: conflicting-extension-names-still-apply
    title: Two imported extensions with one name both apply implicitly
    rules: [accessibility]
    source: |
      import 'lengths.dart';
      import 'masses.dart';

      void main() => print('${3.km}, ${4.kg}');
    files:
      lengths.dart: |
        extension Units on int {
          String get km => '$this km';
        }
      masses.dart: |
        extension Units on int {
          String get kg => '$this kg';
        }
    expect:
      stdout: |
        3 km, 4 kg

  - id: shadowed-extension-still-applies
    title: An imported extension applies although a declaration shadows its name
    rules: [accessibility]
    source: |
      import 'units.dart';

      const Units = 'a constant';
      void main() => print('$Units, ${3.km}');
    files:
      units.dart: |
        extension Units on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        a constant, 3 km

  - id: part-shares-extensions
    title: A library and its part share their unnamed extensions
    rules: [accessibility]
    source: |
      part 'units.dart';

      extension on int {
        String get kg => '$this kg';
      }
      void main() => print('${3.km}, $load');
    files:
      units.dart: |
        part of 'main.dart';

        extension on int {
          String get km => '$this km';
        }
        String get load => 4.kg;
    expect:
      stdout: |
        3 km, 4 kg
    under:
      extension-opt-in:
        title: Extensions in a library's parts are its own and need no use
        rules: [use-not-needed]
        control: A library's own extensions always apply.
        stdout: |
          3 km, 4 kg
        desugared: |
          part 'units.dart';

          extension on int {
            String get kg => '$this kg';
          }
          void main() => print('${3.km}, $load');

  - id: same-name-cannot-be-applied
    title: Two imported extensions with one name cannot be applied by that name
    rules: [explicit-application, accessibility]
    source: |
      import 'numbers.dart';
      import 'words.dart';

      void main() {
        print(2.twice);
        print(Helpers(2).twice);
      }
    files:
      numbers.dart: |
        extension Helpers on int {
          int get twice => this * 2;
        }
      words.dart: |
        extension Helpers on String {
          String get twice => this * 2;
        }
    expect:
      diagnostics:
        - at: Helpers(2)
          kind: ambiguous-name

  - id: one-library-cannot-reuse-a-name
    title: Two extensions of one library cannot share a name, though any number may have none
    rules: [extension-names]
    source: |
      extension on bool {}

      extension on double {}

      extension Helpers on int {}

      extension Helpers on String {}

      void main() {}
    expect:
      diagnostics:
        - at: "extension Helpers on int {}\n\nextension Helpers on String"
          kind: name-clash

  - id: deferred-import-hides-extensions
    title: "A deferred import that hides its library's extensions leaves a call to another one"
    rules: [accessibility, deferred-imports]
    source: |
      import 'money.dart' deferred as money hide Priced;

      extension Plain on Object {
        String get label => 'plain';
      }

      void main() async {
        await money.loadLibrary();
        print(new money.Coin.gold().label);
      }
    files:
      money.dart: |
        class Coin {
          Coin.gold();
        }

        extension Priced on Coin {
          String get label => 'priced';
        }
    expect:
      stdout: |
        plain

  - id: deferred-import-with-extension
    title: A deferred import cannot bring an extension
    rules: [deferred-imports]
    source: |
      import 'money.dart' deferred as money;

      void main() {}
    files:
      money.dart: |
        extension Priced on int {
          String get label => 'priced';
        }
    expect:
      diagnostics:
        - at: "import 'money.dart'"
          kind: invalid-directive

  - id: platform-loses-in-any-order
    title: An imported extension beats a platform one that is imported before it
    rules: [platform-loses]
    source: |
      import 'dart:core';

      import 'titles.dart';

      enum Suit { hearts }

      void main() => print(Suit.hearts.name);
    files:
      titles.dart: |
        extension Titles on Enum {
          String get name => 'Title $index';
        }
    expect:
      stdout: |
        Title 0

  - id: type-parameter-named-like-extension
    title: "An extension's type parameter cannot have the extension's name"
    rules: [extension-names]
    source: |
      extension Items<Item> on List<Item> {}

      extension Entry<Entry> on List<Entry> {}

      void main() {}
    expect:
      diagnostics:
        - at: extension Entry<Entry>
          kind: name-clash
