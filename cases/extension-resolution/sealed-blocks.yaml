# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [sealed-blocks-extensions]
cases:
  - id: blocked-class-allows-explicit-application
    title: An explicit application works on a final class
    rules: [closed-class-limits]
    control: Only implicit accesses are blocked.
    source: |
      import 'key.dart';

      extension Labels on Key {
        String get label => 'label $id';
      }
      void main() => print(Labels(Key()).label);
    files:
      key.dart: |
        final class Key {
          final int id = 7;
        }
    expect:
      stdout: |
        label 7
    desugared: |
      import 'key.dart';

      extension Labels on Key {
        String get label => 'label $id';
      }
      void main() => print(Labels(Key()).label);

  - id: blocked-only-outside-own-library
    title: An extension from the class's own library applies only there
    rules: [closed-class-blocks, closed-class-limits]
    source: |
      import 'key.dart';

      void main() {
        print(inside);
        print(Key().label);
      }
    files:
      key.dart: |
        final class Key {}
        extension Labels on Key {
          String get label => 'label';
        }
        String get inside => Key().label;
    expect:
      diagnostics:
        - at: Key().label
          kind: extension-blocked

  - id: blocked-not-in-own-library
    title: A library may use an imported extension on its own sealed class
    rules: [closed-class-limits]
    control: The library that can add members is the one that makes the call.
    source: |
      import 'quoting.dart';

      sealed class Token {
        String toString() => 'token';
      }
      final class Word extends Token {}
      void main() => print('${Word().quoted} ${(Word() as Token).quoted}');
    files:
      quoting.dart: |
        extension Quoting on Object {
          String get quoted => '<$this>';
        }
    expect:
      stdout: |
        <token> <token>
    desugared: |
      import 'quoting.dart';

      sealed class Token {
        String toString() => 'token';
      }
      final class Word extends Token {}
      void main() => print('${Word().quoted} ${(Word() as Token).quoted}');

  - id: blocked-not-for-other-modifiers
    title: Base classes, interface classes and enums stay open to extensions
    rules: [closed-class-limits]
    control: Only sealed and final classes block.
    source: |
      import 'types.dart';

      extension Typed<T> on T {
        Type get type => T;
      }
      void main() => print('${Engine().type} ${Port().type} ${Mode.fast.type}');
    files:
      types.dart: |
        base class Engine {}
        interface class Port {}
        enum Mode { fast }
    expect:
      stdout: |
        Engine Port Mode
    desugared: |
      import 'types.dart';

      extension Typed<T> on T {
        Type get type => T;
      }
      void main() => print('${Engine().type} ${Port().type} ${Mode.fast.type}');

  - id: blocked-not-for-open-relatives
    title: Only the sealed class blocks, not its open supertype or subtype
    rules: [closed-class-through-type]
    source: |
      import 'nodes.dart';

      extension Sizes on Node {
        int get size => 1;
      }
      int ofSupertype(Node node) => node.size;
      int ofSealed(Tree tree) => tree.size;
      int ofSubtype(Leaf leaf) => leaf.size;
      void main() {}
    files:
      nodes.dart: |
        class Node {}
        sealed class Tree extends Node {}
        class Leaf extends Tree {}
    expect:
      diagnostics:
        - at: tree.size
          kind: extension-blocked

  - id: blocked-through-nullable-type
    title: A nullable final class blocks too
    rules: [closed-class-through-type]
    source: |
      import 'key.dart';

      extension Presence on Object? {
        bool get isPresent => this != null;
      }
      bool has(Key? key) => key.isPresent;
      void main() {}
    files:
      key.dart: |
        final class Key {}
    expect:
      diagnostics:
        - at: key.isPresent
          kind: extension-blocked

  - id: blocked-through-bound
    title: A type variable that a final class bounds blocks too
    rules: [closed-class-through-type]
    source: |
      import 'key.dart';

      extension Labels on Key {
        String get label => 'label';
      }
      String labelOf<K extends Key>(K key) => key.label;
      void main() {}
    files:
      key.dart: |
        final class Key {}
    expect:
      diagnostics:
        - at: key.label
          kind: extension-blocked

  - id: blocked-through-alias
    title: A local alias does not lift the block
    rules: [closed-class-through-type]
    source: |
      import 'key.dart';

      typedef MyKey = Key;
      extension Labels on MyKey {
        String get label => 'label';
      }
      String labelOf(MyKey key) => key.label;
      void main() {}
    files:
      key.dart: |
        final class Key {}
    expect:
      diagnostics:
        - at: key.label
          kind: extension-blocked

  - id: blocked-not-as-type-argument
    title: A final class as a type argument does not block
    rules: [closed-class-through-type]
    control: The receiver is a list.
    source: |
      import 'key.dart';

      extension Rings on List<Key> {
        String get ring => 'ring of $length';
      }
      void main() => print([Key(), Key()].ring);
    files:
      key.dart: |
        final class Key {}
    expect:
      stdout: |
        ring of 2
    desugared: |
      import 'key.dart';

      extension Rings on List<Key> {
        String get ring => 'ring of $length';
      }
      void main() => print([Key(), Key()].ring);

  - id: blocked-in-every-form
    title: Operators, assignments and object patterns are blocked like method calls
    rules: [closed-class-blocks]
    source: |
      import 'key.dart';

      extension Extras on Key {
        int operator +(int other) => other;
        int get size => 1;
        set size(int value) {}
      }
      void handle(Key key) {
        print(key + 1);
        key.size = 2;
        if (key case Key(size: 1)) print('small');
      }
      void main() {}
    files:
      key.dart: |
        final class Key {}
    expect:
      diagnostics:
        - at: key + 1
          kind: extension-blocked
        - at: key.size = 2
          kind: extension-blocked
        - at: 'Key(size: 1)'
          kind: extension-blocked

  - id: blocked-implicit-this
    title: Inside an extension on a final class, a bare name reaches its own members but not another extension's
    rules: [closed-class-blocks, lexical-first]
    source: |
      import 'key.dart';

      extension Labels on Key {
        String get label => 'label';
        String get own => label;
      }
      extension Reports on Key {
        String get foreign => label;
      }
      void main() {}
    files:
      key.dart: |
        final class Key {}
    expect:
      diagnostics:
        - at: foreign => label
          kind: extension-blocked

  - id: overloaded-call-is-blocked
    title: A call that overloading settles is blocked like any other
    rules: [closed-class-blocks, overload-by-arguments]
    needs: [extension-overloading]
    source: |
      import 'token.dart';

      extension ByIndex on Object {
        void mark(int index) {}
      }

      extension ByName on Object {
        void mark(String name) {}
      }

      void main() {
        Object().mark(1);
        Token().mark(1);
      }
    files:
      token.dart: |
        final class Token {}
    expect:
      diagnostics:
        - at: Token().mark(1)
          kind: extension-blocked
