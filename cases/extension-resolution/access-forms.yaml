# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: operators-resolve-one-by-one
    title: Each operator goes to the instance member if there is one, and else to the extension
    rules: [all-forms]
    source: |
      class Vector {
        String operator +(int other) => 'instance +';
      }
      extension Arithmetic on Vector {
        String operator +(int other) => 'extension +';
        String operator *(int other) => 'extension *';
        String operator [](int index) => 'extension []';
      }
      void main() {
        var v = Vector();
        print(v + 1);
        print(v * 1);
        print(v[1]);
      }
    expect:
      stdout: |
        instance +
        extension *
        extension []

  - id: ambiguous-operator
    title: An operator can be ambiguous like a method
    rules: [all-forms, ambiguity]
    source: |
      extension DropText on String {
        String operator -(String suffix) => 'text';
      }
      extension DropCount on String {
        String operator -(int count) => 'count';
      }
      void main() => print('abc' - 1);
    expect:
      diagnostics:
        - at: "'abc' - 1"
          kind: ambiguous-extension
    under:
      extension-overloading:
        title: The right operand's type chooses the operator
        rules: [overload-by-arguments]
        stdout: |
          count
        desugared: |
          extension DropText on String {
            String operator -(String suffix) => 'text';
          }
          extension DropCount on String {
            String operator -(int count) => 'count';
          }
          void main() => print(DropCount('abc') - 1);

  - id: compound-assignment-uses-extension-operator
    title: A compound assignment and an increment use an extension's operator
    rules: [all-forms]
    source: |
      extension Stepping on (int, int) {
        (int, int) operator +(int step) => ($1 + step, $2 - step);
      }
      void main() {
        var pair = (0, 10);
        pair += 3;
        pair++;
        print(pair);
      }
    expect:
      stdout: |
        (4, 6)

  - id: extension-call
    title: An extension's call method makes a value callable, unless the value has its own
    rules: [all-forms]
    source: |
      class Greeter {
        String call(int times) => 'instance';
      }
      extension Calling on Object {
        String call(int times) => 'extension';
      }
      void main() {
        var text = 'a';
        var greeter = Greeter();
        print(text(1));
        print(greeter(1));
      }
    expect:
      stdout: |
        extension
        instance
    under:
      extension-wins:
        title: An extension's call beats the instance's
        rules: [extension-first]
        stdout: |
          extension
          extension
        desugared: |
          class Greeter {
            String call(int times) => 'instance';
          }
          extension Calling on Object {
            String call(int times) => 'extension';
          }
          void main() {
            var text = 'a';
            var greeter = Greeter();
            print(text(1));
            print(Calling(greeter)(1));
          }
      extension-clash-error:
        title: An implicit call that both could serve is an error
        rules: [clash-at-use]
        diagnostics:
          - at: greeter(1)
            kind: extension-clash

  - id: function-has-call
    title: A function type's own call beats an extension's
    rules: [all-forms, instance-wins]
    source: |
      extension Intercepting on String Function() {
        String call() => 'extension';
      }
      void main() {
        var f = () => 'function';
        print(f());
        print(f.call());
        print(Intercepting(f)());
      }
    expect:
      stdout: |
        function
        function
        extension

  - id: tear-off-binds-receiver
    title: A tear-off of an extension method keeps its receiver and type argument
    rules: [all-forms]
    source: |
      extension Tagging<T> on T {
        String tag(String label) => '$label $this as $T';
      }
      void main() {
        num value = 1;
        var tag = value.tag;
        value = 2;
        print(tag('got'));
      }
    expect:
      stdout: |
        got 1 as num

  - id: tear-offs-are-not-equal
    title: Two tear-offs of an extension method differ where those of an instance method are equal
    rules: [all-forms]
    source: |
      class Bell {
        void ring() {}
      }
      extension Muting on Bell {
        void mute() {}
      }
      void main() {
        var bell = Bell();
        print(bell.ring == bell.ring);
        print(bell.mute == bell.mute);
      }
    expect:
      stdout: |
        true
        false

  - id: ambiguous-tear-off
    title: A tear-off is ambiguous although its context fits one extension
    rules: [all-forms, ambiguity]
    source: |
      extension Plain on int {
        String show() => 'plain';
      }
      extension Padded on int {
        String show(int width) => 'padded';
      }
      void main() {
        String Function() f = 1.show;
        print(f());
      }
    expect:
      diagnostics:
        - at: 1.show
          kind: ambiguous-extension
    under:
      extension-overloading:
        title: A tear-off stays ambiguous
        rules: [overload-stays-ambiguous]
        control: A tear-off has no arguments to choose by.
        diagnostics:
          - at: 1.show
            kind: ambiguous-extension

  - id: cascade-sections-resolve-separately
    title: Each section of a cascade is resolved on its own
    rules: [all-forms]
    source: |
      class Pen {
        void draw() => print('instance draw');
      }
      extension Extras on Pen {
        void draw() => print('extension draw');
        set color(String value) => print('extension color $value');
      }
      void main() {
        Pen()..draw()..color = 'red';
      }
    expect:
      stdout: |
        instance draw
        extension color red
    under:
      extension-wins:
        title: A cascade section prefers the extension too
        rules: [extension-first]
        stdout: |
          extension draw
          extension color red
        desugared: |
          class Pen {
            void draw() => print('instance draw');
          }
          extension Extras on Pen {
            void draw() => print('extension draw');
            set color(String value) => print('extension color $value');
          }
          void main() {
            var pen = Pen();
            Extras(pen).draw();
            Extras(pen).color = 'red';
          }

  - id: object-pattern-reads-extension-getter
    title: An object pattern reads instance getters first and extension getters otherwise
    rules: [all-forms]
    source: |
      class Rect {
        final int width = 2;
      }
      extension Measures on Rect {
        int get width => -1;
        int get area => 6;
      }
      void main() {
        var Rect(:width, :area) = Rect();
        print('$width $area');
      }
    expect:
      stdout: |
        2 6
    under:
      extension-wins:
        title: An object pattern prefers the extension's getter
        rules: [extension-first]
        stdout: |
          -1 6
        desugared: |
          class Rect {
            final int width = 2;
          }
          extension Measures on Rect {
            int get width => -1;
            int get area => 6;
          }
          void main() {
            var rect = Rect();
            var width = Measures(rect).width, area = Measures(rect).area;
            print('$width $area');
          }
      extension-clash-error:
        title: A pattern field that both could serve is an error
        rules: [clash-at-declaration, clash-at-use]
        diagnostics:
          - at: int get width
            kind: extension-clash
          - at: Rect(:width
            kind: extension-clash

  - id: object-pattern-uses-its-own-type
    title: The type that an object pattern names chooses the extension
    rules: [all-forms, static-type]
    source: |
      extension OnNum on num {
        String get kind => 'num';
      }
      extension OnInt on int {
        String get kind => 'int';
      }
      void main() {
        Object value = 1;
        if (value case num(:var kind)) print(kind);
        if (value case int(:var kind)) print(kind);
      }
    expect:
      stdout: |
        num
        int

  - id: relational-pattern-uses-extension-operator
    title: A relational pattern uses an extension's operator
    rules: [all-forms]
    source: |
      extension Ordering on String {
        bool operator <(String other) => compareTo(other) < 0;
      }
      String half(String word) => switch (word) { < 'n' => 'first', _ => 'second' };
      void main() {
        print(half('apple'));
        print(half('pear'));
      }
    expect:
      stdout: |
        first
        second

  - id: for-in-ignores-extension-iterator
    title: An extension's iterator getter does not make a type iterable
    rules: [all-forms, applicability]
    source: |
      extension Counting on int {
        Iterator<int> get iterator => [1, 2].iterator;
      }
      void main() {
        for (var i in 2) print(i);
      }
    expect:
      diagnostics:
        - at: for (var i in 2)
          kind: type-mismatch

  - id: extension-member-is-not-constant
    title: An extension operator cannot be used in a constant
    rules: [all-forms]
    bugs: [dart-lang/sdk#39149]
    source: |
      extension Negation on String {
        String operator -() => 'not $this';
      }
      const denied = -'so';
      void main() {}
    expect:
      diagnostics:
        - at: -'so'
          kind: [not-constant, constant-evaluation]

  - id: call-getter-is-not-enough
    title: An extension getter named call does not make a value callable
    rules: [all-forms]
    bugs: [dart-lang/sdk#45551]
    source: |
      extension Scaling on int {
        int Function(int) get call => (factor) => this * factor;
      }

      void main() {
        var six = 6;
        print(six.call(7));
        print(six(7));
      }
    expect:
      diagnostics:
        - at: six(7)
          kind: not-callable

  - id: no-applicable-call
    title: A value is not callable if no extension with a call method fits it
    rules: [all-forms, applicability]
    source: |
      extension Repeating on String {
        String call(int times) => this * times;
      }

      void main() {
        String text = 'ab';
        Object object = text;
        print(text(2));
        print(object(2));
      }
    expect:
      diagnostics:
        - at: object(2)
          kind: [not-callable, undefined-member]

  - id: getter-before-arguments
    title: Calling what an extension getter gives evaluates the receiver, then the getter, then the arguments
    rules: [all-forms]
    source: |
      extension Adding on int {
        int Function(int) get plus => log('getter', (other) => this + other);
      }

      T log<T>(String step, T value) {
        print(step);
        return value;
      }

      void main() => print(log('receiver', 1).plus(log('argument', 2)));
    expect:
      stdout: |
        receiver
        getter
        argument
        3
