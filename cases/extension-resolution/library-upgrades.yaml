# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: before-the-member-is-added
    title: A client's extension serves a call while the library lacks the member
    rules: [rebinding]
    source: |
      import 'user.dart';

      extension Display on User {
        String get fullName => '$first $last';
      }
      void main() => print(User('Ada', 'King').fullName);
    files:
      user.dart: |
        final class User {
          final String first, last;
          User(this.first, this.last);
        }
    expect:
      stdout: |
        Ada King
    under:
      sealed-blocks-extensions:
        title: The call that a new member could capture is refused from the start
        rules: [closed-class-blocks]
        diagnostics:
          - at: User('Ada', 'King').fullName
            kind: extension-blocked

  - id: after-the-member-is-added
    title: The same client silently calls the member that the library has added
    rules: [rebinding]
    source: |
      import 'user.dart';

      extension Display on User {
        String get fullName => '$first $last';
      }
      void main() => print(User('Ada', 'King').fullName);
    files:
      user.dart: |
        final class User {
          final String first, last;
          User(this.first, this.last);
          String get fullName => '$last, $first';
        }
    expect:
      stdout: |
        King, Ada
    under:
      extension-wins:
        title: The client keeps its own member after the upgrade
        rules: [extension-first]
        stdout: |
          Ada King
        desugared: |
          import 'user.dart';

          extension Display on User {
            String get fullName => '$first $last';
          }
          void main() => print(Display(User('Ada', 'King')).fullName);
      extension-clash-error:
        title: The upgrade stops the client from compiling
        rules: [clash-at-declaration, clash-at-use]
        diagnostics:
          - at: String get fullName
            kind: extension-clash
          - at: User('Ada', 'King').fullName
            kind: extension-clash
      sealed-blocks-extensions:
        title: A call that resolves to the instance member is not blocked
        rules: [closed-class-blocks]
        control: No extension is chosen.
        stdout: |
          King, Ada
        desugared: |
          import 'user.dart';

          extension Display on User {
            String get fullName => '$first $last';
          }
          void main() => print(User('Ada', 'King').fullName);

  - id: explicit-call-survives-the-upgrade
    title: An explicit application is not rebound by an added member
    rules: [rebinding, explicit-application]
    source: |
      import 'deck.dart';

      extension Slicing on Cards {
        String slice(int start, int end) => 'from $start to $end';
      }
      void main() {
        print(Slicing(Deck()).slice(1, 3));
      }
    files:
      deck.dart: |
        class Cards {}
        class Deck extends Cards {
          String slice(int start, int count) => '$count from $start';
        }
    expect:
      stdout: |
        from 1 to 3
    under:
      extension-clash-error:
        title: An explicit application does not clash with the receiver's member
        rules: [clash-limits]
        control: Only implicit accesses clash.
        stdout: |
          from 1 to 3
        desugared: |
          import 'deck.dart';

          extension Slicing on Cards {
            String slice(int start, int end) => 'from $start to $end';
          }
          void main() {
            print(Slicing(Deck()).slice(1, 3));
          }

  - id: subclass-member-captures-the-call
    title: A member added to a subclass captures the calls on that static type only
    rules: [rebinding, static-type]
    source: |
      class Cards {}
      class Deck extends Cards {
        String slice() => 'deck';
      }
      extension Slicing on Cards {
        String slice() => 'extension';
      }
      void main() {
        Deck deck = Deck();
        Cards cards = deck;
        print(cards.slice());
        print(deck.slice());
      }
    expect:
      stdout: |
        extension
        deck
    under:
      extension-wins:
        title: An extension on the superclass beats the subclass's own member
        rules: [extension-first]
        stdout: |
          extension
          extension
        desugared: |
          class Cards {}
          class Deck extends Cards {
            String slice() => 'deck';
          }
          extension Slicing on Cards {
            String slice() => 'extension';
          }
          void main() {
            Deck deck = Deck();
            Cards cards = deck;
            print(cards.slice());
            print(Slicing(deck).slice());
          }
      extension-clash-error:
        title: Only the call that both could serve is an error
        rules: [clash-at-use]
        diagnostics:
          - at: deck.slice()
            kind: extension-clash

  - id: added-member-breaks-the-types
    title: An added member of another type turns a working call into an error
    rules: [rebinding]
    source: |
      import 'color.dart';

      extension Hex on Color {
        String get code => '#ff0000';
      }
      void main() {
        String text = Color().code;
        print(text);
      }
    files:
      color.dart: |
        class Color {
          int get code => 0xff0000;
        }
    expect:
      diagnostics:
        - at: String text = Color().code
          kind: type-mismatch

  - id: added-extension-breaks-the-client
    title: A library that adds an extension makes its client's own one ambiguous
    rules: [ambiguity, accessibility]
    source: |
      import 'numbers.dart';

      extension MyHex on int {
        String get hex => 'mine';
      }
      void main() => print(answer.hex);
    files:
      numbers.dart: |
        const answer = 42;
        extension TheirHex on int {
          String get hex => 'theirs';
        }
    expect:
      diagnostics:
        - at: answer.hex
          kind: ambiguous-extension
    under:
      extension-opt-in:
        title: An extension that was not asked for does not compete
        rules: [use-required, use-not-needed]
        stdout: |
          mine
        desugared: |
          import 'numbers.dart' hide TheirHex;

          extension MyHex on int {
            String get hex => 'mine';
          }
          void main() => print(answer.hex);
