# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-overrides]
cases:
  - id: override-member-wins
    title: Only the extension members marked override beat the instance member
    rules: [override-member-wins]
    source: |
      class Door {
        String open() => 'own';
        String close() => 'own';
      }
      extension Alarmed on Door {
        override String open() => 'extension';
        String close() => 'extension';
      }
      void main() => print([Door().open(), Door().close()]);
    expect:
      stdout: |
        [extension, own]
    desugared: |
      class Door {
        String open() => 'own';
        String close() => 'own';
      }
      extension Alarmed on Door {
        String open() => 'extension';
        String close() => 'extension';
      }
      void main() => print([Alarmed(Door()).open(), Door().close()]);

  - id: override-forms
    title: An override member wins for reads, writes, operators, indexes and tear-offs
    rules: [override-member-wins]
    source: |
      class Dial {
        int level = 0;
        String operator +(int step) => 'own';
        String operator [](int index) => 'own';
        String turn() => 'own';
      }
      extension Muted on Dial {
        override int get level => 5;
        override set level(int value) => print('set $value');
        override String operator +(int step) => 'plus';
        override String operator [](int index) => 'index';
        override String turn() => 'turn';
      }
      void main() {
        final dial = Dial();
        dial.level += 1;
        final turn = dial.turn;
        print([dial + 1, dial[0], turn()]);
      }
    expect:
      stdout: |
        set 6
        [plus, index, turn]
    desugared: |
      class Dial {
        int level = 0;
        String operator +(int step) => 'own';
        String operator [](int index) => 'own';
        String turn() => 'own';
      }
      extension Muted on Dial {
        int get level => 5;
        set level(int value) => print('set $value');
        String operator +(int step) => 'plus';
        String operator [](int index) => 'index';
        String turn() => 'turn';
      }
      void main() {
        final dial = Dial();
        Muted(dial).level += 1;
        final turn = Muted(dial).turn;
        print([Muted(dial) + 1, Muted(dial)[0], turn()]);
      }

  - id: override-in-cascade-and-pattern
    title: An override member wins after ?. and .., and in an object pattern
    rules: [override-member-wins]
    source: |
      extension Trimmed on String {
        override int get length => trim().codeUnits.length;
        override void toUpperCase() => print('refused');
      }
      void show(String? text) {
        print(text?.length);
        text?..toUpperCase();
        if (text case String(:final length)) print(length);
      }
      void main() => show(' ab ');
    expect:
      stdout: |
        2
        refused
        2
    desugared: |
      extension Trimmed on String {
        int get length => trim().codeUnits.length;
        void toUpperCase() => print('refused');
      }
      void show(String? text) {
        print(Trimmed(text)?.length);
        if (text != null) Trimmed(text).toUpperCase();
        if (text != null) print(Trimmed(text).length);
      }
      void main() => show(' ab ');

  - id: override-is-static
    title: An override member is not seen through a supertype, dynamic or super
    rules: [override-is-static]
    source: |
      class Sensor { String read() => 'own'; }
      class Probe extends Sensor { String viaSuper() => super.read(); }
      extension Faked on Probe { override String read() => 'extension'; }
      void main() {
        final probe = Probe();
        print([probe.read(), (probe as Sensor).read()]);
        print([(probe as dynamic).read(), probe.viaSuper()]);
      }
    expect:
      stdout: |
        [extension, own]
        [own, own]
    desugared: |
      class Sensor { String read() => 'own'; }
      class Probe extends Sensor { String viaSuper() => super.read(); }
      extension Faked on Probe { String read() => 'extension'; }
      void main() {
        final probe = Probe();
        print([Faked(probe).read(), (probe as Sensor).read()]);
        print([(probe as dynamic).read(), probe.viaSuper()]);
      }

  - id: override-and-bare-names
    title: A bare name that the class declares stays its own, while this.m takes the override member
    rules: [override-is-static]
    source: |
      class Sensor {
        String read() => 'own';
        List<String> both() => [read(), this.read()];
      }
      extension Faked on Sensor { override String read() => 'extension'; }
      void main() => print(Sensor().both());
    expect:
      stdout: |
        [own, extension]
    desugared: |
      class Sensor {
        String read() => 'own';
        List<String> both() => [read(), Faked(this).read()];
      }
      extension Faked on Sensor { String read() => 'extension'; }
      void main() => print(Sensor().both());

  - id: override-is-not-promoted
    title: A private field is not promoted through the override getter that hides it
    rules: [override-member-wins]
    source: |
      class Cell { final int? _value = 1, _other = 1; }
      extension Fickle on Cell { override int? get _value => null; }
      void show(Cell cell) {
        if (cell._other != null) print(cell._other.isEven);
        if (cell._value != null) print(cell._value.isEven);
      }
      void main() {}
    expect:
      diagnostics:
        - at: "_value.isEven"
          kind: nullable-receiver

  - id: override-has-its-own-signature
    title: A call is checked against the override member, which need not match the instance member
    rules: [override-is-static]
    source: |
      class Clock { int now(int zone) => 0; }
      extension Readable on Clock { override String now() => 'noon'; }
      void main() {
        String text = Clock().now();
        Clock().now(1);
      }
    expect:
      diagnostics:
        - at: now(1)
          kind: argument-mismatch

  - id: override-guards-against-upgrade
    title: An override member needs nothing to override, and stays chosen where a subtype has the name
    rules: [override-member-wins]
    source: |
      class Queue {}
      class NewerQueue extends Queue { String peek() => 'added later'; }
      extension Peeking on Queue { override String peek() => 'extension'; }
      void main() => print([Queue().peek(), NewerQueue().peek()]);
    expect:
      stdout: |
        [extension, extension]
    desugared: |
      class Queue {}
      class NewerQueue extends Queue { String peek() => 'added later'; }
      extension Peeking on Queue { String peek() => 'extension'; }
      void main() => print([Queue().peek(), Peeking(NewerQueue()).peek()]);

  - id: override-getter-hides-setter
    title: An override getter hides the instance setter of its name
    rules: [override-member-wins]
    source: |
      class Safe { int code = 0; }
      extension Locked on Safe { override int get code => -1; }
      void main() {
        print(Safe().code);
        Safe().code = 1;
      }
    expect:
      diagnostics:
        - at: Safe().code = 1
          kind: undefined-member

  - id: override-specificity
    title: The most specific override member wins, even over a more specific plain one
    rules: [override-specificity]
    source: |
      extension OfNum on num { override String abs() => 'num'; }
      extension OfInt on int { override String abs() => 'int'; }
      extension OfDouble on double { String abs() => 'double'; }
      void main() => print([1.abs(), 1.5.abs()]);
    expect:
      stdout: |
        [int, num]
    desugared: |
      extension OfNum on num { String abs() => 'num'; }
      extension OfInt on int { String abs() => 'int'; }
      extension OfDouble on double { String abs() => 'double'; }
      void main() => print([OfInt(1).abs(), OfNum(1.5).abs()]);

  - id: override-ambiguity
    title: Two equally specific override members are ambiguous, and the instance member does not step in
    rules: [override-specificity]
    source: |
      extension Up on double { override int round() => ceil(); }
      extension Down on double { override int round() => floor(); }
      void main() {
        Up(1.5).round();
        1.5.round();
      }
    expect:
      diagnostics:
        - at: "1.5.round()"
          kind: ambiguous-extension

  - id: override-needs-the-extension
    title: An override member wins only where its extension is accessible
    rules: [override-is-static]
    source: |
      import 'loud.dart' hide Loud;
      void main() => print(['a'.trim(), inLibrary()]);
    files:
      loud.dart: |
        extension Loud on String { override String trim() => toUpperCase(); }
        String inLibrary() => 'a'.trim();
    expect:
      stdout: |
        [a, A]
    desugared:
      source: |
        import 'loud.dart' hide Loud;
        void main() => print(['a'.trim(), inLibrary()]);
      files:
        loud.dart: |
          extension Loud on String { String trim() => toUpperCase(); }
          String inLibrary() => Loud('a').trim();

  - id: override-of-object-member
    title: An override member still cannot have the name of a member of Object
    rules: [override-modifier]
    source: |
      extension Pretty on int {
        override int abs() => 0;
        override String toString() => 'pretty';
      }
      void main() {}
    expect:
      diagnostics:
        - at: String toString()
          kind: reserved-member

  - id: override-on-static
    title: A static member cannot be marked override
    rules: [override-modifier]
    source: |
      extension Good on int { override int abs() => 0; }
      void main() {}
      extension Bad on int { override static int parse() => 0; }
    expect:
      diagnostics:
        - at: override static
          kind: syntax

  - id: override-in-class
    title: A member of a class cannot be marked override
    rules: [override-modifier]
    source: |
      extension Good on int { override int abs() => 0; }
      void main() {}
      class Bad { override String toString() => 'bad'; }
    expect:
      diagnostics:
        - at: override String toString
          kind: syntax

  - id: override-annotation-is-not-the-modifier
    title: The annotation does nothing, and a member may still be named override
    rules: [override-modifier]
    control: The program does not use the modifier.
    source: |
      extension Noted on int {
        @override
        int abs() => 0;
      }
      extension Named on int { override() => 'a method'; }
      void main() => print([(-4).abs(), 1.override()]);
    expect:
      stdout: |
        [4, a method]
    desugared: |
      extension Noted on int {
        @override
        int abs() => 0;
      }
      extension Named on int { override() => 'a method'; }
      void main() => print([(-4).abs(), 1.override()]);

  - id: override-reaches-sealed
    title: Where sealed classes block extensions, an override member still applies
    rules: [override-combines]
    needs: [sealed-blocks-extensions]
    source: |
      import 'token.dart';
      extension Helpers on Token {
        override String marked() => '';
        String plain() => '';
      }
      void main() {
        Token().marked();
        Token().plain();
      }
    files:
      token.dart: |
        final class Token {}
    expect:
      diagnostics:
        - at: Token().plain()
          kind: extension-blocked
