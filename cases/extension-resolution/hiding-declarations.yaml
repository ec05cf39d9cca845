# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: enum-members-win
    title: An enum's field, getter and methods hide an extension's in every form of reading and calling
    rules: [instance-wins, all-forms]
    source: |
      enum Suit<T> {
        hearts<int>('H');
        final String sign;
        const Suit(this.sign);
        String get colour => 'red';
        String deal(int rank) => '$rank$sign';
        String call() => deal(1);
      }
      extension on Suit { int get sign => 0; int get colour => 0; int deal(int rank) => 0; int call() => 0; }
      void play(Suit suit, Suit? maybe) {
        var dealer = suit.deal;
        print([dealer(7), maybe?.sign, suit()]);
        if (suit case Suit(:var colour, :var sign)) print('$colour $sign');
        print(maybe?.deal.call(9));
      }
      void main() => play(Suit.hearts, Suit.hearts);
    expect:
      stdout: |
        [7H, H, 1H]
        red H
        9H

  - id: enum-writes-win
    title: An enum's setter and operators hide an extension's
    rules: [instance-wins, all-forms]
    source: |
      enum Bus {
        main;
        int get load => 1;
        set load(int value) => print('load $value');
        int operator [](int seat) => seat;
        void operator []=(int seat, int value) => print('seat $seat: $value');
        Bus operator +(int stops) => this;
      }
      extension on Bus { set load(int value) => print('added'); int operator [](int seat) => 0; int operator +(int stops) => 0; }
      class Trip {
        final Object bus, seat;
        Trip(Bus from) : bus = from + 1, seat = from[4]++;
      }
      void main() {
        Bus.main..load += 1..[2] = 3;
        print(Trip(Bus.main).bus);
      }
    expect:
      stdout: |
        load 2
        seat 2: 3
        seat 4: 5
        Bus.main

  - id: extension-type-members-win
    title: An extension type's representation, getter and methods hide an extension's
    rules: [instance-wins, all-forms]
    needs: [extension-types]
    source: |
      extension type Word<T>(String text) {
        bool get isShort => text.length < 4;
        String shout() => text.toUpperCase();
        String call() => shout();
      }
      extension<T> on Word<T> { int get text => 0; bool get isShort => false; int shout() => 0; int call() => 0; }
      class Banner {
        final Object line, maker;
        Banner(Word word, Word? spare) : line = word(), maker = spare?.shout ?? 0;
      }
      void main() {
        var word = Word('hey');
        var Word(:text, :shout) = word;
        if (word.isShort) print([text, shout(), word.shout()]);
        print(Banner(word, word).line);
        print(Banner(word, word).maker is String Function());
      }
    expect:
      stdout: |
        [hey, HEY, HEY]
        HEY
        true

  - id: extension-type-writes-win
    title: An extension type's setter and operators hide an extension's
    rules: [instance-wins, base-name]
    needs: [extension-types]
    source: |
      extension type Row(List<int> cells) {
        int get head => cells[0];
        set head(int value) => cells[0] = value;
        int operator [](int at) => cells[at];
        void operator []=(int at, int value) => cells[at] = value;
        int operator -() => -head;
      }
      extension on Row { set head(int value) {} void operator []=(int at, int value) {} int operator -() => 0; }
      int raise(Row row) => row.head += 10;
      void main() {
        var row = Row([1, 2]);
        row..head = 3..[1] *= 4;
        var stored = row[1] += 1;
        var negated = -row;
        print([stored, negated, raise(row), row]);
      }
    expect:
      stdout: |
        [9, -3, 13, [13, 9]]

  - id: mixin-members-win
    title: A mixed-in field, accessor, operator or call method hides an extension's
    rules: [instance-wins, all-forms]
    source: |
      mixin Stock<T> {
        int count = 1;
        bool get isEmpty => count == 0;
        set order(int more) => count += more;
        bool operator [](int least) => count >= least;
        bool call() => count > 5;
      }
      class Shelf with Stock<String> {}
      extension on Shelf { int get count => -1; bool get isEmpty => true; set order(int more) {} bool operator [](int least) => false; bool call() => false; }
      int? restock(Shelf? shelf) => (shelf?..order = 2..count *= 2)?.count;
      void main() {
        var shelf = Shelf();
        print(restock(shelf));
        if (shelf()) print('plenty');
        if (shelf[6]) print('six');
        if (shelf case Shelf(isEmpty: false)) print('stocked');
        bool Function() check = shelf.call;
        print([check(), shelf.count]);
      }
    expect:
      stdout: |
        6
        plenty
        six
        stocked
        [true, 6]

  - id: super-passes-extensions-by
    title: Every form of super access reaches the mixed-in member, though an extension has its name
    rules: [super-access]
    source: |
      mixin Meter<T> {
        int total = 1;
        bool get isOn => true;
        set limit(int value) => print('limit $value');
        int operator [](int at) => at;
        int operator +(int more) => total + more;
        int call() => total;
      }
      extension on Meter { int get total => 0; bool get isOn => false; set limit(int value) {} int operator [](int at) => 0; int operator +(int more) => 0; int call() => 0; }
      class Taxi with Meter<int> {
        int fare() {
          super.limit = 5;
          var doubled = super.total *= 2;
          if (super.isOn) print([doubled, super[7], super(), super.call.call()]);
          print(super + 1);
          return super.total;
        }
      }
      void main() => print(Taxi().fare());
    expect:
      stdout: |
        limit 5
        [2, 7, 2, 2]
        3
        2

  - id: class-members-win-in-selectors
    title: A class's setter and method hide an extension's after ?. and .., and in a tear-off
    rules: [instance-wins, all-forms]
    source: |
      class Pump {
        set speed(int value) => print('own $value');
        int get level { print('measured'); return 1; }
        void start() => print('own start');
        void call() => print('own call');
      }
      extension on Pump { set speed(int value) {} int get level => 0; void start() {} void call() {} }
      void run(void Function() action) => action();
      void operate(Pump pump, Pump? spare) {
        var speed = spare?.speed = 2;
        run(pump.start);
        print([pump..level..start.call(), speed].length);
        pump();
      }
      void main() => operate(Pump(), Pump());
    expect:
      stdout: |
        own 2
        own start
        measured
        own start
        2
        own call

  - id: core-members-stay-constant
    title: An extension does not stop the length or an operator of a constant from being constant
    rules: [instance-wins]
    source: |
      extension on String { int get length => -1; }
      extension on int { int operator +(int other) => -1; bool operator <(int other) => false; }
      const size = 'abc'.length;
      const parts = [size + 1, (size + 1) * 2, Duration(days: 1 + 1)];
      void show([int count = size + 10]) => print(count);
      void main() {
        print([size, parts[0], parts[1], (parts[2] as Duration).inDays]);
        show();
        if (4 case const (size + 1)) print('four');
      }
    expect:
      stdout: |
        [3, 4, 8, 2]
        13
        four

  - id: enum-member-hides-fitting-extension
    title: An enum's member hides an extension's even where only the extension's would fit
    rules: [instance-wins, base-name]
    source: |
      enum Key {
        home;
        final int code = 1;
        int get row => 0;
        set glow(int level) {}
        void press() {}
        int operator +(int steps) => 0;
      }
      extension on Key { set code(int value) {} set row(int value) {} int get glow => 0; void press(int times) {} int operator +(String suffix) => 0; }
      class Board {
        final int glow;
        Board() : glow = Key.home.glow;
      }
      void main() {
        Key.home.code = 2;
        Key.home.row = 3;
        Key.home.press(2);
        print([Key.home + 'x']);
      }
    expect:
      diagnostics:
        - at: 'Board() : glow = Key.home.glow'
          kind: undefined-member
        - at: Key.home.code = 2
          kind: [not-assignable, undefined-member]
        - at: Key.home.row = 3
          kind: [not-assignable, undefined-member]
        - at: Key.home.press(2)
          kind: argument-mismatch
        - at: 'print([Key.home + ''x''])'
          kind: type-mismatch

  - id: mixin-member-hides-fitting-extension
    title: A mixin's member hides an extension's even where only the extension's would fit
    rules: [instance-wins, signatures-ignored]
    source: |
      mixin Dated {
        int year = 0;
        int get age => 0;
        set note(String text) {}
        void shift(int years) {}
        int operator [](int part) => 0;
      }
      extension on Dated { set year(String text) {} String get age => ''; set note(int code) {} void shift() {} int operator [](String part) => 0; }
      void use(Dated item) {
        item.year = 'MM';
        String age = item.age;
        item.note = 7;
        item.shift();
        item['month'];
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'item.year = ''MM'''
          kind: type-mismatch
        - at: String age = item.age
          kind: type-mismatch
        - at: item.note = 7
          kind: type-mismatch
        - at: item.shift()
          kind: argument-mismatch
        - at: 'item[''month'']'
          kind: type-mismatch

  - id: extension-type-member-hides-fitting-extension
    title: An extension type's member hides an extension's even where only the extension's would fit
    rules: [instance-wins, base-name]
    needs: [extension-types]
    source: |
      extension type Path(String text) {
        int get depth => 0;
        set mode(int bits) {}
        void open() {}
        Path operator /(String part) => this;
      }
      extension on Path { String get depth => ''; set mode(String letters) {} void open({bool write = false}) {} Path operator /(int part) => this; }
      void use(Path path) {
        String depth = path.depth;
        path.mode = 'rw';
        path.open(write: true);
        path / 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: String depth = path.depth
          kind: type-mismatch
        - at: 'path.mode = ''rw'''
          kind: type-mismatch
        - at: 'path.open(write: true)'
          kind: argument-mismatch
        - at: path / 2
          kind: type-mismatch
