# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: read-throws-without-call
    title: Reading a callback field through a wider type throws, though nothing is called
    rules: [caller-check]
    source: |
      enum Speed { slow, fast }

      class Picker<T extends Enum> {
        final void Function(T?) onPicked;
        Picker(this.onPicked);
      }

      void main() {
        Picker<Enum> picker = Picker<Speed>((Speed? speed) {});
        print('reading');
        picker.onPicked;
        print('read');
      }
    expect:
      stdout: |
        reading
      throws:
        type: TypeError
    under:
      covariance-check-message:
        title: The error says that it is a covariance check
        rules: [check-message]
        stdout: |
          reading
        throws:
          type: TypeError
          message: covariance check
        no-twin: No Dart gives this message.
      unsafe-variance-warning:
        title: The field gets a warning, and the program runs as before
        rules: [unsafe-member-warning]
        stdout: |
          reading
        throws:
          type: TypeError
        diagnostics:
          - at: final void Function(T?) onPicked
            kind: unsafe-variance
            severity: warning
        no-twin: The warning is the point, and the program is already plain Dart.

  - id: forgotten-type-argument
    title: A raw type that drops the type argument makes a correct call of a callback throw
    rules: [caller-check]
    source: |
      class Toggle<T> {
        final T value;
        final void Function(T) onChanged;
        Toggle(this.value, this.onChanged);
      }

      class ToggleState<T> {
        final Toggle<T> widget;
        ToggleState(this.widget);
        void tap() => widget.onChanged(widget.value);
      }

      void main() {
        var toggle = Toggle<int>(1, (int value) => print('changed to $value'));
        ToggleState<int> exact = ToggleState(toggle);
        exact.tap();
        ToggleState raw = ToggleState(toggle);
        raw.tap();
      }
    expect:
      stdout: |
        changed to 1
      throws:
        type: TypeError
    under:
      covariance-check-message:
        title: The error names the field that was read
        rules: [check-message]
        stdout: |
          changed to 1
        throws:
          type: TypeError
          message: onChanged
        no-twin: No Dart gives this message.

  - id: fitting-call-still-throws
    title: A callback that is read to be called is checked before the call, even for a fitting argument
    rules: [caller-check]
    source: |
      class Alarm<T> {
        final void Function(T) ring;
        Alarm(this.ring);
      }

      void main() {
        Alarm<num> alarm = Alarm<int>((int times) => print('rang $times'));
        try {
          alarm.ring(3);
        } on TypeError {
          print('never rang');
        }
      }
    expect:
      stdout: |
        never rang

  - id: check-is-on-the-value
    title: The check looks at the value read, so a wide enough function or null passes
    rules: [caller-check]
    source: |
      class Hook<T> {
        final void Function(T)? run;
        Hook(this.run);
      }

      void main() {
        Hook<num> wide = Hook<int>((Object x) => print('ran $x'));
        Hook<num> absent = Hook<int>(null);
        wide.run!(2.5);
        print(absent.run);
      }
    expect:
      stdout: |
        ran 2.5
        null

  - id: getter-runs-before-check
    title: A getter runs, and then its result is checked
    rules: [caller-check]
    source: |
      class Filter<T> {
        bool Function(T) get predicate {
          print('getter ran');
          return (T _) => true;
        }
      }

      void main() {
        Filter<Object> filter = Filter<String>();
        var test = filter.predicate;
        print('got it');
      }
    expect:
      stdout: |
        getter ran
      throws:
        type: TypeError
    under:
      covariance-check-message:
        title: The error names the getter that was read
        rules: [check-message]
        stdout: |
          getter ran
        throws:
          type: TypeError
          message: predicate
        no-twin: No Dart gives this message.

  - id: method-result-is-checked
    title: A method's result is checked when its return type is not covariant
    rules: [caller-check]
    source: |
      class Sorter<T> {
        int Function(T, T) makeComparer() {
          print('method ran');
          return (T a, T b) => 0;
        }
      }

      void main() {
        Sorter<num> sorter = Sorter<int>();
        var compare = sorter.makeComparer();
        print('got it');
      }
    expect:
      stdout: |
        method ran
      throws:
        type: TypeError
    under:
      covariance-check-message:
        title: The error names the method whose result failed
        rules: [check-message]
        stdout: |
          method ran
        throws:
          type: TypeError
          message: makeComparer
        no-twin: No Dart gives this message.

  - id: operator-result-is-checked
    title: An operator's result is checked like a method's
    rules: [caller-check]
    source: |
      class Routes<T> {
        void Function(T) operator [](String path) => (T _) => print(path);
      }

      void main() {
        var exact = Routes<int>();
        exact['/exact'](1);
        Routes<num> wider = exact;
        wider['/wider'](1);
      }
    expect:
      stdout: |
        /exact
      throws:
        type: TypeError
    under:
      covariance-check-message:
        title: A failed check of an operator's result says that it is a covariance check
        rules: [check-message]
        stdout: |
          /exact
        throws:
          type: TypeError
          message: covariance check
        no-twin: No Dart gives this message.

  - id: nested-occurrence-is-checked
    title: An empty list of callbacks fails the check by its type argument
    rules: [caller-check]
    source: |
      class Emitter<T> {
        final List<void Function(T)> listeners = [];
      }

      void main() {
        Emitter<Object> emitter = Emitter<String>();
        print('counting');
        print(emitter.listeners.length);
      }
    expect:
      stdout: |
        counting
      throws:
        type: TypeError

  - id: inherited-through-alias
    title: An inherited field is checked when an alias hides the function type
    rules: [caller-check]
    source: |
      typedef Step<T> = T Function(T);

      class Stepper<T> {
        final Step<T> advance;
        Stepper(this.advance);
      }

      class ByOne extends Stepper<int> {
        ByOne() : super((int n) => n + 1);
      }

      void main() {
        print(ByOne().advance(1));
        Stepper<num> stepper = ByOne();
        print(stepper.advance(1));
      }
    expect:
      stdout: |
        2
      throws:
        type: TypeError
    under:
      covariance-check-message:
        title: The error names an inherited field
        rules: [check-message]
        stdout: |
          2
        throws:
          type: TypeError
          message: advance
        no-twin: No Dart gives this message.
      unsafe-variance-warning:
        title: The warning sees through an alias, and is not repeated on the heir or the uses
        rules: [unsafe-member-warning, safe-members-are-quiet]
        stdout: |
          2
        throws:
          type: TypeError
        diagnostics:
          - at: final Step<T> advance
            kind: unsafe-variance
            severity: warning
        no-twin: The warning is the point, and the program is already plain Dart.

  - id: twice-reversed-is-covariant
    title: A parameter of a parameter is a covariant position, so the read succeeds
    rules: [caller-check]
    source: |
      class Source<T> {
        final void Function(void Function(T)) each;
        Source(this.each);
      }

      void main() {
        Source<num> source = Source<int>((visit) => visit(5));
        source.each((num n) => print(n / 2));
      }
    expect:
      stdout: |
        2.5

  - id: read-through-this
    title: A class reads its own callback without a check, however its caller sees it
    rules: [no-caller-check]
    source: |
      class Button<T> {
        final T value;
        final void Function(T) onPressed;
        Button(this.value, this.onPressed);
        void press() {
          onPressed(value);
          this.onPressed(value);
        }
      }

      void main() {
        Button<Object> button = Button<int>(4, (int n) => print(n.isEven));
        button.press();
      }
    expect:
      stdout: |
        true
        true

  - id: other-instance-is-checked
    title: Inside the class, reading another instance's callback is still checked
    rules: [caller-check, no-caller-check]
    source: |
      class Link<T> {
        final void Function(T) _handle = (T _) {};
        void copyFrom(Link<T> other) {
          _handle;
          print('own read');
          other._handle;
          print('other read');
        }
      }

      void main() => Link<num>().copyFrom(Link<int>());
    expect:
      stdout: |
        own read
      throws:
        type: TypeError

  - id: read-through-dynamic
    title: A dynamic read is not checked, so a fitting call succeeds
    rules: [no-caller-check]
    source: |
      class Slider<T> {
        final void Function(T) onMoved;
        Slider(this.onMoved);
      }

      void main() {
        Slider<num> slider = Slider<int>((int to) => print('moved to $to'));
        (slider as dynamic).onMoved(9);
      }
    expect:
      stdout: |
        moved to 9

  - id: forwarding-method
    title: A forwarding method fails only for an argument that does not fit
    rules: [no-caller-check, callee-check]
    source: |
      class Field<T> {
        final void Function(T) _onSaved;
        Field(this._onSaved);
        void onSaved(T value) => _onSaved(value);
      }

      void main() {
        Field<num> field = Field<int>((int n) => print('saved $n'));
        field.onSaved(1);
        field.onSaved(1.5);
      }
    expect:
      stdout: |
        saved 1
      throws:
        type: TypeError

  - id: never-parameter-is-safe
    title: A callback typed with a Never parameter can always be read, and tested before use
    rules: [caller-check]
    source: |
      class Task<T> {
        final void Function(Never) onDone;
        Task(void Function(T) this.onDone);
      }

      void main() {
        Task<num> task = Task<int>((int n) => print('done $n'));
        var callback = task.onDone;
        print(callback is void Function(num));
        if (callback is void Function(int)) callback(1);
      }
    expect:
      stdout: |
        false
        done 1

  - id: never-parameter-cannot-be-called
    title: The price of a Never parameter is that no argument fits it
    rules: [caller-check]
    source: |
      class Task<T> {
        final void Function(Never) onDone;
        Task(void Function(T) this.onDone);
      }

      void main() {
        var task = Task<int>((int n) {});
        task.onDone(1);
      }
    expect:
      diagnostics:
        - at: task.onDone(1)
          kind: type-mismatch

  - id: tear-off-with-covariant-bound
    title: Tearing off a generic method whose bound uses T is checked like a read
    rules: [bound-check]
    source: |
      class Pool<T> {
        void lend<S extends T>() {}
        void log<S extends Object>() {}
      }

      void main() {
        Pool<num> pool = Pool<int>();
        pool.log;
        print('log torn off');
        pool.lend;
        print('lend torn off');
      }
    expect:
      stdout: |
        log torn off
      throws:
        type: TypeError

  - id: dynamic-call-checks-named-argument
    title: A callback that was read dynamically checks its named argument and type argument at the call
    rules: [no-caller-check]
    source: |
      class Source<T> {
        final void Function<S extends T>({T? value}) report;
        Source(this.report);
      }

      void attempt(void Function() call) {
        try {
          call();
        } on TypeError {
          print('refused');
        }
      }

      void main() {
        dynamic source = Source<int>(<S extends int>({value}) => print('$S $value'));
        attempt(() => source.report(value: 1));
        attempt(() => source.report<Never>(value: 2));
        attempt(() => source.report(value: 1.5));
        attempt(() => source.report<num>(value: 3));
      }
    expect:
      stdout: |
        int 1
        Never 2
        refused
        refused
