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
