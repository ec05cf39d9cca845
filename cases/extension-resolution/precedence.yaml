# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: instance-member-wins
    title: An instance member is chosen over an applicable extension member
    rules: [instance-wins]
    source: |
      class C {
        String get who => 'instance';
      }
      extension E on C {
        String get who => 'extension';
      }
      void main() => print(C().who);
    expect:
      stdout: |
        instance
    under:
      extension-wins:
        title: An applicable extension member is chosen over the instance member
        rules: [extension-first]
        stdout: |
          extension
        desugared: |
          class C {
            String get who => 'instance';
          }
          extension E on C {
            String get who => 'extension';
          }
          void main() => print(E(C()).who);
      extension-clash-error:
        title: Both the duplicate member and its use are errors
        rules: [clash-at-declaration, clash-at-use]
        diagnostics:
          - at: who => 'extension'
            kind: extension-clash
          - at: C().who
            kind: extension-clash

  - id: extension-fills-a-gap
    title: An extension supplies a member that the type lacks
    rules: [applicability]
    source: |
      class Order {
        final int cents = 250;
      }
      extension Pricing on Order {
        int get euros => cents ~/ 100;
      }
      void main() => print(Order().euros);
    expect:
      stdout: |
        2
    under:
      extension-clash-error:
        title: A member that the type lacks does not clash
        rules: [clash-at-declaration, clash-at-use]
        control: No instance member competes.
        stdout: |
          2
        desugared: |
          class Order {
            final int cents = 250;
          }
          extension Pricing on Order {
            int get euros => cents ~/ 100;
          }
          void main() => print(Order().euros);

  - id: inherited-member-wins
    title: A member that comes from a mixin beats an extension on the exact class
    rules: [instance-wins]
    source: |
      mixin Barks {
        String speak() => 'mixin';
      }
      class Dog with Barks {}
      extension Trained on Dog {
        String speak() => 'extension';
      }
      void main() => print(Dog().speak());
    expect:
      stdout: |
        mixin
    under:
      extension-clash-error:
        title: An inherited member clashes like a declared one
        rules: [clash-at-declaration, clash-at-use]
        diagnostics:
          - at: speak() => 'extension'
            kind: extension-clash
          - at: Dog().speak()
            kind: extension-clash

  - id: instance-wins-with-wrong-arguments
    title: An instance method wins even though only the extension accepts the arguments
    rules: [instance-wins]
    source: |
      class Log {
        void write() => print('instance');
      }
      extension Tagged on Log {
        void write(String tag) => print('extension $tag');
      }
      void main() {
        Log().write('x');
      }
    expect:
      diagnostics:
        - at: Log().write('x')
          kind: argument-mismatch
    under:
      extension-wins:
        title: The extension's parameters apply
        rules: [extension-first]
        stdout: |
          extension x
        desugared: |
          class Log {
            void write() => print('instance');
          }
          extension Tagged on Log {
            void write(String tag) => print('extension $tag');
          }
          void main() {
            Tagged(Log()).write('x');
          }
      extension-overloading:
        title: An extension does not overload an instance method
        rules: [overload-limits]
        control: Overloading is among extensions only.
        diagnostics:
          - at: Log().write('x')
            kind: argument-mismatch

  - id: winner-gives-static-type
    title: The instance member decides the static type of the access
    rules: [instance-wins]
    source: |
      Type typeOf<T>(T value) => T;
      class Cell {
        num get value => 1;
      }
      extension Text on Cell {
        String get value => 'one';
      }
      void main() => print(typeOf(Cell().value));
    expect:
      stdout: |
        num
    under:
      extension-wins:
        title: The extension member decides the static type of the access
        rules: [extension-first]
        stdout: |
          String
        desugared: |
          Type typeOf<T>(T value) => T;
          class Cell {
            num get value => 1;
          }
          extension Text on Cell {
            String get value => 'one';
          }
          void main() => print(typeOf(Text(Cell()).value));

  - id: core-member-wins
    title: An extension cannot replace an operator of int
    rules: [instance-wins]
    source: |
      extension Backwards on int {
        int operator +(int other) => this - other;
      }
      void main() {
        var seven = 7;
        print(seven + 2);
      }
    expect:
      stdout: |
        9
    under:
      extension-wins:
        title: An extension replaces an operator of int
        rules: [extension-first]
        stdout: |
          5
        desugared: |
          extension Backwards on int {
            int operator +(int other) => this - other;
          }
          void main() {
            var seven = 7;
            print(Backwards(seven) + 2);
          }

  - id: future-then-is-trusted
    title: An imported extension cannot change what then means on a Future
    rules: [instance-wins, accessibility]
    source: |
      import 'shortcuts.dart';

      void main() {
        Future.value(1).then((value) => print('completed with $value'));
      }
    files:
      shortcuts.dart: |
        extension Shortcuts<T> on Future<T> {
          void then(void Function(T) callback) => print('callback dropped');
        }
    expect:
      stdout: |
        completed with 1
    under:
      extension-wins:
        title: An import changes what then means on a Future
        rules: [extension-first]
        stdout: |
          callback dropped
        desugared: |
          import 'shortcuts.dart';

          void main() {
            Shortcuts(Future.value(1)).then((value) => print('completed with $value'));
          }

  - id: setter-blocks-getter
    title: An instance setter hides an extension getter of the same name
    rules: [base-name]
    source: |
      class Dial {
        set level(int value) {}
      }
      extension Readable on Dial {
        int get level => 3;
      }
      void main() => print(Dial().level);
    expect:
      diagnostics:
        - at: Dial().level
          kind: undefined-member
    under:
      extension-wins:
        title: An instance setter does not hide an extension getter
        rules: [extension-first]
        stdout: |
          3
        desugared: |
          class Dial {
            set level(int value) {}
          }
          extension Readable on Dial {
            int get level => 3;
          }
          void main() => print(Readable(Dial()).level);
      extension-clash-error:
        title: A getter clashes with the on-type's setter
        rules: [clash-at-declaration]
        diagnostics:
          - at: int get level
            kind: extension-clash
          - at: Dial().level
            kind: extension-clash

  - id: final-field-blocks-setter
    title: An extension cannot add a setter to a final field
    rules: [base-name]
    source: |
      class Point {
        final int x = 0;
      }
      extension Movable on Point {
        set x(int value) => print('moved to $value');
      }
      void main() {
        Point().x = 4;
      }
    expect:
      diagnostics:
        - at: Point().x = 4
          kind: [undefined-member, not-assignable]

  - id: index-getter-blocks-index-setter
    title: An instance [] hides an extension []=
    rules: [base-name]
    source: |
      class Row {
        int operator [](int index) => index;
      }
      extension Writable on Row {
        void operator []=(int index, int value) {}
      }
      void main() {
        Row()[0] = 1;
      }
    expect:
      diagnostics:
        - at: Row()[0] = 1
          kind: undefined-member

  - id: unary-and-binary-minus-differ
    title: An instance binary minus leaves unary minus to an extension
    rules: [base-name]
    source: |
      class Money {
        String operator -(Money other) => 'instance difference';
      }
      extension Negation on Money {
        String operator -() => 'extension negation';
      }
      void main() {
        print(Money() - Money());
        print(-Money());
      }
    expect:
      stdout: |
        instance difference
        extension negation

  - id: private-member-does-not-block
    title: Another library's private member is a different name and blocks nothing
    rules: [instance-wins, accessibility]
    source: |
      import 'vault.dart';

      extension Mine on Vault {
        String get _code => 'extension';
      }
      void main() {
        print(Vault()._code);
        print(Vault().reveal());
      }
    files:
      vault.dart: |
        class Vault {
          String get _code => 'instance';
          String reveal() => _code;
        }
    expect:
      stdout: |
        extension
        instance

  - id: no-such-method-does-not-block
    title: A noSuchMethod override does not count as having the member
    rules: [instance-wins]
    source: |
      class Proxy {
        noSuchMethod(Invocation invocation) => 'noSuchMethod';
      }
      extension Pinging on Proxy {
        String ping() => 'extension';
      }
      void main() {
        print(Proxy().ping());
        print((Proxy() as dynamic).ping());
      }
    expect:
      stdout: |
        extension
        noSuchMethod

  - id: getter-beats-method
    title: A field that holds a function is called in place of an extension method
    rules: [instance-wins]
    source: |
      class Parser {
        final Object Function(String, int Function(String)) run = (text, count) => 'field ${count(text)}';
      }

      extension Running on Parser {
        Object run(String text, int Function(String) count) => 'extension ${count(text)}';
      }

      Parser create() {
        print('created');
        return Parser();
      }

      void main() => print(create().run('abc', (text) => text.length));
    expect:
      stdout: |
        created
        field 3
