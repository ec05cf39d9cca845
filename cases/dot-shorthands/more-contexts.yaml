# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: never-context
    title: The context Never offers nothing
    rules: [no-declaration]
    source: |
      Object made() => .new();
      Never stop() => .new();
      void main() {}
    expect:
      diagnostics:
        - at: stop() => .new()
          kind: undefined-member

  - id: nullable-context-does-not-search-null
    title: A nullable context does not search Null, whatever an extension adds to it
    rules: [union-contexts]
    needs: [static-extensions]
    source: |
      extension on Null {
        static Null get nothing => null;
      }
      Null direct() => .nothing;
      int? nullable() => .nothing;
      void main() {}
    expect:
      diagnostics:
        - at: nullable() => .nothing
          kind: undefined-member

  - id: record-through-future-or
    title: A record literal gets no context through the FutureOr of an async return
    rules: [collection-contexts, return-contexts]
    disputed:
      text: No shipped Dart gives a record literal its context through FutureOr, and upstream is deciding whether it should.
      url: https://github.com/dart-lang/sdk/issues/63689
    source: |
      enum Status { ok, failed }
      (Status, int) now() => (.ok, 200);
      Future<(Status, int)> later() async => (.failed, 500);
      void main() {}
    expect:
      diagnostics:
        - at: (.failed, 500)
          kind: undefined-member

  - id: extension-gives-contexts
    title: An extension's instantiated parameters, and the on-type of an application, are contexts
    rules: [argument-contexts]
    source: |
      enum Dir { up, down }
      extension Moves<T> on List<T> {
        set next(T step) => add(step);
        List<T> operator <<(T step) => this..add(step);
      }
      extension Flip on Dir { Dir get flipped => Dir.values[1 - index]; }
      void main() {
        var path = <Dir>[]..next = .up;
        print(path << .down);
        print(Flip(.up).flipped);
      }
    expect:
      stdout: |
        [Dir.up, Dir.down]
        Dir.down
    desugared: |
      enum Dir { up, down }
      extension Moves<T> on List<T> {
        set next(T step) => add(step);
        List<T> operator <<(T step) => this..add(step);
      }
      extension Flip on Dir { Dir get flipped => Dir.values[1 - index]; }
      void main() {
        var path = <Dir>[]..next = Dir.up;
        print(path << Dir.down);
        print(Flip(Dir.up).flipped);
      }

  - id: compound-assignment-context
    title: The right side of a compound assignment is looked up in the operator's parameter type
    rules: [argument-contexts]
    source: |
      enum Unit { day, week }
      class Date {
        final int day;
        Date(this.day);
        Date operator +(Unit unit) => Date(day + (unit == Unit.day ? 1 : 7));
      }
      void main() {
        var date = Date(0), dates = [date];
        date += .week;
        dates[0] += .day;
        print([date.day, dates[0].day]);
      }
    expect:
      stdout: |
        [7, 1]
    desugared: |
      enum Unit { day, week }
      class Date {
        final int day;
        Date(this.day);
        Date operator +(Unit unit) => Date(day + (unit == Unit.day ? 1 : 7));
      }
      void main() {
        var date = Date(0), dates = [date];
        date += Unit.week;
        dates[0] += Unit.day;
        print([date.day, dates[0].day]);
      }

  - id: super-gives-contexts
    title: A method, setter or operator after super gives its argument a context
    rules: [argument-contexts, declaration-contexts]
    source: |
      enum Gear { low, high }
      class Car {
        void shift(Gear gear) => print('shift $gear');
        set gear(Gear gear) => print('set $gear');
        void operator [](Gear gear) => print('index $gear');
      }
      class Van extends Car {
        void drive() {
          super.shift(.low);
          super.gear = .high;
          super[.low];
        }
      }
      void main() => Van().drive();
    expect:
      stdout: |
        shift Gear.low
        set Gear.high
        index Gear.low
    desugared: |
      enum Gear { low, high }
      class Car {
        void shift(Gear gear) => print('shift $gear');
        set gear(Gear gear) => print('set $gear');
        void operator [](Gear gear) => print('index $gear');
      }
      class Van extends Car {
        void drive() {
          super.shift(Gear.low);
          super.gear = Gear.high;
          super[Gear.low];
        }
      }
      void main() => Van().drive();

  - id: null-aware-and-cascade-contexts
    title: Null-aware accesses, cascade sections and implicit calls give contexts
    rules: [argument-contexts, declaration-contexts]
    source: |
      enum Mode { on, off }
      class Lamp {
        Mode mode = Mode.off;
        void call(Mode mode) => print('call $mode');
      }
      void use(Lamp? lamp) {
        lamp?.mode = .on;
        print(lamp?.mode);
        lamp?..mode = .off..call(.on);
        lamp!(.off);
      }
      void main() => use(Lamp());
    expect:
      stdout: |
        Mode.on
        call Mode.on
        call Mode.off
    desugared: |
      enum Mode { on, off }
      class Lamp {
        Mode mode = Mode.off;
        void call(Mode mode) => print('call $mode');
      }
      void use(Lamp? lamp) {
        lamp?.mode = Mode.on;
        print(lamp?.mode);
        lamp?..mode = Mode.off..call(Mode.on);
        lamp!(Mode.off);
      }
      void main() => use(Lamp());

  - id: super-parameter-default
    title: A super parameter or initializing formal without a type gives its default the inferred type
    rules: [declaration-contexts]
    source: |
      enum Align { start, centre, end }
      class Box {
        final Align align;
        Box({this.align = .start});
      }
      class Title extends Box {
        Title({super.align = .centre});
      }
      void main() => print([Box().align, Title().align]);
    expect:
      stdout: |
        [Align.start, Align.centre]
    desugared: |
      enum Align { start, centre, end }
      class Box {
        final Align align;
        Box({this.align = Align.start});
      }
      class Title extends Box {
        Title({super.align = Align.centre});
      }
      void main() => print([Box().align, Title().align]);

  - id: loop-and-spread-look-in-iterable
    title: The iterable of a for-in loop is looked up in Iterable, and that of await for in Stream
    rules: [collection-contexts]
    source: |
      void main() async {
        for (int n in .generate(2)) print(n);
        await for (String word in .value('streamed')) print(word);
      }
    expect:
      stdout: |
        0
        1
        streamed
    desugared: |
      void main() async {
        for (int n in Iterable.generate(2)) print(n);
        await for (String word in Stream.value('streamed')) print(word);
      }

  - id: null-aware-elements
    title: A null-aware element, key or value is looked up in the collection's type
    rules: [collection-contexts, tokens]
    no-twin: Dart 3.7 has no null-aware elements.
    source: |
      enum Tag {
        hot;
        static Tag? get none => null;
      }
      void main() {
        print(<Tag>[? .none, ? .hot]);
        print(<Tag, Tag>{? .none: .hot, .hot: ? .hot});
      }
    expect:
      stdout: |
        [Tag.hot]
        {Tag.hot: Tag.hot}

  - id: throw-and-scrutinee-have-no-declaration
    title: The operand of throw or is and the value that a switch matches have no useful context
    rules: [no-declaration, chain-ends]
    source: |
      enum Fault { late }
      Fault known() => .late;
      void use() {
        switch (.late) { default: }
        print(.late is Fault);
        throw .late;
      }
      void main() {}
    expect:
      diagnostics:
        - at: switch (.late)
          kind: undefined-member
        - at: print(.late is Fault)
          kind: undefined-member
        - at: throw .late
          kind: undefined-member

  - id: guards-and-assertions-expect-bool
    title: A guard, a loop's condition and an if element are looked up in bool
    rules: [condition-contexts]
    source: |
      void main() {
        if (1 case int() when .parse('true')) print('guard');
        while (.parse('false')) {}
        print([if (.fromEnvironment('unset', defaultValue: true)) 'element']);
      }
    expect:
      stdout: |
        guard
        [element]
    desugared: |
      void main() {
        if (1 case int() when bool.parse('true')) print('guard');
        while (bool.parse('false')) {}
        print([if (bool.fromEnvironment('unset', defaultValue: true)) 'element']);
      }

  - id: equality-in-constants-and-guards
    title: == with a shorthand works in a constant, a guard and beside other operators
    rules: [equality, constants]
    source: |
      enum Env { test, live }
      const env = Env.live;
      const port = env == .live ? 443 : 8080;
      void main() {
        print(port);
        if (env case var e when e != .test && e == .live) print('live');
      }
    expect:
      stdout: |
        443
        live
    desugared: |
      enum Env { test, live }
      const env = Env.live;
      const port = env == Env.live ? 443 : 8080;
      void main() {
        print(port);
        if (env case var e when e != Env.test && e == Env.live) print('live');
      }

  - id: nested-equalities
    title: Each == looks in its own left operand, also inside the other's arguments
    rules: [equality]
    source: |
      enum Coin { heads, tails }
      enum Result {
        won, lost;
        static Result of(bool win) => win ? won : lost;
      }
      void main() {
        var coin = Coin.tails;
        print(Result.lost == .of(coin == .heads));
      }
    expect:
      stdout: |
        true
    desugared: |
      enum Coin { heads, tails }
      enum Result {
        won, lost;
        static Result of(bool win) => win ? won : lost;
      }
      void main() {
        var coin = Coin.tails;
        print(Result.lost == Result.of(coin == Coin.heads));
      }

  - id: equality-with-this
    title: this, in an enum or an extension, is a left operand like any other
    rules: [equality, constant-patterns]
    bugs: [dart-lang/dart_style#1775, UserNobody14/tree-sitter-dart#97]
    source: |
      enum Light {
        red, green;
        bool get stops => this == .red;
      }
      extension on Light {
        String get word => switch (this) { .red => 'stop', .green => 'go' };
      }
      void main() => print([Light.red.stops, Light.green.word]);
    expect:
      stdout: |
        [true, go]
    desugared: |
      enum Light {
        red, green;
        bool get stops => this == Light.red;
      }
      extension on Light {
        String get word => switch (this) { Light.red => 'stop', Light.green => 'go' };
      }
      void main() => print([Light.red.stops, Light.green.word]);

  - id: equality-with-super
    title: super is no expression, so it gives the right operand of == no type to look in
    rules: [equality-limits]
    source: |
      class Base {
        static final origin = Base();
      }
      class Derived extends Base {
        bool get byThis => (this as Base) == .origin;
        bool get bySuper => super == .origin;
      }
      void main() {}
    expect:
      diagnostics:
        - at: super == .origin
          kind: undefined-member

  - id: null-check-and-nested-patterns
    title: A shorthand under ? or && is looked up in the matched type
    rules: [constant-patterns, exhaustiveness]
    source: |
      enum Vote { aye, nay }
      String read(Vote? vote) => switch (vote) { .aye? => 'for', (.nay && _)? => 'against', null => 'absent' };
      void main() => print([read(Vote.aye), read(Vote.nay), read(null)]);
    expect:
      stdout: |
        [for, against, absent]
    desugared: |
      enum Vote { aye, nay }
      String read(Vote? vote) => switch (vote) { Vote.aye? => 'for', (Vote.nay && _)? => 'against', null => 'absent' };
      void main() => print([read(Vote.aye), read(Vote.nay), read(null)]);

  - id: null-assert-pattern
    title: '! after a shorthand pattern is a null-assert pattern, not a selector'
    rules: [constant-patterns, grammar]
    source: |
      enum Vote { aye, nay }
      bool carried(Vote? vote) => switch (vote) { .aye! => true, _ => false };
      void main() {
        print([carried(Vote.aye), carried(Vote.nay)]);
        carried(null);
      }
    expect:
      stdout: |
        [true, false]
      throws:
        type: TypeError
    desugared: |
      enum Vote { aye, nay }
      bool carried(Vote? vote) => switch (vote) { Vote.aye! => true, _ => false };
      void main() {
        print([carried(Vote.aye), carried(Vote.nay)]);
        carried(null);
      }

  - id: pattern-after-promotion
    title: A shorthand pattern is looked up in the type that the patterns before && have promoted to
    rules: [constant-patterns]
    source: |
      enum Key { enter, escape }
      void press(Object event) {
        if (event case Key() && .enter) print('submitted');
      }
      void main() {
        press('text');
        press(Key.enter);
      }
    expect:
      stdout: |
        submitted
    desugared: |
      enum Key { enter, escape }
      void press(Object event) {
        if (event case Key() && Key.enter) print('submitted');
      }
      void main() {
        press('text');
        press(Key.enter);
      }

  - id: generic-constant-pattern
    title: const .id(…) as a pattern infers its type arguments from the matched type
    rules: [constant-patterns, inference]
    source: |
      class Slot<T> { const Slot.empty(); }
      void main() {
        Slot<int> slot = const Slot<int>.empty();
        print(switch (slot) { const .empty() => 'same', _ => 'other' });
      }
    expect:
      stdout: |
        same
    desugared: |
      class Slot<T> { const Slot.empty(); }
      void main() {
        Slot<int> slot = const Slot<int>.empty();
        print(switch (slot) { const Slot.empty() => 'same', _ => 'other' });
      }
