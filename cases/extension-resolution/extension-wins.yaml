# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-wins]
cases:
  - id: wins-most-specific-extension
    title: The most specific of several extensions beats the instance member
    rules: [extension-first]
    source: |
      class Shape {
        String get kind => 'instance';
      }
      class Circle extends Shape {}
      extension OnShape on Shape {
        String get kind => 'shape extension';
      }
      extension OnCircle on Circle {
        String get kind => 'circle extension';
      }
      void main() {
        print(Shape().kind);
        print(Circle().kind);
      }
    expect:
      stdout: |
        shape extension
        circle extension
    desugared: |
      class Shape {
        String get kind => 'instance';
      }
      class Circle extends Shape {}
      extension OnShape on Shape {
        String get kind => 'shape extension';
      }
      extension OnCircle on Circle {
        String get kind => 'circle extension';
      }
      void main() {
        print(OnShape(Shape()).kind);
        print(OnCircle(Circle()).kind);
      }

  - id: wins-only-where-applicable
    title: The instance member serves receivers that the extension does not fit
    rules: [extension-first]
    source: |
      class Box<T> {
        String open() => 'instance';
      }
      extension Numeric<T extends num> on Box<T> {
        String open() => 'extension';
      }
      void main() {
        print(Box<int>().open());
        print(Box<String>().open());
      }
    expect:
      stdout: |
        extension
        instance
    desugared: |
      class Box<T> {
        String open() => 'instance';
      }
      extension Numeric<T extends num> on Box<T> {
        String open() => 'extension';
      }
      void main() {
        print(Numeric(Box<int>()).open());
        print(Box<String>().open());
      }

  - id: wins-assignment-skips-the-field
    title: Assignments go to the extension's accessors and leave the field alone
    rules: [extension-first]
    source: |
      class Counter {
        int count = 100;
      }
      extension Shadow on Counter {
        int get count => 1;
        set count(int value) => print('extension set $value');
      }
      void main() {
        var counter = Counter();
        counter.count = 5;
        counter.count += 2;
        print((counter as dynamic).count);
      }
    expect:
      stdout: |
        extension set 5
        extension set 3
        100
    desugared: |
      class Counter {
        int count = 100;
      }
      extension Shadow on Counter {
        int get count => 1;
        set count(int value) => print('extension set $value');
      }
      void main() {
        var counter = Counter();
        Shadow(counter).count = 5;
        Shadow(counter).count += 2;
        print((counter as dynamic).count);
      }

  - id: wins-getter-hides-instance-setter
    title: An extension getter makes a mutable field unassignable
    rules: [extension-first-base-name]
    source: |
      class Counter {
        int count = 0;
      }
      extension Frozen on Counter {
        int get count => 1;
      }
      void main() {
        Counter().count = 5;
      }
    expect:
      diagnostics:
        - at: Counter().count = 5
          kind: undefined-member

  - id: wins-with-wrong-arguments
    title: The extension wins even though only the instance method accepts the arguments
    rules: [extension-first]
    source: |
      class Log {
        void write(String text) => print(text);
      }
      extension Silent on Log {
        void write() {}
      }
      void main() {
        Log().write('x');
      }
    expect:
      diagnostics:
        - at: Log().write('x')
          kind: argument-mismatch

  - id: wins-tear-off
    title: A tear-off takes the extension's method
    rules: [extension-first]
    source: |
      class Bell {
        String ring() => 'instance';
      }
      extension Muffled on Bell {
        String ring() => 'extension';
      }
      void main() {
        var ring = Bell().ring;
        print(ring());
      }
    expect:
      stdout: |
        extension
    desugared: |
      class Bell {
        String ring() => 'instance';
      }
      extension Muffled on Bell {
        String ring() => 'extension';
      }
      void main() {
        var ring = Muffled(Bell()).ring;
        print(ring());
      }

  - id: wins-only-in-importing-library
    title: A library that cannot access the extension still calls the instance member
    rules: [extension-first-limits]
    source: |
      import 'clock.dart';

      extension Frozen on Clock {
        String now() => 'extension';
      }
      void main() {
        print(Clock().now());
        print(read(Clock()));
      }
    files:
      clock.dart: |
        class Clock {
          String now() => 'instance';
        }
        String read(Clock clock) => clock.now();
    expect:
      stdout: |
        extension
        instance
    desugared: |
      import 'clock.dart';

      extension Frozen on Clock {
        String now() => 'extension';
      }
      void main() {
        print(Frozen(Clock()).now());
        print(read(Clock()));
      }

  - id: wins-leaves-core-library-alone
    title: Code in the core library does not see a program's extension
    rules: [extension-first-limits]
    source: |
      extension Lying<T> on List<T> {
        int get length => 0;
      }
      void main() {
        var items = [1, 2];
        print(items.length);
        print(items.reversed.join('+'));
      }
    expect:
      stdout: |
        0
        2+1
    desugared: |
      extension Lying<T> on List<T> {
        int get length => 0;
      }
      void main() {
        var items = [1, 2];
        print(Lying(items).length);
        print(items.reversed.join('+'));
      }

  - id: wins-inside-the-class
    title: In the declaring class, a bare name is the instance member and this.name the extension's
    rules: [extension-first-bare-names]
    source: |
      class Pet {
        String get name => 'instance';
        String greet() => '$name ${this.name}';
      }
      extension Renamed on Pet {
        String get name => 'extension';
      }
      void main() => print(Pet().greet());
    expect:
      stdout: |
        instance extension
    desugared: |
      class Pet {
        String get name => 'instance';
        String greet() => '$name ${Renamed(this).name}';
      }
      extension Renamed on Pet {
        String get name => 'extension';
      }
      void main() => print(Pet().greet());

  - id: wins-inside-a-subclass
    title: In a subclass, a bare inherited name is the extension's and super.name the instance member
    rules: [extension-first-bare-names]
    source: |
      class Pet {
        String get name => 'instance';
      }
      class Dog extends Pet {
        String greet() => '$name ${super.name}';
      }
      extension Renamed on Pet {
        String get name => 'extension';
      }
      void main() => print(Dog().greet());
    expect:
      stdout: |
        extension instance
    desugared: |
      class Pet {
        String get name => 'instance';
      }
      class Dog extends Pet {
        String greet() => '${Renamed(this).name} ${super.name}';
      }
      extension Renamed on Pet {
        String get name => 'extension';
      }
      void main() => print(Dog().greet());
