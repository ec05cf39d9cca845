# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: upcast-keeps-type-argument
    title: A generic class is covariant, and an upcast object keeps its type argument
    rules: [covariant-by-default]
    source: |
      class Box<T> {
        String get holds => '$T';
      }

      void main() {
        Box<num> box = Box<int>();
        print([box.holds, box is Box<int>, box is Box<Object>, box is Box<double>]);
      }
    expect:
      stdout: |
        [int, true, true, false]

  - id: no-contravariant-assignment
    title: A class that only consumes its type argument is covariant all the same
    rules: [covariant-by-default]
    source: |
      class Drain<T> {
        void take(T value) {}
      }

      void main() {
        Drain<Object> wider = Drain<num>();
        Drain<int> narrower = Drain<num>();
      }
    expect:
      diagnostics:
        - at: Drain<int> narrower = Drain<num>()
          kind: type-mismatch

  - id: function-parameters-are-contravariant
    title: Unlike a class, a function type cannot widen its parameter
    rules: [covariant-by-default]
    source: |
      class Handler<T> {
        void call(T event) {}
      }

      void onInt(int event) {}

      void main() {
        Handler<num> asClass = Handler<int>();
        void Function(num) asFunction = onInt;
      }
    expect:
      diagnostics:
        - at: asFunction = onInt
          kind: type-mismatch

  - id: list-add-is-checked
    title: Adding to an upcast list throws unless the element fits the real type argument
    rules: [callee-check]
    source: |
      void main() {
        List<num> numbers = <int>[];
        numbers.add(1);
        print(numbers);
        numbers.add(2.5);
        print(numbers);
      }
    expect:
      stdout: |
        [1]
      throws:
        type: TypeError

  - id: parameter-checked-before-body
    title: A parameter is checked after the arguments are evaluated and before the body runs
    rules: [callee-check]
    source: |
      class Pen<T> {
        void admit(T animal) => print('admitted $animal');
      }

      Object named(Object value) {
        print('evaluated $value');
        return value;
      }

      void main() {
        Pen<Object> pen = Pen<String>();
        pen.admit(named('ewe'));
        pen.admit(named(7));
      }
    expect:
      stdout: |
        evaluated ewe
        admitted ewe
        evaluated 7
      throws:
        type: TypeError

  - id: field-setter-is-checked
    title: A field of type T checks what is written, and keeps its value on failure
    rules: [callee-check]
    source: |
      class Cell<T> {
        T value;
        Cell(this.value);
      }

      void main() {
        Cell<Object?> cell = Cell<int>(1);
        try {
          cell.value = null;
        } on TypeError {
          print('refused');
        }
        print(cell.value);
      }
    expect:
      stdout: |
        refused
        1

  - id: tear-off-checks-when-called
    title: Tearing off a method with a checked parameter succeeds, and the call is checked
    rules: [callee-check]
    source: |
      class Log<T> {
        void write(T entry) => print('wrote $entry');
      }

      void main() {
        Log<num> log = Log<int>();
        var write = log.write;
        print(write is void Function(Object?));
        write(1);
        write(0.5);
      }
    expect:
      stdout: |
        true
        wrote 1
      throws:
        type: TypeError

  - id: inherited-implementation-is-checked
    title: A method inherited from a class that is not generic is checked for a generic interface
    rules: [callee-check]
    source: |
      class Doubler {
        void feed(int n) => print(n * 2);
      }

      abstract class Feeder<T> {
        void feed(T food);
      }

      class Both extends Doubler implements Feeder<int> {}

      void main() {
        Feeder<Object> feeder = Both();
        feeder.feed(4);
        feeder.feed('hay');
      }
    expect:
      stdout: |
        8
      throws:
        type: TypeError

  - id: method-bound-is-checked
    title: A method's bound that uses T is checked against the real type argument
    rules: [callee-check]
    source: |
      class Family<T> {
        void adopt<S extends T>() => print('$S into $T');
      }

      void main() {
        Family<num> family = Family<int>();
        family.adopt<int>();
        family.adopt<double>();
      }
    expect:
      stdout: |
        int into int
      throws:
        type: TypeError

  - id: contravariant-supertype
    title: An unmarked type parameter cannot be a function's parameter type in a supertype
    rules: [covariant-supertypes]
    source: |
      class Holder<T> {}

      class Producers<T> extends Holder<T Function()> {}

      class Consumers<T> extends Holder<void Function(T)> {}

      void main() {}
    expect:
      diagnostics:
        - at: class Consumers<T>
          kind: invalid-variance

  - id: invariant-supertype
    title: An unmarked type parameter cannot be passed to a supertype with emulated invariance
    rules: [covariant-supertypes, emulated-invariance]
    source: |
      class _Port<T, Invariance> {}

      typedef Port<T> = _Port<T, T Function(T)>;

      class IntPort extends Port<int> {}

      class AnyPort<T> extends Port<T> {}

      void main() {}
    expect:
      diagnostics:
        - at: class AnyPort<T>
          kind: invalid-variance

  - id: phantom-parameter-blocks-upcast
    title: A phantom type argument turns the unsafe upcast into a compile-time error
    rules: [emulated-invariance]
    source: |
      class _Port<T, Invariance> {}

      typedef Port<T> = _Port<T, T Function(T)>;

      void main() {
        Port<int> same = Port<int>();
        Port<num> wider = same;
      }
    expect:
      diagnostics:
        - at: wider = same
          kind: type-mismatch

  - id: phantom-parameter-at-run-time
    title: A phantom type argument makes type tests invariant too
    rules: [emulated-invariance]
    source: |
      class _Port<T, Invariance> {}

      typedef Port<T> = _Port<T, T Function(T)>;

      void main() {
        Object port = Port<num>();
        print([port is Port<int>, port is Port<num>, port is Port<Object>]);
      }
    expect:
      stdout: |
        [false, true, false]

  - id: optional-parameters-are-checked
    title: Optional and named parameters are checked when they are passed
    rules: [callee-check]
    source: |
      class Slot<T> {
        void put([T? value]) => print('put $value');
        void swap({T? value}) => print('swap $value');
      }

      void attempt(void Function() call) {
        try {
          call();
        } on TypeError {
          print('refused');
        }
      }

      void main() {
        Slot<num> slot = Slot<int>();
        attempt(() => slot.put());
        attempt(() => slot.put(1.5));
        attempt(() => slot.swap(value: 1));
        attempt(() => slot.swap(value: 1.5));
      }
    expect:
      stdout: |
        put null
        refused
        swap 1
        refused

  - id: tear-off-type-of-checked-parameter
    title: A torn-off method takes any object where its parameter is checked, and only there
    rules: [callee-check]
    source: |
      class Shelf<T> {
        void put(T item, int row) {}
      }

      void main() {
        print(Shelf<String>().put.runtimeType);
      }
    expect:
      stdout: |
        (Object?, int) => void
