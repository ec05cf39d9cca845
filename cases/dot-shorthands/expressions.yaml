# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: function-value-argument
    title: A function type gives the arguments of a call their context
    rules: [argument-contexts]
    source: |
      enum Size { small, large }
      void main() {
        void Function(Size) order = (Object? anything) => print(anything);
        order(.large);
      }
    expect:
      stdout: |
        Size.large
    desugared: |
      enum Size { small, large }
      void main() {
        void Function(Size) order = (Object? anything) => print(anything);
        order(Size.large);
      }

  - id: dynamic-call-argument
    title: A dynamic call gives its arguments no context
    rules: [argument-contexts, no-declaration]
    source: |
      enum Size { small, large }
      void order(Size size) {}
      void main() {
        dynamic call = order;
        call(.large);
      }
    expect:
      diagnostics:
        - at: call(.large)
          kind: undefined-member

  - id: receiver-type-arguments
    title: A parameter's type is instantiated with the receiver's static type arguments
    rules: [argument-contexts]
    source: |
      void main() {
        final exact = <double>[];
        List<num> wide = <num>[];
        exact.add(.parse('1'));
        wide.add(.parse('1'));
        print('$exact $wide');
      }
    expect:
      stdout: |
        [1.0] [1]
    desugared: |
      void main() {
        final exact = <double>[];
        List<num> wide = <num>[];
        exact.add(double.parse('1'));
        wide.add(num.parse('1'));
        print('$exact $wide');
      }

  - id: overridden-parameter
    title: The statically known method gives the context, not the override that runs
    rules: [argument-contexts]
    source: |
      class Scale {
        void weigh(double grams) {}
      }
      class RoughScale extends Scale {
        void weigh(num grams) => print(grams);
      }
      void main() {
        final rough = RoughScale();
        Scale scale = rough;
        scale.weigh(.parse('5'));
        rough.weigh(.parse('5'));
      }
    expect:
      stdout: |
        5.0
        5
    desugared: |
      class Scale {
        void weigh(double grams) {}
      }
      class RoughScale extends Scale {
        void weigh(num grams) => print(grams);
      }
      void main() {
        final rough = RoughScale();
        Scale scale = rough;
        scale.weigh(double.parse('5'));
        rough.weigh(num.parse('5'));
      }

  - id: operator-operand
    title: A right operand is looked up in the operator's parameter type, not the receiver's
    rules: [argument-contexts]
    source: |
      enum Turn { half, quarter }
      class Angle {
        final int degrees;
        Angle(this.degrees);
        static Angle get half => Angle(-1);
        Angle operator +(Turn turn) => Angle(degrees + (turn == Turn.half ? 180 : 90));
      }
      void main() {
        var angle = Angle(0) + .half;
        angle += .quarter;
        print(angle.degrees);
      }
    expect:
      stdout: |
        270
    desugared: |
      enum Turn { half, quarter }
      class Angle {
        final int degrees;
        Angle(this.degrees);
        static Angle get half => Angle(-1);
        Angle operator +(Turn turn) => Angle(degrees + (turn == Turn.half ? 180 : 90));
      }
      void main() {
        var angle = Angle(0) + Turn.half;
        angle += Turn.quarter;
        print(angle.degrees);
      }

  - id: index-and-indexed-value
    title: An index assignment gives a context to both the index and the value
    rules: [argument-contexts]
    source: |
      enum Day { first, last }
      enum Shift { first, last }
      void main() {
        final rota = <Day, Shift>{};
        rota[.first] = .last;
        print(rota);
      }
    expect:
      stdout: |
        {Day.first: Shift.last}
    desugared: |
      enum Day { first, last }
      enum Shift { first, last }
      void main() {
        final rota = <Day, Shift>{};
        rota[Day.first] = Shift.last;
        print(rota);
      }

  - id: map-lookup-takes-any-object
    title: Reading a map takes any object, so the key is not looked up in the key type
    rules: [argument-contexts, only-that-declaration]
    source: |
      enum Day { first, last }
      void main() {
        final hours = <Day, int>{.first: 8};
        print(hours[.first]);
      }
    expect:
      diagnostics:
        - at: hours[.first]
          kind: undefined-member

  - id: conditions-expect-bool
    title: Conditions and the operands of logical operators are looked up in bool
    rules: [condition-contexts]
    source: |
      void main() {
        if (.parse('true')) print('if');
        print(!.parse('true'));
        print(.parse('false') || .parse('true'));
      }
    expect:
      stdout: |
        if
        false
        true
    desugared: |
      void main() {
        if (bool.parse('true')) print('if');
        print(!bool.parse('true'));
        print(bool.parse('false') || bool.parse('true'));
      }

  - id: map-literal
    title: Keys and values of a map literal have separate contexts
    rules: [collection-contexts]
    source: |
      enum Day { first, last }
      enum Shift { first, last }
      void main() {
        Map<Day, List<Shift>> rota = {
          .last: [.first, .last],
        };
        print(rota);
      }
    expect:
      stdout: |
        {Day.last: [Shift.first, Shift.last]}
    desugared: |
      enum Day { first, last }
      enum Shift { first, last }
      void main() {
        Map<Day, List<Shift>> rota = {
          Day.last: [Shift.first, Shift.last],
        };
        print(rota);
      }

  - id: collection-if-for-and-spread
    title: The element type reaches through if and for elements and into a spread literal
    rules: [collection-contexts]
    source: |
      enum Beat { kick, snare, rest }
      List<Beat> bar(bool loud) => [
        if (loud) .kick else .rest,
        for (var i = 0; i < 2; i++) .snare,
        ...[.kick],
      ];
      void main() => print(bar(false));
    expect:
      stdout: |
        [Beat.rest, Beat.snare, Beat.snare, Beat.kick]
    desugared: |
      enum Beat { kick, snare, rest }
      List<Beat> bar(bool loud) => [
        if (loud) Beat.kick else Beat.rest,
        for (var i = 0; i < 2; i++) Beat.snare,
        ...[Beat.kick],
      ];
      void main() => print(bar(false));

  - id: neighbours-give-no-context
    title: One element of an untyped literal gives no context to the next
    rules: [collection-contexts]
    source: |
      enum Beat { kick, snare }
      void main() {
        final bar = [Beat.kick, .snare];
      }
    expect:
      diagnostics:
        - at: '.snare]'
          kind: undefined-member

  - id: loop-does-not-offer-values
    title: The type of a loop variable does not make the enum's values a shorthand
    rules: [only-that-declaration]
    source: |
      enum Beat { kick, snare }
      void main() {
        for (Beat beat in .values) {}
      }
    expect:
      diagnostics:
        - at: '.values'
          kind: undefined-member

  - id: record-fields
    title: Each field of a record literal has the context of its own field type
    rules: [collection-contexts]
    source: |
      enum Size { small, large }
      enum Gap { small, large }
      (Size, {Gap gap}) layout() => (gap: .small, .small);
      void main() {
        final result = layout();
        print('${result.$1} ${result.gap}');
      }
    expect:
      stdout: |
        Size.small Gap.small
    desugared: |
      enum Size { small, large }
      enum Gap { small, large }
      (Size, {Gap gap}) layout() => (gap: Gap.small, Size.small);
      void main() {
        final result = layout();
        print('${result.$1} ${result.gap}');
      }

  - id: conditional-branches
    title: Nested conditionals and parentheses pass their context to each branch
    rules: [passed-on-contexts]
    source: |
      enum Sign { minus, zero, plus }
      Sign signOf(int n) => n < 0 ? .minus : (n == 0 ? (.zero) : .plus);
      void main() => print([signOf(-1), signOf(0), signOf(1)]);
    expect:
      stdout: |
        [Sign.minus, Sign.zero, Sign.plus]
    desugared: |
      enum Sign { minus, zero, plus }
      Sign signOf(int n) => n < 0 ? Sign.minus : (n == 0 ? (Sign.zero) : Sign.plus);
      void main() => print([signOf(-1), signOf(0), signOf(1)]);

  - id: other-branch-gives-no-context
    title: One branch of a conditional gives no context to the other
    rules: [passed-on-contexts]
    source: |
      enum Sign { minus, plus }
      void show(int n) {
        final sign = n < 0 ? Sign.minus : .plus;
      }
      void main() => show(1);
    expect:
      diagnostics:
        - at: ': .plus'
          kind: undefined-member

  - id: switch-expression-results
    title: The cases of a switch expression look in the scrutinee and its results in the context
    rules: [passed-on-contexts, constant-patterns]
    source: |
      enum Size { small, large }
      enum Gap { small, large }
      Gap gapFor(Size size) => switch (size) {
        .small => .large,
        .large => .small,
      };
      void main() => print(gapFor(Size.small));
    expect:
      stdout: |
        Gap.large
    desugared: |
      enum Size { small, large }
      enum Gap { small, large }
      Gap gapFor(Size size) => switch (size) {
        Size.small => Gap.large,
        Size.large => Gap.small,
      };
      void main() => print(gapFor(Size.small));

  - id: if-null-operands
    title: Both operands of ?? get the surrounding context
    rules: [passed-on-contexts, union-contexts]
    source: |
      double read(String text) => .tryParse(text) ?? .infinity;
      void main() => print([read('2'), read('two')]);
    expect:
      stdout: |
        [2.0, Infinity]
    desugared: |
      double read(String text) => double.tryParse(text) ?? double.infinity;
      void main() => print([read('2'), read('two')]);

  - id: if-null-without-context
    title: With no context, the right operand of ?? is looked up in the type of the left
    rules: [passed-on-contexts]
    source: |
      enum Size { small, large }
      Type staticType<T>(T value) => T;
      void show(Size? wanted) {
        final size = wanted ?? .small;
        print('$size ${staticType(size)}');
      }
      void main() => show(null);
    expect:
      stdout: |
        Size.small Size
    desugared: |
      enum Size { small, large }
      Type staticType<T>(T value) => T;
      void show(Size? wanted) {
        final size = wanted ?? Size.small;
        print('$size ${staticType(size)}');
      }
      void main() => show(null);

  - id: if-null-prefers-its-context
    title: A context on ?? wins over the type of the left operand
    rules: [passed-on-contexts]
    source: |
      enum Size { small, large }
      void show(Size? wanted) {
        Object size = wanted ?? .small;
      }
      void main() => show(null);
    expect:
      diagnostics:
        - at: ?? .small
          kind: undefined-member

  - id: null-check
    title: A null check passes its context on, through parentheses too
    rules: [passed-on-contexts]
    source: |
      void main() {
        int direct = .tryParse('1')!;
        double wrapped = (.tryParse('2'))!;
        print('$direct $wrapped');
      }
    expect:
      stdout: |
        1 2.0
    desugared: |
      void main() {
        int direct = int.tryParse('1')!;
        double wrapped = (double.tryParse('2'))!;
        print('$direct $wrapped');
      }

  - id: await-operand
    title: The operand of await is looked up in the type that is wanted of the result
    rules: [passed-on-contexts, union-contexts]
    source: |
      class Config {
        final String origin;
        Config(this.origin);
        static Future<Config> load() async => Config('loaded');
      }
      void main() async {
        Config config = await .load();
        print(config.origin);
      }
    expect:
      stdout: |
        loaded
    desugared: |
      class Config {
        final String origin;
        Config(this.origin);
        static Future<Config> load() async => Config('loaded');
      }
      void main() async {
        Config config = await Config.load();
        print(config.origin);
      }

  - id: cascade-target
    title: A cascade passes its context to its target, whose own type the sections use
    rules: [passed-on-contexts]
    source: |
      enum Ink { black, red }
      class Tool {
        static Pen get pen => Pen();
      }
      class Pen extends Tool {
        Ink ink = Ink.black;
        void write() => print('writes in $ink');
      }
      void main() {
        Tool tool = .pen
          ..ink = .red
          ..write();
      }
    expect:
      stdout: |
        writes in Ink.red
    desugared: |
      enum Ink { black, red }
      class Tool {
        static Pen get pen => Pen();
      }
      class Pen extends Tool {
        Ink ink = Ink.black;
        void write() => print('writes in $ink');
      }
      void main() {
        Tool tool = Tool.pen
          ..ink = Ink.red
          ..write();
      }

  - id: interpolation
    title: An interpolated expression is not looked up in String
    rules: [no-declaration]
    source: |
      void main() {
        String text = 'letter ${.fromCharCode(65)}';
      }
    expect:
      diagnostics:
        - at: '.fromCharCode(65)'
          kind: undefined-member
