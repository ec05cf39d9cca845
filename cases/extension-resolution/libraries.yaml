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
