# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: own-member-before-instance-member
    title: Inside an extension, a bare name means its own member and this.name the instance member
    rules: [lexical-first]
    source: |
      class Pet {
        String get name => 'instance';
      }
      extension Greeting on Pet {
        String get name => 'extension';
        String greet() => '$name ${this.name}';
      }
      void main() => print(Pet().greet());
    expect:
      stdout: |
        extension instance
    under:
      extension-wins:
        title: Inside an extension, this.name means the extension's member too
        rules: [extension-first]
        stdout: |
          extension extension
        desugared: |
          class Pet {
            String get name => 'instance';
          }
          extension Greeting on Pet {
            String get name => 'extension';
            String greet() => '$name ${Greeting(this).name}';
          }
          void main() => print(Pet().greet());

  - id: top-level-before-instance-member
    title: Inside an extension, a top-level name beats a member of the on-type
    rules: [lexical-first]
    source: |
      const length = 99;
      extension Sizes on String {
        String get sizes => '$length ${this.length}';
      }
      void main() => print('abc'.sizes);
    expect:
      stdout: |
        99 3

  - id: own-member-before-narrower-extension
    title: A bare name stays in its extension although a narrower one fits the receiver
    rules: [lexical-first]
    source: |
      extension Wide on num {
        String get kind => 'wide';
        String get bare => kind;
      }
      extension Narrow on int {
        String get kind => 'narrow';
      }
      void main() {
        print(1.kind);
        print(1.bare);
      }
    expect:
      stdout: |
        narrow
        wide

  - id: bare-name-reaches-another-extension
    title: An undeclared bare name in a class or an extension can reach an extension on this
    rules: [lexical-first]
    source: |
      class Account {
        String describe() => 'class sees $label';
      }
      extension Labels on Account {
        String get label => 'label';
      }
      extension Reports on Account {
        String report() => 'extension sees $label';
      }
      void main() {
        print(Account().describe());
        print(Account().report());
      }
    expect:
      stdout: |
        class sees label
        extension sees label

  - id: this-name-can-be-ambiguous
    title: Inside one of two rival extensions, only this.name is ambiguous
    rules: [lexical-first, ambiguity]
    source: |
      extension Metric on int {
        String get far => '$this km';
        String get bare => far;
        String get qualified => this.far;
      }
      extension Imperial on int {
        String get far => '$this mi';
      }
      void main() {}
    expect:
      diagnostics:
        - at: this.far
          kind: ambiguous-extension

  - id: super-does-not-reach-extensions
    title: A super access never reaches an extension
    rules: [lexical-first, applicability]
    source: |
      class Base {}
      extension Labels on Base {
        String get label => 'label';
      }
      class Derived extends Base {
        String viaThis() => this.label;
        String viaSuper() => super.label;
      }
      void main() {}
    expect:
      diagnostics:
        - at: super.label
          kind: undefined-member

  - id: extension-declares-to-string
    title: An extension cannot declare toString
    rules: [object-members]
    source: |
      class Point {}
      extension Printing on Point {
        String toString() => 'point';
      }
      void main() {}
    expect:
      diagnostics:
        - at: toString
          kind: reserved-member

  - id: extension-declares-equality
    title: An extension cannot declare the == operator
    rules: [object-members]
    source: |
      extension Loose on String {
        bool operator ==(Object other) => true;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator ==
          kind: reserved-member

  - id: extension-declares-object-setter
    title: An extension cannot declare a setter for a getter of Object
    rules: [object-members, base-name]
    source: |
      extension Hashing on String {
        set hashCode(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: hashCode
          kind: reserved-member

  - id: extension-declares-static-object-member
    title: Even a static member of an extension cannot be named like a member of Object
    rules: [object-members]
    source: |
      extension Types on String {
        static Type get runtimeType => String;
      }
      void main() {}
    expect:
      diagnostics:
        - at: runtimeType
          kind: reserved-member

  - id: extension-uses-object-members
    title: An extension may use the members of Object and declare look-alikes
    rules: [object-members, lexical-first]
    source: |
      class Point {
        String toString() => 'point';
      }
      extension Printing on Point {
        String toText() => '<${toString()}>';
      }
      void main() => print(Point().toText());
    expect:
      stdout: |
        <point>

  - id: super-in-mixin
    title: In a mixin, super reaches the members of the on-type and of Object
    rules: [super-access]
    source: |
      class Base {
        String greet() => 'base';

        @override
        String toString() => 'a Base';
      }

      extension Greeting on Object {
        String greet() => 'extension';
      }

      mixin Polite on Base {
        String politely() => '${super.greet()}, please';
      }

      mixin Quoted {
        String quoted() => '"${super.toString()}" ${greet()}';
      }

      class Host extends Base with Polite, Quoted {}

      void main() {
        print(Host().politely());
        print(Host().quoted());
      }
    expect:
      stdout: |
        base, please
        "a Base" extension

  - id: super-in-mixin-skips-extension
    title: In a mixin, super does not reach an extension on the on-type
    rules: [super-access]
    source: |
      class Base {}

      extension Greeting on Base {
        String greet() => 'extension';
      }

      mixin Polite on Base {
        String viaThis() => this.greet();
        String viaSuper() => super.greet();
      }

      void main() {}
    expect:
      diagnostics:
        - at: super.greet()
          kind: undefined-member

  - id: super-to-abstract-member
    title: An extension does not stand in for an abstract member after super
    rules: [super-access]
    source: |
      abstract class Shape {
        num area();
      }

      extension Flat on Shape {
        num area() => 0;
      }

      class Square extends Shape {
        @override
        num area() => super.area();
      }

      void main() {}
    expect:
      diagnostics:
        - at: super.area()
          kind: undefined-member

  - id: super-to-forwarder
    title: A member that the superclass leaves to noSuchMethod is reached by super, past an extension
    rules: [super-access]
    source: |
      abstract class Store {
        String load();
      }

      class FakeStore implements Store {
        @override
        dynamic noSuchMethod(Invocation invocation) => 'faked';
      }

      extension Loading on Store {
        String load() => 'extension';
      }

      class LoggingStore extends FakeStore {
        @override
        String load() => 'logged ${super.load()}';
      }

      void main() => print(LoggingStore().load());
    expect:
      stdout: |
        logged faked

  - id: top-level-getter-hides-setter
    title: "Inside an extension, a top-level getter keeps an assignment from the on-type's setter"
    rules: [lexical-first, base-name]
    source: |
      int get level => 0;

      class Tank {
        int level = 1;
      }

      extension Filling on Tank {
        void fill() {
          this.level = 9;
          level = 10;
        }
      }

      void main() {}
    expect:
      diagnostics:
        - at: level = 10
          kind: [undefined-member, not-assignable]

  - id: static-member-has-no-receiver
    title: "An extension's static member cannot use its instance members by a bare name"
    rules: [lexical-first]
    source: |
      extension Doubling on int {
        int get doubled => this * 2;
        static int ofTwo() => 2.doubled;
        static int ofNothing() => doubled;
      }

      void main() {}
    expect:
      diagnostics:
        - at: ofNothing() => doubled
          kind: [no-this, undefined-name]
