# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: imported-with-prefix
    title: An extension imported with a prefix injects, also into a prefixed class
    rules: [accessibility]
    source: |
      import 'component.dart' as ui;
      import 'generated.dart' as generated;

      void main() => print(ui.Banner.template());
    files:
      component.dart: |
        class Banner {}
      generated.dart: |
        import 'component.dart';

        extension BannerTemplate on Banner {
          static String template() => '<banner>';
        }
    expect:
      stdout: |
        <banner>
    desugared: |
      import 'component.dart' as ui;
      import 'generated.dart' as generated;

      void main() => print(generated.BannerTemplate.template());

  - id: hide-settles-conflict
    title: Hiding one of two extensions leaves the other to inject
    rules: [accessibility, two-candidates]
    source: |
      import 'english.dart' hide English;
      import 'french.dart';

      void main() => print(String.greeting);
    files:
      english.dart: |
        extension English on String {
          static const greeting = 'hello';
        }
      french.dart: |
        extension French on String {
          static const greeting = 'bonjour';
        }
    expect:
      stdout: |
        bonjour
    desugared: |
      import 'english.dart' hide English;
      import 'french.dart';

      void main() => print(French.greeting);

  - id: local-against-imported
    title: A library's own extension has no precedence over an imported one
    rules: [two-candidates]
    source: |
      import 'theirs.dart';

      extension Ours on bool {
        static const yes = true;
      }

      void main() {
        print(bool.yes);
      }
    files:
      theirs.dart: |
        extension Theirs on bool {
          static const yes = true;
        }
    expect:
      diagnostics:
        - at: bool.yes
          kind: ambiguous-extension

  - id: show-class-only
    title: Showing a class does not bring the extensions beside it
    rules: [accessibility]
    source: |
      import 'money.dart' show Money, Zero;

      void main() {
        print(Money.zero);
        print(Money.one);
      }
    files:
      money.dart: |
        class Money {}

        extension Zero on Money {
          static const zero = 0;
        }

        extension One on Money {
          static const one = 1;
        }
    expect:
      diagnostics:
        - at: Money.one
          kind: undefined-member

  - id: same-extension-twice
    title: One extension that arrives by two imports is one candidate
    rules: [accessibility]
    source: |
      import 'limits.dart';
      import 'umbrella.dart';

      void main() => print(int.byteMax);
    files:
      limits.dart: |
        extension Limits on int {
          static const byteMax = 255;
        }
      umbrella.dart: |
        export 'limits.dart';
    expect:
      stdout: |
        255
    desugared: |
      import 'limits.dart';
      import 'umbrella.dart';

      void main() => print(Limits.byteMax);

  - id: unnamed-stays-in-library
    title: An unnamed extension injects in its own library only
    rules: [accessibility]
    source: |
      import 'queue.dart';

      void main() {
        print(capacityInside());
        print(Jobs.capacity);
      }
    files:
      queue.dart: |
        class Jobs {}

        extension on Jobs {
          static const capacity = 4;
        }

        int capacityInside() => Jobs.capacity;
    expect:
      diagnostics:
        - at: Jobs.capacity
          kind: undefined-member

  - id: private-static-hides-nothing
    title: Another library's private static neither hides nor rivals an injected one
    rules: [accessibility, own-member-wins]
    source: |
      import 'cipher.dart';

      extension Local on Cipher {
        static const _key = 'local';
      }

      void main() => print([Cipher._key, Cipher.key]);
    files:
      cipher.dart: |
        class Cipher {
          static const _key = 'class';
          static const key = _key;
        }

        extension Remote on Cipher {
          static const _key = 'remote';
        }
    expect:
      stdout: |
        [local, class]
    desugared: |
      import 'cipher.dart';

      extension Local on Cipher {
        static const _key = 'local';
      }

      void main() => print([Local._key, Cipher.key]);

  - id: shadowed-extension-name
    title: An extension injects even where its name is shadowed
    rules: [accessibility]
    source: |
      class Dice {}

      extension E on Dice {
        static int get faces => 6;
      }

      String roll<E>() => '$E ${Dice.faces}';

      void main() => print(roll<bool>());
    expect:
      stdout: |
        bool 6
    desugared: |
      class Dice {}

      extension Fresh on Dice {
        static int get faces => 6;
      }

      String roll<E>() => '$E ${Fresh.faces}';

      void main() => print(roll<bool>());
