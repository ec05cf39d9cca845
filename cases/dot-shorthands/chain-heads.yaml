# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: cascade-on-every-head
    title: A cascade passes its context to a shorthand of any kind, wherever the cascade stands
    rules: [passed-on-contexts]
    source: |
      class Log<T> {
        final lines = <T>[];
        static final shared = Log<String>();
        Log();
        factory Log.of(T first) => Log()..lines.add(first);
        String toString() => '$T$lines';
      }
      Log<int> counted() => .of(1)..lines.add(2);
      void main() {
        print(<Log<Object>>[.new()..lines.add('new'), counted()]);
        Log<String>? none;
        Log<String> chosen = none ?? (.shared..lines.add('kept'));
        print(chosen);
        for (int number in .generate(2)..forEach(print)) print(number + 10);
      }
    expect:
      stdout: |
        [Object[new], int[1, 2]]
        String[kept]
        0
        1
        10
        11
    desugared: |
      class Log<T> {
        final lines = <T>[];
        static final shared = Log<String>();
        Log();
        factory Log.of(T first) => Log()..lines.add(first);
        String toString() => '$T$lines';
      }
      Log<int> counted() => Log.of(1)..lines.add(2);
      void main() {
        print(<Log<Object>>[Log.new()..lines.add('new'), counted()]);
        Log<String>? none;
        Log<String> chosen = none ?? (Log.shared..lines.add('kept'));
        print(chosen);
        for (int number in Iterable.generate(2)..forEach(print)) print(number + 10);
      }

  - id: null-aware-after-every-head
    title: A null-aware selector anywhere in the chain leaves the head its context
    rules: [selector-chain, union-contexts, equality]
    source: |
      enum Step<T> {
        wash<int>(), dry<String>();
        const Step();
        static Step? get paused => null;
        Step? get next => this == wash ? dry : null;
      }
      class Job<T> {
        final Job<T>? parent;
        Job([this.parent]);
        factory Job.child() => Job(Job());
      }
      void main() {
        Step? afterDry = .wash.next?.next;
        print([afterDry, Step.dry == .paused?.next]);
        void report(Job<Object?>? job) => print(job.runtimeType);
        report(.new(Job<int>(Job())).parent?.parent);
        Step last = .dry..next;
        print(last.name);
        print(Job() == .child.call().parent?.parent);
      }
    expect:
      stdout: |
        [null, false]
        Job<int>
        dry
        false
    desugared: |
      enum Step<T> {
        wash<int>(), dry<String>();
        const Step();
        static Step? get paused => null;
        Step? get next => this == wash ? dry : null;
      }
      class Job<T> {
        final Job<T>? parent;
        Job([this.parent]);
        factory Job.child() => Job(Job());
      }
      void main() {
        Step? afterDry = Step.wash.next?.next;
        print([afterDry, Step.dry == Step.paused?.next]);
        void report(Job<Object?>? job) => print(job.runtimeType);
        report(Job.new(Job<int>(Job())).parent?.parent);
        Step last = Step.dry..next;
        print(last.name);
        print(Job() == Job.child.call().parent?.parent);
      }

  - id: shorthands-inside-constant-patterns
    title: A shorthand may be a part of a constant pattern, a map pattern's key, or a tear-off
    rules: [constant-patterns, constants]
    source: |
      enum Side { left, right }
      class Turn {
        final Side side;
        const Turn(this.side);
        const factory Turn.to(Side side) = Turn;
      }
      class Sign {
        final bool isLeft;
        Sign(Turn turn) : isLeft = switch (turn) { const .to(.left) => true, _ => false };
      }
      void main() {
        print([Sign(const Turn(Side.left)).isLeft, Sign(const Turn(Side.right)).isLeft]);
        if (const [Side.right] case const <Side>[.right]) print('list');
        var <Side, int>{.left: count} = {Side.left: 3};
        print(count);
        Object? held = [Object.hash].first;
        if (held case .hash) print('tear-off');
        if (const Turn(Side.left) case const Turn(.left)) print('argument');
      }
    expect:
      stdout: |
        [true, false]
        list
        3
        tear-off
        argument
    desugared: |
      enum Side { left, right }
      class Turn {
        final Side side;
        const Turn(this.side);
        const factory Turn.to(Side side) = Turn;
      }
      class Sign {
        final bool isLeft;
        Sign(Turn turn) : isLeft = switch (turn) { const Turn.to(Side.left) => true, _ => false };
      }
      void main() {
        print([Sign(const Turn(Side.left)).isLeft, Sign(const Turn(Side.right)).isLeft]);
        if (const [Side.right] case const <Side>[Side.right]) print('list');
        var <Side, int>{Side.left: count} = {Side.left: 3};
        print(count);
        Object? held = [Object.hash].first;
        if (held case Object.hash) print('tear-off');
        if (const Turn(Side.left) case const Turn(Side.left)) print('argument');
      }

  - id: enum-heads-are-checked
    title: An enum's static getter, method and factory get the usual checks through a shorthand
    rules: [static-access, constructors]
    source: |
      enum Day {
        sat, sun;
        factory Day.at(int index) => values[index];
        static int get count => 2;
        static Day parse(String text) => sat;
      }
      void main() {
        Day a = .count;
        Day b = .parse();
        Day c = .at('one');
      }
    expect:
      diagnostics:
        - at: Day a = .count
          kind: type-mismatch
        - at: Day b = .parse()
          kind: argument-mismatch
        - at: 'Day c = .at(''one'')'
          kind: type-mismatch

  - id: extension-type-heads-are-checked
    title: An extension type's statics and constructors get the usual checks through a shorthand
    rules: [extension-types, static-access, constructors]
    needs: [extension-types]
    source: |
      extension type Port(int number) {
        factory Port.named(String name) => Port(80);
        static int get highest => 65535;
        static Port parse(String text) => Port(0);
      }
      Port a() => .highest;
      Port b() => .parse;
      Port c() => .new();
      Port d() => .named(80);
      void main() {}
    expect:
      diagnostics:
        - at: Port a() => .highest
          kind: type-mismatch
        - at: Port b() => .parse
          kind: type-mismatch
        - at: Port c() => .new()
          kind: argument-mismatch
        - at: Port d() => .named(80)
          kind: type-mismatch

  - id: chains-in-initializer-list
    title: A shorthand heads a cascade or a null-aware chain in an initializer list
    rules: [selector-chain, passed-on-contexts, extension-types]
    needs: [extension-types]
    source: |
      extension type Trail(List<String> stops) {
        static Trail? get none => null;
        static Trail from(String start) => Trail([start]);
        Trail? get back => stops.length > 1 ? Trail(stops.sublist(1)) : null;
      }
      class Hike {
        final Trail out;
        final Trail? home;
        Hike() : out = .from.call('hut')..stops.add('peak'), home = .none?.back;
      }
      Trail shortest() => .from.call('gate');
      void main() => print([Hike().out, Hike().home, shortest()]);
    expect:
      stdout: |
        [[hut, peak], null, [gate]]
    desugared: |
      extension type Trail(List<String> stops) {
        static Trail? get none => null;
        static Trail from(String start) => Trail([start]);
        Trail? get back => stops.length > 1 ? Trail(stops.sublist(1)) : null;
      }
      class Hike {
        final Trail out;
        final Trail? home;
        Hike() : out = Trail.from.call('hut')..stops.add('peak'), home = Trail.none?.back;
      }
      Trail shortest() => Trail.from.call('gate');
      void main() => print([Hike().out, Hike().home, shortest()]);
