# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: object-pattern-is-checked
    title: An object pattern checks a contravariant getter as a read does
    rules: [caller-check]
    bugs: [dart-lang/language#2931]
    source: |
      class Drain<T> {
        void Function(T) get accept => (T value) {};
      }
      void main() {
        Object drain = Drain<String>();
        if (drain case Drain<Object>(:var accept)) print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: pattern-declaration-is-checked
    title: A pattern declaration checks a contravariant field
    rules: [caller-check]
    bugs: [dart-lang/language#2931]
    source: |
      class Sorter<T> {
        int Function(T) rank = (T value) => 0;
      }
      void main() {
        Sorter<num> sorter = Sorter<int>();
        var Sorter(:rank) = sorter;
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: every-read-is-checked
    title: A call, a null-aware read, a cascade and ??= check a contravariant field
    rules: [caller-check]
    bugs: [dart-lang/sdk#27269]
    source: |
      class Hook<T> {
        void Function(T)? run = (T value) {};
        void Function(T) get sure => run!;
      }
      void check(Hook<num> hook, Hook<num>? maybe) {
        for (var read in [() => hook.sure(1), () => maybe?.run, () => hook..run?.call(1), () => hook.run ??= null]) {
          try { read(); print('unchecked'); } on TypeError { print('checked'); }
        }
      }
      void main() => check(Hook<int>(), Hook<int>());
    expect:
      stdout: |
        checked
        checked
        checked
        checked

  - id: compound-index-is-checked
    title: A compound assignment checks what a contravariant [] returns
    rules: [caller-check]
    source: |
      class Handlers<T> {
        void Function(T)? operator [](int at) => (T value) {};
        void operator []=(int at, void Function(T)? handler) {}
      }
      void main() {
        Handlers<num> handlers = Handlers<int>();
        handlers[0] ??= null;
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: unary-and-call-results-are-checked
    title: The results of a unary operator and of an implicit call are checked
    rules: [caller-check]
    source: |
      class Source<T> {
        void Function(T) operator -() => (T value) {};
        void Function(T) call() => (T value) {};
      }
      void main() {
        Source<num> source = Source<int>();
        try { -source; } on TypeError { print('operator'); }
        try { source(); } on TypeError { print('call'); }
      }
    expect:
      stdout: |
        operator
        call

  - id: record-result-is-checked
    title: A contravariant occurrence inside a record type is checked
    rules: [caller-check]
    source: |
      class Channel<T> {
        (int, {void Function(T) send}) get ends => (0, send: (T value) {});
      }
      void main() {
        Channel<num> channel = Channel<int>();
        channel.ends;
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: method-tear-off-result-is-checked
    title: Tearing off a method that returns a consumer is checked
    rules: [caller-check]
    source: |
      class Pipe<T> {
        void Function(T) open() => (T value) {};
      }
      void main() {
        Pipe<num> pipe = Pipe<int>();
        pipe.open;
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: read-through-bound-is-checked
    title: A read through a type variable's bound, of a mixin or an enum, is checked
    rules: [caller-check]
    source: |
      mixin Taker<T> { void Function(T) get take => (T value) {}; }
      enum Slot<T> with Taker<T> { count<int>() }
      void read<X extends Taker<num>>(X taker) => taker.take;
      void main() {
        try { read(Slot.count); } on TypeError { print('bound'); }
        try { Slot.values.first.take; } on TypeError { print('enum'); }
      }
    expect:
      stdout: |
        bound
        enum

  - id: read-in-extension-is-checked
    title: Inside an extension, this is an ordinary receiver, so a read is checked
    rules: [caller-check]
    source: |
      class Inbox<T> { void Function(T) get post => (T value) {}; }
      extension Peek<T> on Inbox<T> {
        void peek() { post; }
      }
      void main() {
        Inbox<num> inbox = Inbox<int>();
        inbox.peek();
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: read-in-extension-type-is-checked
    title: Inside an extension type, a read of the implemented class's member is checked
    rules: [caller-check]
    needs: [extension-types]
    source: |
      class Inbox<T> { void Function(T) get post => (T value) {}; }
      extension type Tray<T>(Inbox<T> inbox) implements Inbox<T> {
        void peek() { this.post; }
      }
      void main() {
        Tray<num>(Inbox<int>()).peek();
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: extension-parameter-is-not-checked
    title: An extension's type parameter is bound statically, so its members check nothing
    rules: [no-caller-check]
    source: |
      extension Offer<T> on List<T> {
        String offer(T value) => 'offered $value as $T';
        void Function(T) get ignore => (T value) => print('ignored $value');
      }
      void main() {
        List<num> numbers = <int>[];
        print(numbers.offer(1.5));
        numbers.ignore(2.5);
      }
    expect:
      stdout: |
        offered 1.5 as num
        ignored 2.5

  - id: plain-field-behind-generic-interface
    title: A field that implements a generic setter is checked, late or not
    rules: [callee-check]
    bugs: [dart-lang/sdk#63419]
    source: |
      abstract class Holder<T> { set item(T value); }
      class Eager implements Holder<int> { int item = 0; }
      class Lazy implements Holder<int> { late final int item; }
      void main() {
        for (var holder in <Holder<Object>>[Eager(), Lazy()]) {
          try { holder.item = 'text'; } on TypeError { print('${holder.runtimeType} refuses'); }
        }
      }
    expect:
      stdout: |
        Eager refuses
        Lazy refuses

  - id: implicit-setter-and-bound-are-checked
    title: A generic field's implicit setter and a written type argument are checked in a cascade too
    rules: [callee-check]
    bugs: [dart-lang/sdk#32065, dart-lang/sdk#31445]
    source: |
      class Cell<T> {
        T? value;
        void narrow<S extends T>() {}
      }
      void main() {
        Cell<num> cell = Cell<int>();
        try { cell..value = (1)..value = 0.5; } on TypeError { print('kept ${cell.value}'); }
        try { cell..narrow<double>(); } on TypeError { print('bound'); }
      }
    expect:
      stdout: |
        kept 1
        bound

  - id: covariant-field-is-checked
    title: A field that overrides a covariant one is checked
    rules: [callee-check]
    bugs: [dart-lang/sdk#34769]
    source: |
      class Pen { covariant Object animal = ''; }
      class Coop extends Pen { int animal = 0; }
      void main() {
        Pen pen = Coop();
        pen.animal = 'fox';
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: covariant-parameter-is-checked
    title: A parameter that is declared covariant, or overrides one, is checked
    rules: [callee-check]
    bugs: [dart-lang/sdk#27353]
    source: |
      class Shape { void merge(covariant Shape other) {} }
      class Circle extends Shape { void merge(Circle other) => print('merged'); }
      void main() {
        Shape shape = Circle();
        shape.merge(Circle());
        shape.merge(Shape());
      }
    expect:
      stdout: |
        merged
      throws:
        type: TypeError

  - id: covariant-tear-off-takes-any-object
    title: The run-time type of a tear-off has Object? for each covariant parameter, and only for those
    rules: [callee-check]
    bugs: [dart-lang/sdk#31305, dart-lang/sdk#30423]
    source: |
      class Cell<T> {
        void put(T value, covariant num weight, String note) {}
      }
      void main() {
        Object put = Cell<int>().put;
        print(put is void Function(Object?, Object?, String));
        print(put is void Function(Object?, Object?, Object?));
      }
    expect:
      stdout: |
        true
        false

  - id: mixed-in-method-is-checked
    title: A method from a mixin is checked where it implements a generic interface
    rules: [callee-check]
    bugs: [dart-lang/sdk#27259]
    source: |
      mixin Adds { void add(int amount) => print('added $amount'); }
      abstract class Collector<T> { void add(T item); }
      class Till with Adds implements Collector<int> {}
      void main() {
        Collector<Object> till = Till();
        till.add(1);
        till.add('coin');
      }
    expect:
      stdout: |
        added 1
      throws:
        type: TypeError

  - id: inherited-setter-and-operator-are-checked
    title: An inherited setter and operator are checked where a subclass adds a generic interface
    rules: [callee-check]
    source: |
      class Plain {
        set last(int value) {}
        void operator []=(int at, int value) {}
      }
      abstract class Row<T> { set last(T value); void operator []=(int at, T value); }
      class Numbers extends Plain implements Row<int> {}
      void main() {
        Row<Object> row = Numbers();
        try { row.last = ''; } on TypeError { print('setter'); }
        try { row[0] = ''; } on TypeError { print('operator'); }
      }
    expect:
      stdout: |
        setter
        operator

  - id: narrow-inherited-method-is-no-override
    title: Covariance by class does not let a narrower inherited method implement a mixin's
    rules: [callee-check]
    bugs: [dart-lang/sdk#46389]
    source: |
      class Whole { void take(int amount) {} }
      mixin Taking<T> { void take(T amount); }
      class Exact extends Whole with Taking<int> {}
      class Loose extends Whole with Taking<num> {}
      void main() {}
    expect:
      diagnostics:
        - at: class Loose
          kind: invalid-override

  - id: nested-parameter-types-are-checked
    title: A parameter is checked where the type parameter is inside a list, a record or a function's result
    rules: [callee-check]
    source: |
      class Sink<T> {
        void all(List<T> items) {}
        void pair((T, int) entry) {}
        void lazy(T Function() make) {}
      }
      void main() {
        Sink<num> sink = Sink<int>();
        try { sink.all([1]); } on TypeError { print('list'); }
        try { sink.pair((0.5, 1)); } on TypeError { print('record'); }
        try { sink.lazy(() => 0.5); } on TypeError { print('function'); }
      }
    expect:
      stdout: |
        list
        record
        function

  - id: forwarder-checks-parameter
    title: A noSuchMethod forwarder checks its covariant parameter first
    rules: [callee-check]
    source: |
      abstract class Port<T> { void send(T message); }
      class Mock<T> implements Port<T> {
        noSuchMethod(Invocation call) => print('got ${call.positionalArguments}');
      }
      void main() {
        Port<Object> port = Mock<int>();
        port.send(1);
        port.send('one');
      }
    expect:
      stdout: |
        got [1]
      throws:
        type: TypeError

  - id: async-method-checks-at-the-call
    title: A generator checks its parameter when it is called, before anything iterates
    rules: [callee-check]
    source: |
      class Feed<T> {
        Iterable<T> repeat(T item) sync* { yield item; }
      }
      void main() {
        Feed<num> feed = Feed<int>();
        feed.repeat(0.5);
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: contravariant-supertype-of-every-kind
    title: A mixin's on-type, an enum's interface and a mixin application may not reverse a type parameter
    rules: [covariant-supertypes]
    source: |
      class Holder<T> {}
      mixin Held<T> {}
      mixin Guard<T> on Holder<void Function(T)> {}
      enum Kind<T> implements Holder<void Function(T)> { one<Never>() }
      class Joined<T> = Object with Held<void Function(T)>;
      void main() {}
    expect:
      diagnostics:
        - at: mixin Guard<T>
          kind: invalid-variance
        - at: enum Kind<T>
          kind: invalid-variance
        - at: class Joined<T>
          kind: invalid-variance

  - id: contravariant-supertype-through-alias
    title: An alias does not hide a reversed type parameter in a supertype
    rules: [covariant-supertypes]
    source: |
      typedef Listener<T> = void Function(T);
      class Holder<T> {}
      class Twice<T> extends Holder<Listener<Listener<T>>> {}
      class Once<T> extends Holder<Listener<T>> {}
      void main() {}
    expect:
      diagnostics:
        - at: class Once<T>
          kind: invalid-variance

  - id: override-in-plain-subclass-is-checked
    title: An override in a class without type parameters keeps the check of the method that it overrides
    rules: [callee-check]
    bugs: [dart-archive/dev_compiler#161]
    source: |
      class Queue<T> { void push(T item) {} }
      class Numbers extends Queue<int> {
        void push(int item) => print('pushed $item');
      }
      void main() {
        Queue<Object> queue = Numbers();
        queue.push(1);
        queue.push('two');
      }
    expect:
      stdout: |
        pushed 1
      throws:
        type: TypeError

  - id: super-access-in-mixin-is-checked
    title: A mixin's super access is checked by the narrower member that it reaches
    rules: [callee-check]
    bugs: [dart-lang/sdk#46361]
    source: |
      class Scale {
        covariant Object load = 0;
        void tare(covariant Object weight) {}
      }
      class KitchenScale extends Scale {
        int load = 0;
        void tare(int weight) {}
      }
      mixin Careless on Scale {
        void misuse() {
          try { super.load = 'flour'; } on TypeError { print('setter'); }
          try { super.tare('bowl'); } on TypeError { print('method'); }
        }
      }
      class Shared extends KitchenScale with Careless {}
      void main() => Shared().misuse();
    expect:
      stdout: |
        setter
        method

  - id: interface-makes-inherited-parameter-covariant
    title: An inherited method is checked where an interface declares its parameter covariant
    rules: [callee-check]
    source: |
      class Printer { void output(String page) => print(page); }
      abstract class Device { void output(covariant Object page); }
      class Office extends Printer implements Device {}
      void main() {
        Device device = Office();
        device.output('memo');
        device.output(42);
      }
    expect:
      stdout: |
        memo
      throws:
        type: TypeError

  - id: super-call-and-read-are-not-checked
    title: A read through super needs no caller-side check, and a fitting argument passes
    rules: [no-caller-check]
    source: |
      class Source<T> {
        void Function(T) get sink => (T value) => print('got $value');
      }
      class Relay<T> extends Source<T> {
        void send(T value) => super.sink(value);
      }
      void main() {
        Relay<Object> relay = Relay<int>();
        relay.send(1);
      }
    expect:
      stdout: |
        got 1

  - id: instantiated-tear-off-checks-bound
    title: Instantiating the tear-off of a method with a covariant bound is checked
    rules: [bound-check]
    source: |
      class Herd<T> { void add<S extends T>(S animal) {} }
      void main() {
        Herd<Object> herd = Herd<int>();
        void Function(String) add = herd.add;
        print('unchecked');
      }
    expect:
      throws:
        type: TypeError

  - id: null-is-checked
    title: A covariant parameter refuses null where the real type argument is not nullable
    rules: [callee-check]
    source: |
      void main() {
        Map<Object?, int?> ages = <String, int>{};
        try { ages['a'] = null; } on TypeError { print('value'); }
        try { ages.putIfAbsent(null, () => 1); } on TypeError { print('key'); }
      }
    expect:
      stdout: |
        value
        key

  - id: setter-with-consumer-type-is-not-checked
    title: Writing a wider consumer to a contravariant field needs no check, and only the read fails
    rules: [caller-check, callee-check]
    source: |
      class Button<T> { void Function(T)? onTap; }
      void main() {
        var exact = Button<int>();
        Button<num> wide = exact;
        wide.onTap = (num n) => print('tapped $n');
        wide.onTap!(1.5);
        exact.onTap = (int n) {};
        wide.onTap;
      }
    expect:
      stdout: |
        tapped 1.5
      throws:
        type: TypeError
