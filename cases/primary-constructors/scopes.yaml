# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: parameters-in-field-initializers
    title: Plain, declaring, initializing and super parameters are all visible to field initializers and the list
    rules: [initializer-scope]
    source: |
      class Base(final int d);
      class Sum(int a, var int b, this.c, super.d) extends Base {
        int c;
        final List<int> early = [a, b, c, d];
        final int listed;
        this : listed = a + b + c + d;
      }
      void main() => print('${Sum(1, 2, 3, 4).early} ${Sum(1, 2, 3, 4).listed}');
    expect:
      stdout: |
        [1, 2, 3, 4] 10
    desugared: |
      class Base { final int d; Base(this.d); }
      class Sum extends Base {
        int b, c;
        final List<int> early;
        final int listed;
        Sum(int a, this.b, this.c, super.d) : early = [a, b, c, d], listed = a + b + c + d;
      }
      void main() => print('${Sum(1, 2, 3, 4).early} ${Sum(1, 2, 3, 4).listed}');

  - id: parameter-hides-outer-names
    title: In a field initializer a parameter hides a top-level name, a static and the field being initialized
    rules: [initializer-scope]
    source: |
      const unit = 'top';
      class Label(String unit, String prefix, String text) {
        static const prefix = 'static';
        final String text = '$prefix $text $unit';
      }
      void main() => print(Label('u', 'p', 't').text);
    expect:
      stdout: |
        p t u
    desugared: |
      const unit = 'top';
      class Label {
        static const prefix = 'static';
        final String text;
        Label(String unit, String prefix, String text) : text = '$prefix $text $unit';
      }
      void main() => print(Label('u', 'p', 't').text);

  - id: other-members-skip-parameters
    title: A late or static initializer, a method and another constructor see the outer name
    rules: [initializer-scope]
    source: |
      const place = 'top';
      class Probe(String place) {
        final String eager = place;
        late final String lazy = place;
        static final String shared = place;
        String read() => place;
        new again() : this('again $place');
      }
      void main() {
        var probe = Probe.again();
        print([probe.eager, probe.lazy, Probe.shared, probe.read()]);
      }
    expect:
      stdout: |
        [again top, top, top, top]
    desugared: |
      const place = 'top';
      class Probe {
        final String eager;
        late final String lazy = place;
        static final String shared = place;
        String read() => place;
        Probe(String place) : eager = place;
        Probe.again() : this('again $place');
      }
      void main() {
        var probe = Probe.again();
        print([probe.eager, probe.lazy, Probe.shared, probe.read()]);
      }

  - id: plain-parameter-is-gone-later
    title: A plain parameter cannot be used by a late field, a static field, a getter or a factory
    rules: [initializer-scope]
    source: |
      class Probe(int seed) {
        late int lazy = seed + 1;
        static int shared = seed + 2;
        int get read => seed + 3;
        factory next() => Probe(seed + 4);
      }
      void main() {}
    expect:
      diagnostics:
        - at: seed + 1
          kind: [undefined-name, undefined-member]
        - at: seed + 2
          kind: undefined-name
        - at: seed + 3
          kind: [undefined-name, undefined-member]
        - at: seed + 4
          kind: undefined-name

  - id: late-initializer-reads-the-field
    title: In a late initializer the name of a declaring parameter is the field, as it is by then
    rules: [initializer-scope]
    source: |
      class Gauge(var int level) {
        final int first = level;
        late final int latest = level;
      }
      void main() {
        var gauge = Gauge(1)..level = 9;
        print('${gauge.first} ${gauge.latest}');
      }
    expect:
      stdout: |
        1 9
    desugared: |
      class Gauge {
        int level;
        final int first;
        late final int latest = level;
        Gauge(this.level) : first = level;
      }
      void main() {
        var gauge = Gauge(1)..level = 9;
        print('${gauge.first} ${gauge.latest}');
      }

  - id: no-this-in-initializers
    title: A field initializer still cannot use this or another field
    rules: [initializer-scope]
    source: |
      class Square(final int side) {
        final int area = side * side;
        final int edge = this.side;
        final int volume = area * side;
      }
      void main() {}
    expect:
      diagnostics:
        - at: this.side
          kind: no-this
        - at: area * side
          kind: no-this

  - id: closures-capture-parameter-or-field
    title: A closure in an initializer keeps the argument, and one in the block follows the field
    rules: [initializer-scope, body-scope]
    source: |
      class Tap(var int flow) {
        final int Function() declared = () => flow;
        final int Function() listed;
        late final int Function() bodied;
        this : listed = (() => flow) { bodied = () => flow; }
      }
      void main() {
        var tap = Tap(1)..flow = 2;
        print([tap.declared(), tap.listed(), tap.bodied()]);
      }
    expect:
      stdout: |
        [1, 1, 2]
    desugared: |
      class Tap {
        int flow;
        final int Function() declared;
        final int Function() listed;
        late final int Function() bodied;
        Tap(this.flow) : declared = (() => flow), listed = (() => flow) { bodied = () => flow; }
      }
      void main() {
        var tap = Tap(1)..flow = 2;
        print([tap.declared(), tap.listed(), tap.bodied()]);
      }

  - id: block-sees-fields
    title: In the block, declaring, initializing and super parameters give way to the members of their names
    rules: [body-scope]
    source: |
      class Base(var int c) { this { c *= 10; } }
      class Mix(var int a, this.b, super.c, int d) extends Base {
        int b;
        this { a++; b++; d++; print([c, d]); }
      }
      void main() {
        var mix = Mix(1, 2, 3, 4);
        print([mix.a, mix.b]);
      }
    expect:
      stdout: |
        [30, 5]
        [2, 3]
    desugared: |
      class Base { int c; Base(this.c) { c *= 10; } }
      class Mix extends Base {
        int a, b;
        Mix(this.a, this.b, super.c, int d) { a++; b++; d++; print([c, d]); }
      }
      void main() {
        var mix = Mix(1, 2, 3, 4);
        print([mix.a, mix.b]);
      }

  - id: super-parameter-is-not-in-block
    title: A super parameter that names no member cannot be used in the block
    rules: [body-scope]
    source: |
      class Base(int seed);
      class Heir(super.seed) extends Base {
        this : assert(seed > 0) {
          print(seed);
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: print(seed)
          kind: [undefined-name, undefined-member]

  - id: block-assigns-plain-parameter
    title: The block may assign a plain parameter, and an initializer's closure sees that
    rules: [body-scope, no-assignment]
    bugs: [dart-lang/sdk#63507]
    source: |
      class Retry(int? limit, {int tries = 0}) {
        final int Function() count = () => tries;
        this {
          limit ??= 3;
          tries += limit;
        }
      }
      void main() => print('${Retry(null).count()} ${Retry(5, tries: 1).count()}');
    expect:
      stdout: |
        3 6
    desugared: |
      class Retry {
        final int Function() count;
        Retry(int? limit, {int tries = 0}) : count = (() => tries) {
          limit ??= 3;
          tries += limit;
        }
      }
      void main() => print('${Retry(null).count()} ${Retry(5, tries: 1).count()}');

  - id: field-initializer-cannot-assign
    title: A field initializer cannot assign a parameter, in any form
    rules: [no-assignment]
    source: |
      class Clock(int ticks, int? last, var int hour) {
        final a = ticks = 1;
        final b = ticks++;
        final c = last ??= 0;
        final d = hour += 1;
        final e = (ticks, _) = (1, 2);
      }
      void main() {}
    expect:
      diagnostics:
        - at: ticks = 1
          kind: not-assignable
        - at: ticks++
          kind: not-assignable
        - at: last ??= 0
          kind: not-assignable
        - at: hour += 1
          kind: not-assignable
        - at: (ticks, _) = (1, 2)
          kind: not-assignable

  - id: list-cannot-assign
    title: The initializer list cannot assign a parameter, in a value, an assertion or a super argument
    rules: [no-assignment]
    source: |
      class Base(int start);
      class Clock(int ticks) extends Base {
        final int first;
        this
            : first = --ticks,
              assert((ticks = 2) > 0),
              super(ticks *= 2);
      }
      void main() {}
    expect:
      diagnostics:
        - at: --ticks
          kind: not-assignable
        - at: (ticks = 2)
          kind: not-assignable
        - at: ticks *= 2
          kind: not-assignable

  - id: closure-in-initializer-cannot-assign
    title: The ban reaches into a closure or loop in an initializer, but not to its own variables
    rules: [no-assignment]
    source: |
      class Clock(int ticks) {
        final int Function(int) own = (ticks) => ticks++;
        final void Function() reset = () { ticks = 0; };
        final List<int> all = [for (ticks in [1]) 0];
      }
      void main() {}
    expect:
      diagnostics:
        - at: ticks = 0
          kind: not-assignable
        - at: for (ticks in [1])
          kind: not-assignable

  - id: parameters-promote
    title: A parameter is promoted within a field initializer, whatever kind it is
    rules: [initializer-scope]
    source: |
      class Note(var String? text, Object tag) {
        final int size = text == null ? 0 : text.length;
        final bool isOdd = tag is int && tag.isOdd;
      }
      void main() => print([Note('abc', 3).size, Note(null, 3).isOdd, Note(null, 'x').isOdd]);
    expect:
      stdout: |
        [3, true, false]
    desugared: |
      class Note {
        String? text; final int size; final bool isOdd;
        Note(this.text, Object tag) : size = text == null ? 0 : text.length, isOdd = tag is int && tag.isOdd;
      }
      void main() => print([Note('abc', 3).size, Note(null, 3).isOdd, Note(null, 'x').isOdd]);

  - id: defaults-see-statics
    title: A default value finds a static member or an enum value before a top-level name
    rules: [parameter-list-scope]
    source: |
      const standard = 'top';
      class Paper([final String size = standard]) { static const standard = 'A4'; }
      enum Step([final Step? after = null, final int weight = light]) {
        first, second(first);
        static const light = 1;
      }
      void main() => print('${Paper().size} ${Step.second.after} ${Step.first.weight}');
    expect:
      stdout: |
        A4 Step.first 1
    desugared: |
      const standard = 'top';
      class Paper { final String size; Paper([this.size = standard]); static const standard = 'A4'; }
      enum Step {
        first, second(first);
        final Step? after; final int weight;
        const Step([this.after = null, this.weight = light]);
        static const light = 1;
      }
      void main() => print('${Paper().size} ${Step.second.after} ${Step.first.weight}');

  - id: default-cannot-use-parameter
    title: A default value does not see the other parameters
    rules: [parameter-list-scope]
    source: |
      class Range(int low, [int high = low]);
      class Span(final int from, [int to = from]);
      void main() {}
    expect:
      diagnostics:
        - at: low]
          kind: [undefined-name, not-constant, undefined-member]
        - at: from]
          kind: [no-this, not-constant, undefined-name]

  - id: member-hides-parameter-type
    title: A member of the body hides a type in the parameter list
    rules: [parameter-list-scope]
    source: |
      class Unit {}
      class Length(Unit unit) {
        void Unit() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: Unit unit
          kind: [invalid-type, undefined-name]

  - id: member-hides-representation-type
    title: An extension type's members hide the names in its representation type, as in any primary constructor
    rules: [parameter-list-scope]
    needs: [extension-types]
    source: |
      extension type Amount(num value) {
        int get num => 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: num value
          kind: invalid-type
