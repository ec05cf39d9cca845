# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-opt-in]
cases:
  - id: use-chooses-between-rivals
    title: Naming one of two conflicting extensions turns only that one on
    rules: [use-required]
    source: |
      import 'distances.dart' use Metric;

      void main() {
        print(3.far);
        print(Imperial(3).far);
      }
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
        3 mi
    desugared: |
      import 'distances.dart';

      void main() {
        print(Metric(3).far);
        print(Imperial(3).far);
      }

  - id: use-list
    title: A use clause turns on each extension that it lists, and a narrower one stays off
    rules: [use-required, use-syntax]
    source: |
      import 'units.dart' use Lengths, Masses;

      void main() => print('${3.far}, ${4.heavy}');
    files:
      units.dart: |
        extension Lengths on num {
          String get far => '$this km';
        }
        extension Masses on num {
          String get heavy => '$this kg';
        }
        extension Nautical on int {
          String get far => '$this nmi';
        }
    expect:
      stdout: |
        3 km, 4 kg
    desugared: |
      import 'units.dart' show Lengths, Masses;

      void main() => print('${3.far}, ${4.heavy}');

  - id: use-omits-an-extension
    title: An extension that the use clause omits does not apply
    rules: [use-required]
    source: |
      import 'units.dart' use Lengths;

      void main() {
        print(3.km);
        print(4.kg);
      }
    files:
      units.dart: |
        extension Lengths on int {
          String get km => '$this km';
        }
        extension Masses on int {
          String get kg => '$this kg';
        }
    expect:
      diagnostics:
        - at: 4.kg
          kind: undefined-member

  - id: use-all-through-export
    title: A star turns on every extension that the import provides, exported ones too
    rules: [use-required]
    source: |
      import 'units.dart' use *;

      void main() => print('${3.km}, ${4.kg}');
    files:
      units.dart: |
        export 'masses.dart';

        extension Lengths on int {
          String get km => '$this km';
        }
      masses.dart: |
        extension Masses on int {
          String get kg => '$this kg';
        }
    expect:
      stdout: |
        3 km, 4 kg
    desugared: |
      import 'units.dart';

      void main() => print('${3.km}, ${4.kg}');

  - id: use-all-covers-one-import
    title: A star does not reach the extensions of another import
    rules: [use-required]
    source: |
      import 'lengths.dart' use *;
      import 'masses.dart';

      void main() {
        print(3.km);
        print(4.kg);
      }
    files:
      lengths.dart: |
        extension Lengths on int {
          String get km => '$this km';
        }
      masses.dart: |
        extension Masses on int {
          String get kg => '$this kg';
        }
    expect:
      diagnostics:
        - at: 4.kg
          kind: undefined-member

  - id: use-both-rivals
    title: Two conflicting extensions that are both turned on are ambiguous
    rules: [use-required, ambiguity]
    source: |
      import 'distances.dart' use *;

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
      diagnostics:
        - at: 3.far
          kind: ambiguous-extension

  - id: use-all-after-hide
    title: A star turns on only what hide leaves
    rules: [use-names, use-syntax]
    source: |
      import 'distances.dart' hide Metric use *;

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
        3 mi
    desugared: |
      import 'distances.dart' hide Metric;

      void main() => print(3.far);

  - id: use-with-prefix-and-show
    title: A use clause follows the prefix, may precede show, and hides no name
    rules: [use-syntax, use-names]
    source: |
      import 'units.dart' as units use Lengths show Lengths, marathon;

      void main() => print(units.marathon.km);
    files:
      units.dart: |
        const marathon = 42;
        extension Lengths on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        42 km
    desugared: |
      import 'units.dart' as units show Lengths, marathon;

      void main() => print(units.marathon.km);

  - id: use-in-one-of-two-imports
    title: One import with use is enough, whatever other imports of the extension say
    rules: [use-required]
    source: |
      import 'units.dart';
      import 'units.dart' as units use Lengths;
      import 'units.dart' as plain;

      void main() => print(3.km);
    files:
      units.dart: |
        extension Lengths on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        3 km
    desugared: |
      import 'units.dart';
      import 'units.dart' as units;
      import 'units.dart' as plain;

      void main() => print(3.km);

  - id: use-is-not-passed-on
    title: A library's use does not turn the extension on for its importers
    rules: [use-required]
    source: |
      import 'trip.dart';

      void main() {
        print(label);
        print(3.km);
      }
    files:
      trip.dart: |
        import 'units.dart' use Lengths;
        export 'units.dart';

        String get label => 42.km;
      units.dart: |
        extension Lengths on int {
          String get km => '$this km';
        }
    expect:
      diagnostics:
        - at: 3.km
          kind: undefined-member

  - id: use-names-a-class
    title: A use clause cannot name a class
    rules: [use-names]
    source: |
      import 'trip.dart' use Trip;

      void main() {}
    files:
      trip.dart: |
        class Trip {}
    expect:
      diagnostics:
        - at: use Trip
          kind: undefined-name

  - id: use-names-a-hidden-extension
    title: A use clause cannot name an extension that the import hides
    rules: [use-names]
    source: |
      import 'units.dart' hide Lengths use Lengths;

      void main() {}
    files:
      units.dart: |
        extension Lengths on int {
          String get km => '$this km';
        }
    expect:
      diagnostics:
        - at: use Lengths
          kind: undefined-name

  - id: use-on-export
    title: An export cannot have a use clause
    rules: [use-syntax]
    control: The clause is no more legal on an export than it is today.
    source: |
      export 'units.dart' use Lengths;

      void main() {}
    files:
      units.dart: |
        extension Lengths on int {
          String get km => '$this km';
        }
    expect:
      diagnostics:
        - at: use Lengths
          kind: syntax

  - id: use-as-identifier
    title: The word use can be a prefix and the name of an extension
    rules: [use-syntax]
    source: |
      import 'units.dart' as use use use;

      void main() => print('${3.km}, ${use.use(4).km}');
    files:
      units.dart: |
        extension use on int {
          String get km => '$this km';
        }
    expect:
      stdout: |
        3 km, 4 km
    desugared: |
      import 'units.dart' as use;

      void main() => print('${3.km}, ${use.use(4).km}');

  - id: use-not-needed-by-name
    title: Explicit applications and static members work without use
    rules: [use-not-needed]
    control: Only implicit accesses need use.
    source: |
      import 'units.dart';

      void main() {
        print(Lengths(3).km);
        print(Lengths.symbol);
      }
    files:
      units.dart: |
        extension Lengths on int {
          static const symbol = 'km';
          String get km => '$this $symbol';
        }
    expect:
      stdout: |
        3 km
        km
    desugared: |
      import 'units.dart';

      void main() {
        print(Lengths(3).km);
        print(Lengths.symbol);
      }

  - id: use-not-needed-for-core
    title: A platform extension applies without use, unrivalled by an imported one that is off
    rules: [use-not-needed-for-platform]
    source: |
      import 'naming.dart';

      enum Suit { hearts }
      void main() => print(Suit.hearts.name);
    files:
      naming.dart: |
        extension Naming on Enum {
          String get name => 'imported';
        }
    expect:
      stdout: |
        hearts
    desugared: |
      import 'naming.dart' hide Naming;

      enum Suit { hearts }
      void main() => print(Suit.hearts.name);

  - id: use-limits-extension-wins
    title: Where extensions win, only one that is turned on overrides an instance member
    rules: [use-required, extension-first]
    needs: [extension-wins]
    source: |
      import 'overrides.dart' use NoTrim;

      void main() {
        print('[${' a '.trim()}]');
        print('abc'.length);
      }
    files:
      overrides.dart: |
        extension NoTrim on String {
          String trim() => this;
        }
        extension NoLength on String {
          int get length => 0;
        }
    expect:
      stdout: |
        [ a ]
        3
    desugared: |
      import 'overrides.dart';

      void main() {
        print('[${NoTrim(' a ').trim()}]');
        print('abc'.length);
      }
