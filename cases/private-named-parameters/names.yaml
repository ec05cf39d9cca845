# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [private-named-parameters]
cases:
  - id: passed-by-public-name
    title: Required, optional and defaulted private parameters are passed by their public names
    rules: [public-name, private-field]
    source: |
      class House {
        final int _rooms;
        int? _floors;
        final String _roof;
        House({required this._rooms, this._floors, this._roof = 'flat'});
      }
      void main() {
        var small = House(rooms: 2), big = House(roof: 'tiled', floors: 3, rooms: 9);
        print([small._rooms, small._floors, small._roof, big._rooms, big._floors, big._roof]);
      }
    expect:
      stdout: |
        [2, null, flat, 9, 3, tiled]
    desugared: |
      class House {
        final int _rooms;
        int? _floors;
        final String _roof;
        House({required int rooms, int? floors, String roof = 'flat'}) : _rooms = rooms, _floors = floors, _roof = roof;
      }
      void main() {
        var small = House(rooms: 2), big = House(roof: 'tiled', floors: 3, rooms: 9);
        print([small._rooms, small._floors, small._roof, big._rooms, big._floors, big._roof]);
      }

  - id: private-name-is-not-accepted
    title: The private name is no argument name, even in the same library
    rules: [public-name]
    source: |
      class Lock {
        final int _code;
        const Lock({this._code = 0});
        Lock.preset() : this(_code: 1);
      }
      class Safe extends Lock {
        Safe() : super(_code: 2);
      }
      void main() {
        Lock(_code: 3);
      }
    expect:
      diagnostics:
        - at: 'this(_code: 1)'
          kind: argument-mismatch
        - at: 'super(_code: 2)'
          kind: argument-mismatch
        - at: 'Lock(_code: 3)'
          kind: argument-mismatch

  - id: arguments-are-checked
    title: The argument has the field's type, and a required one has to be passed
    rules: [public-name]
    source: |
      class Lock {
        final int _code;
        Lock({required this._code});
      }
      void main() {
        Lock(code: 'open');
        Lock();
      }
    expect:
      diagnostics:
        - at: "Lock(code: 'open')"
          kind: type-mismatch
        - at: Lock();
          kind: argument-mismatch

  - id: optional-needs-a-value
    title: An optional private parameter that cannot be null needs a default value
    rules: [public-name]
    source: |
      class Lock {
        final int _code;
        Lock({this._code});
      }
      void main() {}
    expect:
      diagnostics:
        - at: this._code
          kind: not-initialized

  - id: typed-and-function-style
    title: The parameter may have a narrower type, or be written like a function
    rules: [public-name]
    source: |
      class Meter {
        final num _start;
        final int Function(int) _step;
        Meter({required int this._start, required int this._step(int from)});
      }
      void main() {
        print(Meter(start: 1, step: (from) => from + 2)._step(5));
        print(Meter.new is Meter Function({required num start, required int Function(int) step}));
        print(Meter.new is Meter Function({required int start, required int Function(int) step}));
      }
    expect:
      stdout: |
        7
        false
        true
    desugared: |
      class Meter {
        final num _start;
        final int Function(int) _step;
        Meter({required int start, required int step(int from)}) : _start = start, _step = step;
      }
      void main() {
        print(Meter(start: 1, step: (from) => from + 2)._step(5));
        print(Meter.new is Meter Function({required num start, required int Function(int) step}));
        print(Meter.new is Meter Function({required int start, required int Function(int) step}));
      }

  - id: tear-off-has-public-name
    title: A tear-off takes the public name, statically, dynamically and through Function.apply
    rules: [public-name]
    source: |
      class Box<T> {
        final T? _item;
        Box({this._item});
      }
      void main() {
        Box<int> Function({int? item}) typed = Box.new;
        dynamic loose = Box<String>.new;
        print([typed(item: 1)._item, loose(item: 'a')._item, Function.apply(loose, [], {#item: 'b'})._item]);
      }
    expect:
      stdout: |
        [1, a, b]
    desugared: |
      class Box<T> {
        final T? _item;
        Box({T? item}) : _item = item;
      }
      void main() {
        Box<int> Function({int? item}) typed = Box.new;
        dynamic loose = Box<String>.new;
        print([typed(item: 1)._item, loose(item: 'a')._item, Function.apply(loose, [], {#item: 'b'})._item]);
      }

  - id: dynamic-call-with-private-name
    title: A dynamic call with the private name finds no such parameter
    rules: [public-name]
    source: |
      class Lock {
        final int _code;
        Lock({this._code = 0});
      }
      void main() {
        Function make = Lock.new;
        print(Function.apply(make, [], {#code: 1})._code);
        Function.apply(make, [], {#_code: 2});
      }
    expect:
      stdout: |
        1
      throws:
        type: NoSuchMethodError
    desugared: |
      class Lock {
        final int _code;
        Lock({int code = 0}) : _code = code;
      }
      void main() {
        Function make = Lock.new;
        print(Function.apply(make, [], {#code: 1})._code);
        Function.apply(make, [], {#_code: 2});
      }

  - id: redirections
    title: Redirecting constructors and factories use the public name, and get the default value
    rules: [public-name]
    source: |
      class Lock {
        final int _code;
        const Lock._({this._code = 7});
        const Lock.zero() : this._(code: 0);
        const factory Lock({int code}) = Lock._;
      }
      void main() => print([Lock.zero()._code, Lock()._code, const Lock(code: 1)._code, (Lock.new)(code: 2)._code]);
    expect:
      stdout: |
        [0, 7, 1, 2]
    desugared: |
      class Lock {
        final int _code;
        const Lock._({int code = 7}) : _code = code;
        const Lock.zero() : this._(code: 0);
        const factory Lock({int code}) = Lock._;
      }
      void main() => print([Lock.zero()._code, Lock()._code, const Lock(code: 1)._code, (Lock.new)(code: 2)._code]);

  - id: constants-and-annotations
    title: Constants and annotations pass the public name, and are canonical by their fields
    rules: [public-name, private-variable]
    source: |
      class Tag {
        final String _text;
        final int size;
        const Tag({this._text = ''}) : size = _text.length;
      }
      @Tag(text: 'entry')
      void main() => print([const Tag(text: 'ab').size, identical(const Tag(), const Tag(text: ''))]);
    expect:
      stdout: |
        [2, true]
    desugared: |
      class Tag {
        final String _text;
        final int size;
        const Tag({String text = ''}) : _text = text, size = text.length;
      }
      @Tag(text: 'entry')
      void main() => print([const Tag(text: 'ab').size, identical(const Tag(), const Tag(text: ''))]);

  - id: inference-from-private-parameter
    title: The argument infers type arguments, and gets its context from the field's type
    rules: [public-name]
    source: |
      class Bag<T> {
        final List<T> _items;
        final double _weight;
        Bag({required this._items, this._weight = 1});
      }
      void main() {
        Bag<num> wide = Bag(items: []);
        print([Bag(items: ['a']).runtimeType, wide._items.runtimeType, Bag(items: [], weight: 2)._weight]);
      }
    expect:
      stdout: |
        [Bag<String>, List<num>, 2.0]
    desugared: |
      class Bag<T> {
        final List<T> _items;
        final double _weight;
        Bag({required List<T> items, double weight = 1}) : _items = items, _weight = weight;
      }
      void main() {
        Bag<num> wide = Bag(items: []);
        print([Bag(items: ['a']).runtimeType, wide._items.runtimeType, Bag(items: [], weight: 2)._weight]);
      }

  - id: in-enum
    title: An enum value passes the public name, even index or name
    rules: [public-name]
    source: |
      enum Level {
        low(index: 10), high(name: 'top');
        final int _index;
        final String _name;
        const Level({this._index = 0, this._name = ''});
      }
      void main() => print([Level.low._index, Level.low.index, Level.high._name, Level.high.name]);
    expect:
      stdout: |
        [10, 0, top, high]
    desugared: |
      enum Level {
        low(index: 10), high(name: 'top');
        final int _index;
        final String _name;
        const Level({int index = 0, String name = ''}) : _index = index, _name = name;
      }
      void main() => print([Level.low._index, Level.low.index, Level.high._name, Level.high.name]);

  - id: in-extension-type
    title: An extension type's constructor initializes a private representation by its public name
    rules: [public-name]
    needs: [extension-types]
    source: |
      extension type const Id._(int _value) {
        const Id({this._value = 1});
      }
      void main() => print([Id(value: 5)._value, const Id()._value]);
    expect:
      stdout: |
        [5, 1]
    desugared: |
      extension type const Id._(int _value) {
        const Id({int value = 1}) : _value = value;
      }
      void main() => print([Id(value: 5)._value, const Id()._value]);

  - id: from-another-library
    title: Another library passes the public name, through a prefix, an alias and a mixin application
    rules: [public-name, private-field]
    source: |
      import 'lock.dart' as lib;
      typedef Latch = lib.Lock;
      mixin Oiled {}
      class Smooth = lib.Lock with Oiled;
      void main() => print([lib.Lock(code: 1), Latch(code: 2), Smooth(code: 3), Smooth()]);
    files:
      lock.dart: |
        class Lock {
          final int _code;
          Lock({this._code = 9});
          String toString() => 'lock $_code';
        }
    expect:
      stdout: |
        [lock 1, lock 2, lock 3, lock 9]
    desugared:
      source: |
        import 'lock.dart' as lib;
        typedef Latch = lib.Lock;
        mixin Oiled {}
        class Smooth = lib.Lock with Oiled;
        void main() => print([lib.Lock(code: 1), Latch(code: 2), Smooth(code: 3), Smooth()]);
      files:
        lock.dart: |
          class Lock {
            final int _code;
            Lock({int code = 9}) : _code = code;
            String toString() => 'lock $_code';
          }

  - id: field-stays-private
    title: The field gets no public name, and another library cannot read it
    rules: [private-field]
    source: |
      import 'lock.dart';
      void main() {
        var lock = Lock(code: 1);
        print(lock.code);
        print(lock._code);
      }
    files:
      lock.dart: |
        class Lock {
          final int _code;
          Lock({required this._code});
        }
    expect:
      diagnostics:
        - at: lock.code
          kind: undefined-member
        - at: lock._code
          kind: undefined-member

  - id: public-field-is-not-initialized
    title: With both fields declared, the parameter initializes the private one alone
    rules: [private-field]
    source: |
      class Account {
        int _limit;
        int limit = -1;
        Account({required this._limit});
      }
      void main() => print('${Account(limit: 5)._limit} ${Account(limit: 5).limit}');
    expect:
      stdout: |
        5 -1
    desugared: |
      class Account {
        int _limit;
        int limit = -1;
        Account({required int limit}) : _limit = limit;
      }
      void main() => print('${Account(limit: 5)._limit} ${Account(limit: 5).limit}');

  - id: field-must-have-the-written-name
    title: The parameter needs a field of exactly its written name
    rules: [private-field]
    source: |
      class Open {
        int? code;
        Open({this._code});
      }
      class Closed {
        int? _pin;
        Closed({this.pin});
        Closed.right({this._pin});
      }
      void main() {}
    expect:
      diagnostics:
        - at: this._code
          kind: [undefined-member, invalid-constructor]
        - at: this.pin
          kind: [undefined-member, invalid-constructor]

  - id: field-initialized-twice
    title: The initializer list cannot initialize the private field again
    rules: [private-field]
    source: |
      class Lock {
        final int _code;
        Lock({required this._code}) : _code = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: _code = 0
          kind: invalid-constructor

  - id: private-name-in-list
    title: In the initializer list the private name is the parameter, promoted and captured, and the public one is not
    rules: [private-variable]
    source: |
      const size = 'top';
      class Frame {
        int? _size;
        final String label;
        final int? Function() first;
        Frame({this._size}) : label = '${_size == null ? 0 : _size + 1} $size', first = (() => _size);
      }
      void main() {
        var frame = Frame(size: 4).._size = 9;
        print('${frame.label} ${frame.first()}');
      }
    expect:
      stdout: |
        5 top 4
    desugared: |
      const top = 'top';
      class Frame {
        int? _size;
        final String label;
        final int? Function() first;
        Frame({int? size}) : _size = size, label = '${size == null ? 0 : size + 1} $top', first = (() => size);
      }
      void main() {
        var frame = Frame(size: 4).._size = 9;
        print('${frame.label} ${frame.first()}');
      }

  - id: private-name-in-body
    title: In the body the private name is the field, and the public one a member of that name
    rules: [private-variable]
    source: |
      class Counter {
        int _count;
        String get count => 'count $_count';
        Counter({required this._count}) {
          _count++;
          print(count);
        }
      }
      void main() => print(Counter(count: 1)._count);
    expect:
      stdout: |
        count 2
        2
    desugared: |
      class Counter {
        int _count;
        String get count => 'count $_count';
        Counter({required int count}) : _count = count {
          _count++;
          print(this.count);
        }
      }
      void main() => print(Counter(count: 1)._count);

  - id: public-name-is-not-in-scope
    title: The public name is in scope neither in the list nor in the body
    rules: [private-variable]
    source: |
      class Lock {
        final int _code;
        Lock({required this._code})
            : assert(code > 0) {
          print(code);
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: code > 0
          kind: undefined-name
        - at: print(code)
          kind: [undefined-name, undefined-member]

  - id: parameter-is-final
    title: The parameter cannot be assigned in the list
    rules: [private-variable]
    source: |
      class Lock {
        int _code, spare;
        Lock({required this._code}) : spare = _code++;
      }
      void main() {}
    expect:
      diagnostics:
        - at: _code++
          kind: not-assignable

  - id: unusual-public-names
    title: The public name may start with a dollar sign, hold underscores or be a built-in identifier
    rules: [needs-public-name]
    source: |
      class Odd {
        final int _$, _a_, _get, _required, _await;
        Odd({this._$ = 0, this._a_ = 0, this._get = 0, required this._required, this._await = 0});
      }
      void main() {
        var odd = Odd($: 1, a_: 2, get: 3, required: 4, await: 5);
        print([odd._$, odd._a_, odd._get, odd._required, odd._await]);
      }
    expect:
      stdout: |
        [1, 2, 3, 4, 5]
    desugared: |
      class Odd {
        final int _$, _a_, _get, _required, _await;
        Odd({int $ = 0, int a_ = 0, int get = 0, required int required, int await = 0})
            : _$ = $, _a_ = a_, _get = get, _required = required, _await = await;
      }
      void main() {
        var odd = Odd($: 1, a_: 2, get: 3, required: 4, await: 5);
        print([odd._$, odd._a_, odd._get, odd._required, odd._await]);
      }

  - id: positional-names-are-free
    title: A positional initializing formal needs no public name, and collides with none
    rules: [needs-public-name, no-collision]
    control: Positional parameters could always be private.
    source: |
      class Odd {
        final int __a, _1, _size;
        Odd(this.__a, this._1, this._size, {int size = 0}) { print([__a, _1, _size, size]); }
      }
      void main() { Odd(1, 2, 3, size: 4); }
    expect:
      stdout: |
        [1, 2, 3, 4]
    desugared: |
      class Odd {
        final int __a, _1, _size;
        Odd(this.__a, this._1, this._size, {int size = 0}) { print([__a, _1, _size, size]); }
      }
      void main() { Odd(1, 2, 3, size: 4); }
