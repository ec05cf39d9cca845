# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [variance]
cases:
  - id: in-parameter-in-every-form
    title: A mixin with an in parameter takes narrower arguments through a setter, an operator and call
    rules: [variant-subtyping, in-positions]
    source: |
      mixin Drain<in T> {
        set last(T value) => print('last $value');
        bool take(T value) => value is int;
        bool operator [](T key) => take(key);
        bool operator >(T value) => (take)(value);
        bool call(T value) => true;
      }
      class Basin<in T> with Drain<T> { bool pass(T value) { super.last = value; return super[value]; } }
      class Tap {
        final bool flows;
        Tap(Drain<int> drain) : flows = drain(1);
      }
      void pour(Drain<int> drain, Basin<int>? maybe) {
        drain..last = 2;
        var take = maybe?.take;
        if (drain[3]) print([take!(4), drain > 5, Tap(drain).flows, maybe?.pass(6)]);
        if (drain case > 7 && Drain<int>(:var take)) print(take(8));
      }
      void main() => pour(Basin<Object>(), Basin<num>());
    expect:
      stdout: |
        last 2
        last 6
        [true, true, true, true]
        true

  - id: out-parameter-of-enum-in-every-form
    title: An enum with an out parameter gives wider results through a field, a getter, an operator and call
    rules: [variant-subtyping, out-positions]
    source: |
      enum Preset<out T> {
        width<int>(80);
        final T value;
        const Preset(this.value);
        List<T> get twice => [value, call()];
        T operator [](int at) => twice[at];
        List<T> operator ~() => twice;
        T call() => value;
      }
      class Setting { final num value; Setting(Preset<num>? preset) : value = preset?.value ?? 0; }
      void main() {
        Preset<num> preset = Preset.width;
        var Preset(:twice, :call) = preset;
        print([twice.runtimeType, call(), preset[1], (~preset).runtimeType, Setting(preset).value]);
        print(preset());
      }
    expect:
      stdout: |
        [List<int>, 80, 80, List<int>, 80]
        80

  - id: inout-parameter-is-updated
    title: A field, an accessor and an index of an inout parameter are updated in every form
    rules: [inout-positions]
    source: |
      class Cell<inout T> {
        T value;
        Cell(this.value);
        T get copy => value;
        set copy(T next) => value = next;
        T operator [](int at) => value;
        void operator []=(int at, T next) => copy = next;
      }
      class Tally extends Cell<int> {
        Tally() : super(1);
        int bump() { value += 1; return super.copy *= 2; }
      }
      void count(Tally tally, Cell<int>? maybe) {
        tally..copy += 1..[0] *= 3;
        var before = maybe?[0]++;
        print([before, tally.bump(), maybe?.copy = 0, tally.value]);
      }
      void main() { var tally = Tally(); count(tally, tally); }
    expect:
      stdout: |
        [6, 16, 0, 0]

  - id: mixin-members-keep-positions
    title: In a mixin, every sort of member has to respect a modifier
    rules: [out-positions, in-positions]
    source: |
      mixin Source<out T> {
        T? cached;
        set next(T value) {}
        void push(T value) {}
        bool operator <(T other) => true;
      }
      mixin Target<in T> {
        T? get last => null;
      }
      void main() {}
    expect:
      diagnostics:
        - at: T? cached
          kind: invalid-variance
        - at: 'set next(T value) {}'
          kind: invalid-variance
        - at: 'void push(T value) {}'
          kind: invalid-variance
        - at: bool operator <(T other) => true
          kind: invalid-variance
        - at: T? get last => null
          kind: invalid-variance

  - id: enum-members-keep-positions
    title: In an enum, every sort of member has to respect a modifier
    rules: [out-positions, in-positions]
    source: |
      enum Source<out T> {
        empty;
        set next(T value) {}
        void push(T value) {}
      }
      enum Target<in T> {
        bin;
        final T? first = null;
        T? get last => null;
        T? operator [](int at) => null;
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'set next(T value) {}'
          kind: invalid-variance
        - at: 'void push(T value) {}'
          kind: invalid-variance
        - at: final T? first = null
          kind: invalid-variance
        - at: T? get last => null
          kind: invalid-variance
        - at: 'T? operator [](int at) => null'
          kind: invalid-variance
