# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [private-named-parameters]
cases:
  - id: public-name-under-any-type-name
    title: The public name holds through a prefix, an alias and a tear-off of a generic constructor
    rules: [public-name]
    source: |
      import 'slot.dart' as rack;
      typedef Bay = rack.Slot<int>;
      Bay spare() => const rack.Slot(item: 0);
      Function maker() => Bay.new;
      void fill([Bay bay = const Bay(item: 1), Function make = rack.Slot<int>.new]) => print([bay, make(item: 2)]);
      void main() {
        fill();
        fill(Bay(item: 3), rack.Slot<int>.new);
        const kept = Bay(item: 4);
        var loose = rack.Slot(item: 5);
        print([spare(), maker()(item: 6), [Bay.new].single(item: 7), kept, loose]);
        print('${Bay(item: 8)} ${rack.Slot(item: 9)}');
      }
    files:
      slot.dart: |
        class Slot<T> {
          final T _item;
          const Slot({required this._item});
          String toString() => '<$_item>';
        }
    expect:
      stdout: |
        [<1>, <2>]
        [<3>, <2>]
        [<0>, <6>, <7>, <4>, <5>]
        <8> <9>
    desugared:
      source: |
        import 'slot.dart' as rack;
        typedef Bay = rack.Slot<int>;
        Bay spare() => const rack.Slot(item: 0);
        Function maker() => Bay.new;
        void fill([Bay bay = const Bay(item: 1), Function make = rack.Slot<int>.new]) => print([bay, make(item: 2)]);
        void main() {
          fill();
          fill(Bay(item: 3), rack.Slot<int>.new);
          const kept = Bay(item: 4);
          var loose = rack.Slot(item: 5);
          print([spare(), maker()(item: 6), [Bay.new].single(item: 7), kept, loose]);
          print('${Bay(item: 8)} ${rack.Slot(item: 9)}');
        }
      files:
        slot.dart: |
          class Slot<T> {
            final T _item;
            const Slot({required T item}) : _item = item;
            String toString() => '<$_item>';
          }

  - id: public-name-in-constant-patterns
    title: The public name holds in a constant pattern, at any depth
    rules: [public-name]
    needs: [extension-types]
    source: |
      import 'main.dart' as self;
      class Note<T> {
        final Object? _pitch;
        const Note({this._pitch});
      }
      extension type const Beat._(int _count) { const Beat({required this._count}); }
      typedef Tone = Note<int>;
      String name(Object? sound) => switch (sound) {
            const Tone(pitch: 1) => 'low',
            const self.Note<int>(pitch: Beat(count: 2)) => 'beaten',
            const [Beat(count: 3)] => 'waltz',
            const Beat(count: 4) => 'march',
            const (Beat.new) => 'maker',
            _ => 'noise',
          };
      void main() => print(const [Tone(pitch: 1), Tone(pitch: 2), [3], 4, Beat.new, Tone(pitch: 5)].map(name).toList());
    expect:
      stdout: |
        [low, beaten, waltz, march, maker, noise]
    desugared: |
      import 'main.dart' as self;
      class Note<T> {
        final Object? _pitch;
        const Note({Object? pitch}) : _pitch = pitch;
      }
      extension type const Beat._(int _count) { const Beat({required int count}) : _count = count; }
      typedef Tone = Note<int>;
      String name(Object? sound) => switch (sound) {
            const Tone(pitch: 1) => 'low',
            const self.Note<int>(pitch: Beat(count: 2)) => 'beaten',
            const [Beat(count: 3)] => 'waltz',
            const Beat(count: 4) => 'march',
            const (Beat.new) => 'maker',
            _ => 'noise',
          };
      void main() => print(const [Tone(pitch: 1), Tone(pitch: 2), [3], 4, Beat.new, Tone(pitch: 5)].map(name).toList());

  - id: public-name-in-extension-type
    title: A generic extension type's constructor takes its private representation by the public name
    rules: [public-name, private-variable]
    needs: [extension-types]
    source: |
      import 'main.dart' as self;
      extension type Cell<T>._(T _value) {
        Cell({required this._value}) { print('cell $_value'); }
        Cell.copy(T from) : this(value: from);
      }
      typedef Count = Cell<int>;
      Count zero() => Cell(value: 0);
      void main() {
        Count(value: 1);
        self.Cell(value: 2);
        (Cell<int>.new)(value: 3);
        var four = Cell(value: 4);
        if (Cell(value: 5) case Cell(_value: 5)) print([zero(), Cell.copy(6), Cell(value: 7), four]);
      }
    expect:
      stdout: |
        cell 1
        cell 2
        cell 3
        cell 4
        cell 5
        cell 0
        cell 6
        cell 7
        [0, 6, 7, 4]
    desugared: |
      import 'main.dart' as self;
      extension type Cell<T>._(T _value) {
        Cell({required T value}) : _value = value { print('cell $_value'); }
        Cell.copy(T from) : this(value: from);
      }
      typedef Count = Cell<int>;
      Count zero() => Cell(value: 0);
      void main() {
        Count(value: 1);
        self.Cell(value: 2);
        (Cell<int>.new)(value: 3);
        var four = Cell(value: 4);
        if (Cell(value: 5) case Cell(_value: 5)) print([zero(), Cell.copy(6), Cell(value: 7), four]);
      }

  - id: public-name-in-generic-delegation
    title: A generic enum's values and a constant super call use the public name
    rules: [public-name, super-parameters]
    source: |
      enum Limit<T> {
        depth<int>(most: 3), name<String>.named(most: 'z'), none<Null>.unset();
        final T? _most;
        const Limit({this._most});
        const Limit.named({this._most});
        const Limit.unset() : this(most: null);
      }
      class Range<T> { final T _end; const Range({required this._end}); }
      class Digits extends Range<int> { const Digits() : super(end: 9); }
      void main() => print([for (var each in Limit.values) each._most, const Digits()._end]);
    expect:
      stdout: |
        [3, z, null, 9]
    desugared: |
      enum Limit<T> {
        depth<int>(most: 3), name<String>.named(most: 'z'), none<Null>.unset();
        final T? _most;
        const Limit({T? most}) : _most = most;
        const Limit.named({T? most}) : _most = most;
        const Limit.unset() : this(most: null);
      }
      class Range<T> { final T _end; const Range({required T end}) : _end = end; }
      class Digits extends Range<int> { const Digits() : super(end: 9); }
      void main() => print([for (var each in Limit.values) each._most, const Digits()._end]);

  - id: public-name-in-shorthand-chains
    title: The public name holds in a shorthand that heads a cascade or a null-aware chain
    rules: [other-designs]
    needs: [dot-shorthands, extension-types]
    source: |
      import 'node.dart' as tree;
      tree.Node<int> root() => .new(label: 1)..show();
      tree.Depth? shallow() => .new(level: 2).up?.up;
      class Forest {
        final tree.Node<int> first;
        final tree.Node<int>? second;
        Forest() : first = .new(label: 3)..show(), second = .new(label: 4).self?.self;
      }
      void climb(tree.Depth? depth) => print(depth);
      void main() {
        tree.Depth top = .new.call(level: 5)..up;
        tree.Depth? below = .new.call(level: 6).up?.up;
        climb(.new(level: 7).up?.up);
        climb(.new(level: 8)..up);
        print(<tree.Depth?>[top, below, shallow(), .new(level: 9)..up, .new(level: 1).up?.up]);
        print(below == .new(level: 6).up?.up);
        if (top case const .new(level: 5)) Forest().second!.show();
        root();
      }
    files:
      node.dart: |
        class Node<T> {
          final T _label;
          Node({required this._label});
          Node<T>? get self => this;
          void show() => print('node $_label');
        }
        extension type const Depth._(int _level) {
          const Depth({required this._level});
          Depth? get up => _level == 0 ? null : Depth._(_level - 1);
        }
    expect:
      stdout: |
        5
        8
        [5, 4, 0, 9, null]
        true
        node 3
        node 4
        node 1
    desugared:
      source: |
        import 'node.dart' as tree;
        tree.Node<int> root() => tree.Node.new(label: 1)..show();
        tree.Depth? shallow() => tree.Depth.new(level: 2).up?.up;
        class Forest {
          final tree.Node<int> first;
          final tree.Node<int>? second;
          Forest() : first = tree.Node.new(label: 3)..show(), second = tree.Node.new(label: 4).self?.self;
        }
        void climb(tree.Depth? depth) => print(depth);
        void main() {
          tree.Depth top = tree.Depth.new.call(level: 5)..up;
          tree.Depth? below = tree.Depth.new.call(level: 6).up?.up;
          climb(tree.Depth.new(level: 7).up?.up);
          climb(tree.Depth.new(level: 8)..up);
          print(<tree.Depth?>[top, below, shallow(), tree.Depth.new(level: 9)..up, tree.Depth.new(level: 1).up?.up]);
          print(below == tree.Depth.new(level: 6).up?.up);
          if (top case const tree.Depth.new(level: 5)) Forest().second!.show();
          root();
        }
      files:
        node.dart: |
          class Node<T> {
            final T _label;
            Node({required T label}) : _label = label;
            Node<T>? get self => this;
            void show() => print('node $_label');
          }
          extension type const Depth._(int _level) {
            const Depth({required int level}) : _level = level;
            Depth? get up => _level == 0 ? null : Depth._(_level - 1);
          }

  - id: private-name-fails-under-any-type-name
    title: The private name is refused in an enum value, a constant and an extension type, under any name
    rules: [public-name]
    needs: [extension-types]
    source: |
      import 'main.dart' as self;
      class Jar<T> { final T? _lid; const Jar({this._lid}); }
      extension type Cup._(int _ml) { Cup({required this._ml}); }
      typedef Tin = Jar<int>;
      enum Pot { small(_litres: 1); final int? _litres; const Pot({this._litres}); }
      Tin spare() => Tin(_lid: 1);
      void main() {
        const jars = [self.Jar(_lid: 2)];
        print(Cup(ml: 3, _ml: 3));
      }
    expect:
      diagnostics:
        - at: 'enum Pot { small(_litres: 1); final int? _litres; const Pot({this._litres}); }'
          kind: argument-mismatch
        - at: 'Tin spare() => Tin(_lid: 1)'
          kind: argument-mismatch
        - at: 'const jars = [self.Jar(_lid: 2)]'
          kind: argument-mismatch
        - at: 'print(Cup(ml: 3, _ml: 3))'
          kind: argument-mismatch

  - id: private-name-fails-in-chains
    title: The private name is refused at the head of a shorthand chain, and the public one is required of a tear-off
    rules: [public-name, other-designs]
    needs: [dot-shorthands, extension-types]
    source: |
      extension type const Cup._(int _ml) {
        const Cup({this._ml = 0});
        Cup? get refill => this;
      }
      void drink(Cup? cup) {}
      void main() {
        drink(.new(_ml: 1)..refill);
        print(Cup() == .new(_ml: 2).refill?.refill);
        Cup Function({int size}) make = Cup.new;
        if (Cup() case const Cup(_ml: 3)) {}
      }
    expect:
      diagnostics:
        - at: 'drink(.new(_ml: 1)..refill)'
          kind: argument-mismatch
        - at: 'print(Cup() == .new(_ml: 2).refill?.refill)'
          kind: argument-mismatch
        - at: 'Cup Function({int size}) make = Cup.new'
          kind: type-mismatch
        - at: 'if (Cup() case const Cup(_ml: 3)) {}'
          kind: argument-mismatch

  - id: public-name-in-class-chains
    title: A class's constructor takes the public name as a statement, and in the chains of an initializer list
    rules: [public-name, other-designs]
    needs: [dot-shorthands]
    source: |
      class Step {
        final Step? _before;
        Step({this._before}) { print(_before == null ? 'first' : 'later'); }
      }
      class Plan {
        final Step last;
        final Step? start;
        Plan(Step given) : last = .new(before: given).._before, start = .new(before: given)._before?._before;
      }
      void main() {
        Step(before: Step());
        print(Plan(Step()).start);
      }
    expect:
      stdout: |
        first
        later
        first
        later
        later
        null
    desugared: |
      class Step {
        final Step? _before;
        Step({Step? before}) : _before = before { print(_before == null ? 'first' : 'later'); }
      }
      class Plan {
        final Step last;
        final Step? start;
        Plan(Step given) : last = Step.new(before: given).._before, start = Step.new(before: given)._before?._before;
      }
      void main() {
        Step(before: Step());
        print(Plan(Step()).start);
      }
