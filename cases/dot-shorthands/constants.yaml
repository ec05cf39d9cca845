# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: canonical-objects
    title: A constant shorthand is the same object as its full form, and a plain call is a new one
    rules: [constants]
    source: |
      class Point {
        final int x;
        const Point(this.x);
      }
      void main() {
        Point explicit = const .new(1);
        const Point implicit = .new(1);
        Point fresh = .new(1);
        for (final point in [explicit, implicit, fresh]) {
          print(identical(point, const Point(1)));
        }
      }
    expect:
      stdout: |
        true
        true
        false
    desugared: |
      class Point {
        final int x;
        const Point(this.x);
      }
      void main() {
        Point explicit = const Point.new(1);
        const Point implicit = Point.new(1);
        Point fresh = Point.new(1);
        for (final point in [explicit, implicit, fresh]) {
          print(identical(point, const Point(1)));
        }
      }

  - id: nested-constant-context
    title: The arguments of a constant shorthand are in a constant context
    rules: [constants]
    source: |
      class Link {
        final Link? next;
        const Link.end() : next = null;
        const Link.to(this.next);
      }
      void main() {
        Link chain = const .to(.to(.end()));
        print(identical(chain.next!.next, const Link.end()));
        print(identical(chain.next, const Link.end()));
      }
    expect:
      stdout: |
        true
        false
    desugared: |
      class Link {
        final Link? next;
        const Link.end() : next = null;
        const Link.to(this.next);
      }
      void main() {
        Link chain = const Link.to(Link.to(Link.end()));
        print(identical(chain.next!.next, const Link.end()));
        print(identical(chain.next, const Link.end()));
      }

  - id: enum-arguments-and-annotations
    title: Shorthands are constant in the arguments of enum values and annotations
    rules: [constants, argument-contexts]
    source: |
      enum State { solid, liquid }
      class Note {
        const Note(State state);
      }
      @Note(.solid)
      enum Metal {
        iron(.solid), mercury(.liquid);
        final State state;
        const Metal(this.state);
      }
      void main() => print(Metal.mercury.state);
    expect:
      stdout: |
        State.liquid
    desugared: |
      enum State { solid, liquid }
      class Note {
        const Note(State state);
      }
      @Note(State.solid)
      enum Metal {
        iron(State.solid), mercury(State.liquid);
        final State state;
        const Metal(this.state);
      }
      void main() => print(Metal.mercury.state);

  - id: constant-constructor-initializer
    title: A constant constructor may compare its parameter with a shorthand
    rules: [constants, equality]
    source: |
      enum Size { small, large }
      class Cup {
        final Size lid;
        const Cup(Size size) : lid = size == .small ? .large : .small;
      }
      void main() => print(const [Cup(Size.small), Cup(Size.large)].map((cup) => cup.lid).toList());
    expect:
      stdout: |
        [Size.large, Size.small]
    desugared: |
      enum Size { small, large }
      class Cup {
        final Size lid;
        const Cup(Size size) : lid = size == Size.small ? Size.large : Size.small;
      }
      void main() => print(const [Cup(Size.small), Cup(Size.large)].map((cup) => cup.lid).toList());

  - id: constant-tear-off
    title: The tear-off .new is a constant
    rules: [constants]
    source: |
      const Object make = .new;
      void main() => print([make is Object Function(), identical(make, Object.new)]);
    expect:
      stdout: |
        [true, true]
    desugared: |
      const Object make = Object.new;
      void main() => print([make is Object Function(), identical(make, Object.new)]);

  - id: constant-type-arguments
    title: Inferred type arguments are part of a constant's identity
    rules: [constants, inference]
    source: |
      class Slot<T> {
        const Slot();
      }
      void main() {
        const Slot<int> slot = .new();
        print([identical(slot, const Slot<int>()), identical(slot, const Slot<num>())]);
      }
    expect:
      stdout: |
        [true, false]
    desugared: |
      class Slot<T> {
        const Slot();
      }
      void main() {
        const Slot<int> slot = Slot.new();
        print([identical(slot, const Slot<int>()), identical(slot, const Slot<num>())]);
      }

  - id: constant-in-generic-function
    title: A constant shorthand infers Never where its context has a type variable
    rules: [constants, inference]
    source: |
      class Slot<T> {
        const Slot();
      }
      Slot<T> shared<T>() => const .new();
      Slot<T> fresh<T>() => .new();
      void main() => print([shared<int>().runtimeType, fresh<int>().runtimeType]);
    expect:
      stdout: |
        [Slot<Never>, Slot<int>]
    desugared: |
      class Slot<T> {
        const Slot();
      }
      Slot<T> shared<T>() => const Slot.new();
      Slot<T> fresh<T>() => Slot.new();
      void main() => print([shared<int>().runtimeType, fresh<int>().runtimeType]);

  - id: getter-is-not-constant
    title: A static getter is not constant, though it returns a constant
    rules: [constants]
    source: |
      class Point {
        const Point();
        static const zero = Point();
        static Point get origin => zero;
      }
      const Point first = .zero;
      const Point second = .origin;
      void main() {}
    expect:
      diagnostics:
        - at: '.origin'
          kind: [not-constant, constant-evaluation]

  - id: method-call-is-not-constant
    title: A static method call is not constant in a constant context
    rules: [constants]
    source: |
      const int answer = .parse('42');
      void main() {}
    expect:
      diagnostics:
        - at: ".parse('42')"
          kind: not-constant

  - id: const-needs-constant-constructor
    title: const .id(…) needs a constant constructor
    rules: [constants]
    source: |
      class Point {
        Point.origin();
      }
      void main() {
        Point point = const .origin();
      }
    expect:
      diagnostics:
        - at: const .origin()
          kind: not-constant

  - id: const-before-static-method
    title: const .id(…) cannot name a static method
    rules: [constants]
    source: |
      class Point {
        const Point();
        static Point origin() => const Point();
      }
      void main() {
        Point point = const .origin();
      }
    expect:
      diagnostics:
        - at: const .origin()
          kind: [undefined-member, not-constant]

  - id: const-needs-constant-arguments
    title: The arguments of const .new(…) have to be constant
    rules: [constants]
    source: |
      class Point {
        const Point(int x);
      }
      Point at(int x) => const .new(x);
      void main() {}
    expect:
      diagnostics:
        - at: const .new(x)
          kind: not-constant

  - id: const-needs-a-context
    title: const .new() is an error without a context type
    rules: [constants, no-declaration]
    source: |
      class Point {
        const Point();
      }
      void main() {
        var point = const .new();
      }
    expect:
      diagnostics:
        - at: const .new()
          kind: undefined-member

  - id: default-value-is-no-constant-context
    title: A constructor call as a default value needs its own const
    rules: [constants]
    source: |
      class Style {
        const Style.plain();
      }
      void good([Style style = const .plain()]) {}
      void bad([Style style = .plain()]) {}
      void main() {}
    expect:
      diagnostics:
        - at: style = .plain()
          kind: not-constant

  - id: equal-elements-in-constant-set
    title: A shorthand and its full form are the same element of a constant set
    rules: [constants]
    source: |
      enum Size { small, large }
      const sizes = <Size>{Size.small, .small};
      void main() => print(sizes);
    expect:
      diagnostics:
        - at: <Size>{Size.small, .small}
          kind: constant-evaluation

  - id: constant-that-names-itself
    title: A constant cannot depend on itself through a shorthand
    rules: [constants]
    source: |
      class Node {
        const Node(Node? next);
        static const Node loop = Node(.loop);
      }
      void main() => print(Node.loop);
    expect:
      diagnostics:
        - at: loop = Node(.loop)
          kind: [cyclic-declaration, constant-evaluation]
