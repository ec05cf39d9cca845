# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: subtype-on-type-wins
    title: The extension on the narrower type wins, in either order of declaration
    rules: [specificity]
    source: |
      extension OnList on List<Object> {
        String get kind => 'list';
      }
      extension OnIterable on Iterable<Object> {
        String get kind => 'iterable';
      }
      extension OnSet on Set<Object> {
        String get kind => 'set';
      }
      void main() {
        print([1].kind);
        print({1}.kind);
        print({1: 2}.keys.kind);
      }
    expect:
      stdout: |
        list
        set
        iterable

  - id: instantiated-on-type-wins
    title: A generic extension wins where its instantiated on-type is narrower
    rules: [specificity]
    source: |
      class Box<T> {}
      extension Generic<T> on Box<T> {
        String get kind => 'generic $T';
      }
      extension Numeric on Box<num> {
        String get kind => 'numeric';
      }
      void main() => print(Box<int>().kind);
    expect:
      stdout: |
        generic int

  - id: tie-goes-to-concrete-on-type
    title: With equal instantiated on-types, the one written without a type parameter wins
    rules: [specificity]
    source: |
      class Box<T> {}
      extension Generic<T> on Box<T> {
        String get kind => 'generic';
      }
      extension Numeric on Box<num> {
        String get kind => 'numeric';
      }
      void main() => print(Box<num>().kind);
    expect:
      stdout: |
        numeric

  - id: tie-goes-to-tighter-bound
    title: With equal instantiated on-types, the tighter bound wins
    rules: [specificity]
    source: |
      extension Loose<T extends Object> on T {
        String get kind => 'loose';
      }
      extension Tight<T extends num> on T {
        String get kind => 'tight';
      }
      void main() {
        print(1.kind);
        print('a'.kind);
      }
    expect:
      stdout: |
        tight
        loose

  - id: type-variable-beats-supertype
    title: An extension on a bare type variable beats one on a proper supertype of the receiver
    rules: [specificity]
    source: |
      extension Anything<T> on T {
        String get kind => 'anything';
      }
      extension Numeric on num {
        String get kind => 'numeric';
      }
      void main() {
        print(1.kind);
        print((1 as num).kind);
      }
    expect:
      stdout: |
        anything
        numeric

  - id: unrelated-on-types
    title: Extensions on two unrelated supertypes are ambiguous
    rules: [ambiguity]
    source: |
      class Reader {}
      class Writer {}
      class Pipe implements Reader, Writer {}
      extension OnReader on Reader {
        String close() => 'reader';
      }
      extension OnWriter on Writer {
        String close() => 'writer';
      }
      void main() => print(Pipe().close());
    expect:
      diagnostics:
        - at: Pipe().close()
          kind: ambiguous-extension

  - id: third-extension-settles-two
    title: An extension that is narrower than two ambiguous ones wins
    rules: [specificity]
    source: |
      class Reader {}
      class Writer {}
      class Pipe implements Reader, Writer {}
      extension OnReader on Reader {
        String close() => 'reader';
      }
      extension OnWriter on Writer {
        String close() => 'writer';
      }
      extension OnPipe on Pipe {
        String close() => 'pipe';
      }
      void main() => print(Pipe().close());
    expect:
      stdout: |
        pipe

  - id: winner-must-beat-every-rival
    title: An extension that beats one rival but not another does not win
    rules: [ambiguity]
    source: |
      extension OnObject on Object {
        String get kind => 'object';
      }
      extension OnNumList on List<num> {
        String get kind => 'list of num';
      }
      extension OnIntIterable on Iterable<int> {
        String get kind => 'iterable of int';
      }
      void main() => print(<int>[].kind);
    expect:
      diagnostics:
        - at: <int>[].kind
          kind: ambiguous-extension

  - id: equal-bounds-stay-ambiguous
    title: A bounded type parameter ties with its bound written out
    rules: [ambiguity]
    source: |
      extension Bounded<T extends num> on List<T> {
        String get kind => 'bounded';
      }
      extension Plain on List<num> {
        String get kind => 'plain';
      }
      void main() {
        print(<int>[].kind);
        print(<num>[].kind);
      }
    expect:
      diagnostics:
        - at: <num>[].kind
          kind: ambiguous-extension

  - id: ambiguity-needs-a-use
    title: Conflicting extensions may be declared, and used explicitly or for other members
    rules: [ambiguity, explicit-application]
    source: |
      extension Metric on int {
        String get distance => '$this km';
        String get mass => '$this kg';
      }
      extension Imperial on int {
        String get distance => '$this mi';
      }
      void main() {
        print(Metric(5).distance);
        print(Imperial(5).distance);
        print(5.mass);
      }
    expect:
      stdout: |
        5 km
        5 mi
        5 kg

  - id: instance-member-hides-ambiguity
    title: Extensions that would be ambiguous do not matter where an instance member exists
    rules: [instance-wins, ambiguity]
    source: |
      class Door {
        String open() => 'instance';
      }
      extension Pushing on Door {
        String open() => 'push';
      }
      extension Pulling on Door {
        String open() => 'pull';
      }
      void main() => print(Door().open());
    expect:
      stdout: |
        instance
    under:
      extension-wins:
        title: Ambiguous extensions do not fall back to the instance member
        rules: [extension-first-ambiguity]
        diagnostics:
          - at: Door().open()
            kind: ambiguous-extension

  - id: getter-and-setter-in-rival-extensions
    title: A getter in one extension and a setter in an equally specific one are ambiguous
    rules: [ambiguity, base-name]
    source: |
      class Lamp {}
      extension Reading on Lamp {
        int get power => 1;
      }
      extension Writing on Lamp {
        set power(int value) {}
      }
      void main() => print(Lamp().power);
    expect:
      diagnostics:
        - at: Lamp().power
          kind: ambiguous-extension

  - id: narrower-getter-hides-wider-setter
    title: The winning extension must itself have the setter
    rules: [base-name, specificity]
    source: |
      class Device {}
      class Lamp extends Device {}
      extension Wide on Device {
        int get power => 1;
        set power(int value) {}
      }
      extension Narrow on Lamp {
        int get power => 2;
      }
      void main() {
        Device().power = 3;
        Lamp().power = 4;
      }
    expect:
      diagnostics:
        - at: Lamp().power = 4
          kind: undefined-member

  - id: static-member-does-not-compete
    title: A static member of a narrower extension is no candidate
    rules: [applicability]
    source: |
      extension OnNum on num {
        String get unit => 'instance member';
      }
      extension OnInt on int {
        static String get unit => 'static member';
      }
      void main() {
        print(1.unit);
        print(OnInt.unit);
      }
    expect:
      stdout: |
        instance member
        static member

  - id: platform-extension-loses
    title: A program's extension on Object beats a narrower platform extension
    rules: [platform-loses]
    source: |
      enum Suit { hearts }
      extension Naming on Object {
        String get name => 'mine';
      }
      void main() {
        print(Suit.hearts.name);
        print(EnumName(Suit.hearts).name);
      }
    expect:
      stdout: |
        mine
        hearts

  - id: instance-member-beats-platform-extension
    title: An enum's own name field beats the platform's name extension
    rules: [instance-wins]
    source: |
      enum Planet {
        earth('Terra');

        final String name;
        const Planet(this.name);
      }
      void main() => print(Planet.earth.name);
    expect:
      stdout: |
        Terra
    under:
      extension-wins:
        title: A platform extension captures a program's own member
        rules: [extension-first]
        stdout: |
          earth
        desugared: |
          enum Planet {
            earth('Terra');

            final String name;
            const Planet(this.name);
          }
          void main() => print(EnumName(Planet.earth).name);
      extension-clash-error:
        title: A platform extension clashes with a program's own member
        rules: [clash-at-use]
        diagnostics:
          - at: Planet.earth.name
            kind: extension-clash
