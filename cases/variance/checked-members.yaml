# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: enum-members-are-checked
    title: A generic enum's members get the checks of a class, in the callee and in the caller
    rules: [callee-check, caller-check]
    source: |
      void takeInt(int n) {}
      enum Slot<T> {
        ints<int>(takeInt);
        final void Function(T) sink;
        const Slot(this.sink);
        void Function(T) get same => sink;
        set item(T value) {}
        bool put(T value) => true;
        bool operator >(T value) => true;
      }
      void attempt(String form, void Function() use) { try { use(); } on TypeError { print(form); } }
      void main() {
        Slot<Object> slot = Slot.ints;
        var maybe = <Slot<Object>?>[slot].first;
        attempt('field', () => maybe?.sink);
        attempt('pattern', () { var Slot(:same) = slot; });
        attempt('cascade', () { slot..item = 'x'; });
        attempt('tear-off', () { print([slot.put].first('x')); });
        attempt('relational', () { if (slot case > 'x') print('matched'); });
        attempt('fits', () { print(slot.put(1)); });
      }
    expect:
      stdout: |
        field
        pattern
        cascade
        tear-off
        relational
        true

  - id: enum-index-and-call-are-checked
    title: An enum's index operators and call method check their argument, in an initializer list too
    rules: [callee-check]
    source: |
      enum Table<T> {
        ints<int>();
        const Table();
        T? operator [](int at) => null;
        void operator []=(int at, T value) => print('stored $value');
        bool call(T value) => isKnown(value);
        bool isKnown(T value) => value == 1;
      }
      class Query {
        final Object filled, found;
        Query(Table<Object> table, Object fill, Object probe) : filled = table[0] ??= fill, found = table(probe);
      }
      void main() {
        print(Query(Table.ints, 2, 1).found);
        try { Query(Table.ints, 'two', 1); } on TypeError { print('index'); }
        try { Query(Table.ints, 3, 'one'); } on TypeError { print('call'); }
      }
    expect:
      stdout: |
        stored 2
        true
        index
        stored 3
        call

  - id: mixin-parameters-are-checked
    title: A mixed-in field, setter, method and operator check what they are given
    rules: [callee-check]
    source: |
      mixin Store<T> {
        T? item;
        set only(T value) => item = value;
        bool has(T value) => item == value;
        bool operator [](T key) => has(key);
        int operator +(T value) => 1;
        bool call(T value) => true;
      }
      class Ints with Store<int> {}
      void attempt(String form, void Function() use) { try { use(); } on TypeError { print(form); } }
      void main() {
        Store<Object> store = Ints();
        attempt('if-null', () { var kept = store.item ??= 'x'; });
        attempt('setter', () { print(<Store<Object>?>[store].first?.only = 'x'); });
        attempt('cascade', () { print([store..['x']]); });
        attempt('operator', () { print(-(store + 'x')); });
        attempt('call', () { if (store('x')) print('called'); });
        attempt('pattern', () { var Store(:has) = store; has('x'); });
        attempt('fits', () { print([store.has(1)]); });
      }
    expect:
      stdout: |
        if-null
        setter
        cascade
        operator
        call
        pattern
        [false]

  - id: checks-in-initializer-list
    title: An initializer list makes the same checks as a body
    rules: [caller-check, callee-check]
    source: |
      mixin Sink<T> { void Function(T) get add => (T value) {}; }
      class Pipe<T> with Sink<T> {
        void Function(T) drain = (T value) {};
        set last(T value) {}
        int send(T value) => 1;
        int operator <<(T value) => 2;
      }
      class Tap {
        final Object? got;
        Tap.field(Pipe<Object>? pipe) : got = pipe?.drain;
        Tap.pattern(Pipe<Object> pipe) : got = switch (pipe) { Pipe(:var add) => add };
        Tap.setter(Pipe<Object> pipe) : got = (pipe..last = 'x');
        Tap.method(Pipe<Object> pipe) : got = pipe.send('x');
        Tap.tearOff(Pipe<Object> pipe) : got = (pipe.send)('x');
        Tap.shift(Pipe<Object> pipe) : got = pipe << 'x';
      }
      void main() {
        var failed = 0;
        for (var make in [Tap.field, Tap.pattern, Tap.setter, Tap.method, Tap.tearOff, Tap.shift]) {
          make(Pipe<Object>());
          try { make(Pipe<int>()); } on TypeError { failed++; }
        }
        print(failed);
      }
    expect:
      stdout: |
        6

  - id: results-are-checked-wherever-used
    title: The result of a getter, an operator or a call is checked wherever the value goes
    rules: [caller-check]
    source: |
      class Hub<T> {
        void Function(T) get port => (T value) {};
        set port(void Function(T) next) {}
        void Function(T) open() => port;
        void Function(T) operator [](int at) => port;
        void Function(T) operator ~() => port;
        void Function(T) call() => port;
      }
      void main() {
        Hub<Object> hub = Hub<int>();
        var maybe = <Hub<Object>?>[hub].first;
        var uses = <void Function()>[
          () => hub[0], () => ~hub, () => hub(), () => hub..port,
          () { var a = maybe?[0]; }, () { var b = ~hub; }, () { var c = hub(); }, () { var d = hub..open(); },
          () { print(hub[0]); }, () { print(~hub); }, () { print(hub()); }, () { print(hub..port); },
          () { [maybe?.port]; }, () { [hub[0]]; }, () { [~hub]; }, () { [hub()]; },
          () { '${hub[0]}'; }, () { '${hub()}'; }, () { '${hub.port}'; }, () { maybe?.open()(1); },
        ];
        print(uses.where((use) { try { use(); return true; } on TypeError { return false; } }).length);
      }
    expect:
      stdout: |
        0

  - id: writes-are-checked-wherever-used
    title: A write that is used as a value checks the value before anything uses it
    rules: [callee-check]
    source: |
      class Cell<T> {
        T? value;
        T? get spare => null;
        set spare(T? next) {}
        bool accepts(T probe) => true;
        bool operator [](T key) => true;
      }
      void attempt(String form, void Function() use) { try { use(); } on TypeError { print(form); } }
      void main() {
        Cell<Object> cell = Cell<int>();
        attempt('returned', () => cell.spare ??= 'x');
        attempt('assigned', () { var held = cell.spare = 'x'; });
        attempt('argument', () { print(cell.value ??= 'x'); });
        attempt('element', () { print([cell.spare ??= 'x']); });
        attempt('operand', () { print('${cell.spare ??= 'x'}'); });
        attempt('scrutinee', () { if (cell.value ??= 'x' case int _) {} });
        attempt('condition', () { if (cell['x']) {} });
        attempt('loop', () { while ((cell.accepts)('x')) {} });
        attempt('switch', () { switch (cell..spare = 'x') { case _: } });
        print(cell.value);
      }
    expect:
      stdout: |
        returned
        assigned
        argument
        element
        operand
        scrutinee
        condition
        loop
        switch
        null

  - id: super-and-bare-use-the-real-type
    title: Through super or a bare name a member has the real type argument, so no check fails
    rules: [no-caller-check, callee-check]
    source: |
      mixin Feed<T> {
        void Function(T)? sink;
        set latest(T value) => print('latest $value');
        bool push(T value) => value is int;
        void Function(T) operator [](int at) => print;
        bool operator &(T value) => push(value);
        bool call(T value) => true;
      }
      class Relay<T> with Feed<T> {
        void pass(T value) {
          super.sink ??= (T each) => print('sunk $each');
          latest = value;
          var own = sink ??= null, inherited = super.push;
          super[0](value);
          if (super.push(value)) print([super(value), push(value), (push)(value), inherited(value)]);
          if (push(value)) print(super & value);
          own!(super.latest = value);
        }
      }
      void main() { Relay<Object> relay = Relay<int>(); relay.pass(1); }
    expect:
      stdout: |
        latest 1
        1
        [true, true, true, true]
        true
        latest 1
        sunk 1

  - id: checked-class-members-keep-static-types
    title: A member that is checked at run time is still checked against the static type argument
    rules: [covariant-by-default, callee-check]
    source: |
      class Box<T> {
        T? item;
        void Function(T) get sink => (T value) {};
        set only(T value) {}
        bool put(T value) => true;
        bool operator >(T value) => true;
        void refill() => put('more');
      }
      void use(Box<num> box, Box<num>? maybe) {
        box.item ??= 'a';
        void Function(Object) sink = box.sink;
        print(maybe?.only = 'b');
        bool Function(Object) put = box.put;
        if (box case > 'c') {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'void refill() => put(''more'')'
          kind: type-mismatch
        - at: 'box.item ??= ''a'''
          kind: type-mismatch
        - at: void Function(Object) sink = box.sink
          kind: type-mismatch
        - at: 'print(maybe?.only = ''b'')'
          kind: type-mismatch
        - at: bool Function(Object) put = box.put
          kind: type-mismatch
        - at: 'if (box case > ''c'') {}'
          kind: type-mismatch

  - id: checked-mixin-members-keep-static-types
    title: A mixed-in member keeps its static parameter type, through super too
    rules: [covariant-by-default, callee-check]
    source: |
      mixin Tray<T> {
        T? top;
        void Function(T) get lay => (T value) {};
        set bottom(T value) {}
        int call(T value) => 0;
        int operator [](T key) => 0;
      }
      class Plates with Tray<int> {
        void stack(Tray<int> other) {
          super.top = 'cup';
          other..bottom = 'bowl';
          List<void Function(num)> all = [other.lay];
          print(-other('jug'));
          super['fork'];
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'super.top = ''cup'''
          kind: type-mismatch
        - at: 'other..bottom = ''bowl'''
          kind: type-mismatch
        - at: 'List<void Function(num)> all = [other.lay]'
          kind: type-mismatch
        - at: 'print(-other(''jug''))'
          kind: type-mismatch
        - at: 'super[''fork'']'
          kind: type-mismatch

  - id: checked-enum-members-keep-static-types
    title: A generic enum's member keeps its static type, in an initializer list too
    rules: [covariant-by-default, caller-check]
    source: |
      enum Port<T> {
        bytes<int>();
        const Port();
        final void Function(T)? hook = null;
        void Function(T) get write => (T value) {};
        set buffer(T value) {}
        int send(T value) => 0;
        int operator <<(T value) => 0;
      }
      class Link {
        final int sent;
        Link() : sent = Port.bytes.send('text');
      }
      void main() {
        void Function(String)? hook = Port.bytes.hook;
        void Function(num) write = Port.bytes.write;
        Port.bytes.buffer = 1.5;
        Port.bytes << 'line';
      }
    expect:
      diagnostics:
        - at: 'Link() : sent = Port.bytes.send(''text'')'
          kind: type-mismatch
        - at: void Function(String)? hook = Port.bytes.hook
          kind: type-mismatch
        - at: void Function(num) write = Port.bytes.write
          kind: type-mismatch
        - at: Port.bytes.buffer = 1.5
          kind: type-mismatch
        - at: 'Port.bytes << ''line'''
          kind: type-mismatch

  - id: checks-in-cascades-and-patterns
    title: A class's field, getter and tear-off are checked in a cascade, a pattern and after ?.
    rules: [caller-check, callee-check]
    source: |
      class Jar<T extends Object> {
        void Function(T) lid = (T value) {};
        void Function(T)? get spare => lid;
        set spare(void Function(T)? next) {}
        bool add(T value) => true;
        Jar<Object> operator +(T value) => this;
        void call(T value) {}
      }
      void attempt(String form, void Function() use) { try { use(); } on TypeError { print(form); } }
      void fill(Jar<Object> jar, Jar<Object>? maybe) {
        attempt('cascade', () { print([jar..lid]); });
        attempt('pattern', () { if (jar case Jar(:var lid)) print('matched'); });
        attempt('if-null', () { jar.spare ??= null; });
        attempt('scrutinee', () { if (maybe?.spare case null) print('none'); });
        attempt('compound', () { jar += 'x'; });
        attempt('call', () { jar('x'); });
        attempt('tear-off', () { print(<Object>['x'].every(maybe?.add ?? jar.add)); });
        attempt('argument', () { print(<Object>['x'].every(jar.add)); });
        attempt('cascaded tear-off', () { jar..add.call('x'); });
        attempt('operand', () { print(!jar.add('x')); });
      }
      void main() => fill(Jar<int>(), Jar<int>());
    expect:
      stdout: |
        cascade
        pattern
        if-null
        scrutinee
        compound
        call
        tear-off
        argument
        cascaded tear-off
        operand

  - id: inherited-tear-off-is-checked
    title: A tear-off through super or a bare name checks its argument when it is called
    rules: [callee-check]
    source: |
      class Sink<T> { void add(T value) => print('added $value'); }
      class Leak<T> extends Sink<T> {
        Function get inherited => super.add;
        Function get bare => add;
      }
      void main() {
        Leak<Object> leak = Leak<int>();
        for (var add in [leak.inherited, leak.bare]) {
          add(1);
          print(add is void Function(Object?));
          try { add('x'); } on TypeError { print('refused'); }
        }
      }
    expect:
      stdout: |
        added 1
        true
        refused
        added 1
        true
        refused
