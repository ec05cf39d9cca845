# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: built-ins-in-initializer-list
    title: Values, names and indices are found in an initializer list and in a default value
    rules: [by-name, name-index-string, values]
    source: |
      import 'main.dart' as self;
      enum Tool<T> {
        saw, axe;
        static int count([List<Tool> among = values]) => among.length;
      }
      typedef Gear = Tool;
      class Kit {
        final List<Object?> found;
        Kit(Tool? none, [List<Tool> all = self.Tool.values, List<Tool> same = Gear.values])
            : found = [all.byName('axe').index, none?.name, (same.byName)('saw'), EnumName(all.last).name,
                       switch (all.first) { Tool(:var name) => name }];
      }
      void main() => print([...Kit(null).found, Tool.count()]);
    expect:
      stdout: |
        [1, null, Tool.saw, axe, saw, 2]

  - id: built-ins-in-patterns
    title: A pattern reads index and name, tears off byName, and matches the constant values
    rules: [name-index-string, by-name, values]
    source: |
      import 'main.dart' as self;
      enum Wind<T> {
        north, south;
        static String kind(Object? found) => switch (found) {
              const [values] => 'nested',
              const ((Gust.values, 1)) => 'paired',
              self.Wind.values => 'all',
              Wind(index: 0, :var name) => 'first $name',
              _ => 'other',
            };
      }
      typedef Gust = Wind;
      void main() {
        print([const [Wind.values], const (Wind.values, 1), Wind.values, Wind.north, Wind.south].map(Wind.kind).toList());
        var List(:byName) = Gust.values;
        print(byName('south'));
        if (Gust.values case Wind.values && Gust.values) print('same');
      }
    expect:
      stdout: |
        [nested, paired, all, first north, other]
        Wind.south
        same

  - id: by-name-throws-in-every-selector
    title: byName throws for an unknown name after ?. and .., torn off, and applied explicitly
    rules: [by-name]
    source: |
      enum Pet { cat, dog }
      void attempt(String form, void Function() find) { try { find(); } on ArgumentError { print(form); } }
      void search(List<Pet> pets, List<Pet>? maybe) {
        attempt('statement', () { maybe?.byName('eel'); });
        attempt('cascade', () { pets..byName('cat')..byName('eel'); });
        attempt('returned cascade', () => pets..byName('eel'));
        attempt('assigned cascade', () { var same = pets..byName('eel'); });
        attempt('listed cascade', () { print([pets..byName('eel')]); });
        attempt('tear-off', () { pets..byName.call('eel'); });
        attempt('explicit', () { (EnumByName(pets).byName)('eel'); });
        attempt('scrutinee', () { switch (EnumByName(maybe)?.byName('eel')) { case _: } });
        attempt('known', () { print(EnumByName(pets).byName('dog')); });
      }
      void main() => search(Pet.values, Pet.values);
    expect:
      stdout: |
        statement
        cascade
        returned cascade
        assigned cascade
        listed cascade
        tear-off
        explicit
        scrutinee
        Pet.dog

  - id: built-ins-inside-the-enum
    title: Inside an enum or its mixin, index, name and values need no receiver, and super has the index
    rules: [name-index-string, values]
    source: |
      mixin Ranked on Enum {
        int get rank => super.index;
        void show() {
          var place = super.index, label = name;
          if (super.index case 1) print([super.index, index, place, label]);
          print(super.index);
        }
      }
      enum Medal with Ranked {
        gold, silver;
        static List<Medal> get all => values;
        static void list() { for (var medal in values) print(medal.rank); print([values]); print(values); }
      }
      extension on List<Medal> {
        Medal Function(String) get finder => byName;
        List<Object> get best => [byName('gold'), asNameMap];
      }
      void main() {
        Medal.all.finder('silver').show();
        Medal.list();
        print(Medal.values.best.first);
      }
    expect:
      stdout: |
        [1, 1, 1, silver]
        1
        0
        1
        [[Medal.gold, Medal.silver]]
        [Medal.gold, Medal.silver]
        Medal.gold

  - id: values-under-any-name
    title: The list of values is one constant through an alias, a prefix and ?.
    rules: [values, name-index-string]
    source: |
      import 'dart:core';
      import 'dart:core' as core;
      import 'main.dart' as self;
      enum Tide<T> { ebb, flood }
      typedef Water = Tide;
      List<Tide>? direct() => Tide?.values;
      List<Tide> aliased() => Water.values;
      List<Tide> prefixed() => self.Tide.values;
      String label(Tide tide) => core.EnumName(tide).name;
      int? place(Tide? tide) => tide?.index;
      const kept = Water.values, again = self.Tide.values, plain = Tide.values;
      void main() {
        print([identical(Water?.values, self.Tide?.values), identical(direct(), aliased()), identical(prefixed(), kept)]);
        print([Water.values, self.Tide.values, again, plain].toSet().length);
        for (var tide in Water.values) {
          var index = place(tide), name = EnumName(tide).name, same = tide.index;
          if (EnumName(tide).name case 'flood') print([index, name, same, label(tide)]);
        }
      }
    expect:
      stdout: |
        [true, true, true]
        1
        [1, flood, 1, flood]

  - id: built-ins-keep-their-types
    title: The list of values, index, name and byName have their types in every form
    rules: [by-name, name-index-string, values]
    source: |
      import 'main.dart' as self;
      enum Mood {
        calm;
        String get place => super.index;
      }
      typedef Feeling = Mood;
      void use(Mood mood, List<Mood>? maybe) {
        maybe?.byName(0);
        print([Mood.calm]..byName());
        if (mood case Mood(:var values)) {}
        <int>[EnumName(mood).name];
        List<int> all = Feeling.values;
        self.Mood.values = [];
      }
      void main() {}
    expect:
      diagnostics:
        - at: String get place => super.index
          kind: type-mismatch
        - at: maybe?.byName(0)
          kind: type-mismatch
        - at: 'print([Mood.calm]..byName())'
          kind: argument-mismatch
        - at: 'if (mood case Mood(:var values)) {}'
          kind: undefined-member
        - at: '<int>[EnumName(mood).name]'
          kind: type-mismatch
        - at: List<int> all = Feeling.values
          kind: type-mismatch
        - at: 'self.Mood.values = []'
          kind: [not-assignable, undefined-member]

  - id: built-ins-with-prefixed-core
    title: 'The extensions with name and byName apply when dart:core is imported with a prefix only'
    rules: [name-index-string, by-name]
    source: |
      import 'dart:core' as core;
      enum Floor { ground, roof }
      extension on core.Object { void show() => core.print(this); }
      class Lift {
        final Floor stop;
        Lift() : stop = Floor.values.last..index.show()..name.show();
      }
      void visit(core.List<Floor>? floors) {
        var find = floors?.byName;
        core.print(find!('ground')..name.show());
        core.print(['roof'].map(Floor.values.byName));
        core.print('${floors?.byName('roof')} ${core.EnumName(Floor.roof).name}');
      }
      void main() { visit(Floor.values); Lift(); }
    expect:
      stdout: |
        ground
        Floor.ground
        (Floor.roof)
        Floor.roof roof
        1
        roof

  - id: values-inside-constants
    title: The list of values may be an argument or an operand in a constant or a constant pattern
    rules: [values]
    source: |
      enum Ply { thin, thick }
      class Stock { final Object plies; const Stock(this.plies); }
      const isMetric = true;
      void main() {
        const stock = Stock(Ply.values), same = identical(Ply.values, Ply.values);
        if (stock case const Stock(Ply.values)) print(same);
        if (stock.plies case const (isMetric ? Ply.values : null)) print('chosen');
      }
    expect:
      stdout: |
        true
        chosen
