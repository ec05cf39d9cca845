# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: constructor-for-one-instantiation
    title: A constructor on List<int> serves List<int>, written or inferred
    rules: [constructor-type-arguments, constructor-inference]
    source: |
      extension Fibonacci on List<int> {
        factory List.fibonacci(int length) {
          var numbers = [1, 1];
          while (numbers.length < length) {
            numbers.add(numbers.last + numbers[numbers.length - 2]);
          }
          return numbers;
        }
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(List<int>.fibonacci(6));
        print(staticType(List.fibonacci(2)));
      }
    expect:
      stdout: |
        [1, 1, 2, 3, 5, 8]
        List<int>
    desugared: |
      extension Fibonacci on List<int> {
        static List<int> fibonacci(int length) {
          var numbers = [1, 1];
          while (numbers.length < length) {
            numbers.add(numbers.last + numbers[numbers.length - 2]);
          }
          return numbers;
        }
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(Fibonacci.fibonacci(6));
        print(staticType(Fibonacci.fibonacci(2)));
      }

  - id: other-instantiation
    title: A constructor on List<int> does not serve List<String>
    rules: [constructor-type-arguments]
    source: |
      extension Fibonacci on List<int> {
        factory List.fibonacci() => [1, 1, 2, 3];
      }

      void main() {
        print(List<String>.fibonacci());
      }
    expect:
      diagnostics:
        - at: List<String>.fibonacci()
          kind: [bound-violation, type-mismatch]

  - id: stronger-bound
    title: An extension's bound gives a constructor what the class cannot assume
    rules: [constructor-type-arguments]
    source: |
      class Ranking<T> {
        final int Function(T, T) compare;
        Ranking(this.compare);
        T best(T a, T b) => compare(a, b) > 0 ? a : b;
      }

      extension Natural<T extends Comparable<T>> on Ranking<T> {
        Ranking.natural() : this((a, b) => a.compareTo(b));
      }

      void main() => print(Ranking<String>.natural().best('pear', 'apple'));
    expect:
      stdout: |
        pear
    desugared: |
      class Ranking<T> {
        final int Function(T, T) compare;
        Ranking(this.compare);
        T best(T a, T b) => compare(a, b) > 0 ? a : b;
      }

      Ranking<T> natural<T extends Comparable<T>>() =>
          Ranking<T>((a, b) => a.compareTo(b));

      void main() => print(natural<String>().best('pear', 'apple'));

  - id: stronger-bound-violated
    title: A type argument that suits the class must suit the extension's bound too
    rules: [constructor-type-arguments]
    source: |
      class Series<T> {}

      extension Numeric<T extends num> on Series<T> {
        Series.numeric() : this();
      }

      void main() {
        Series<double>.numeric();
        Series<bool>.numeric();
      }
    expect:
      diagnostics:
        - at: Series<bool>.numeric()
          kind: bound-violation

  - id: inferred-argument-violates-bound
    title: An inferred type argument must suit the extension's bound
    rules: [constructor-inference]
    source: |
      extension Totals<T extends num> on List<T> {
        factory List.startingAt(T first) => [first];
      }

      void main() {
        print(List.startingAt(1.5));
        print(List.startingAt('one'));
      }
    expect:
      diagnostics:
        - at: List.startingAt('one')
          kind: [bound-violation, type-mismatch]

  - id: nested-on-type
    title: The extension's type arguments are found inside the class's, and are reified
    rules: [constructor-type-arguments, constructor-inference]
    source: |
      extension Groups<K, V> on Map<K, List<V>> {
        factory Map.group(K key, V value) {
          print('K=$K V=$V');
          return {key: [value]};
        }
      }

      void main() {
        Map<Object, List<num>>.group('a', 1);
        Map.group('a', 1);
      }
    expect:
      stdout: |
        K=Object V=num
        K=String V=int
    desugared: |
      extension Groups on Map {
        static Map<K, List<V>> group<K, V>(K key, V value) {
          print('K=$K V=$V');
          return {key: [value]};
        }
      }

      void main() {
        Groups.group<Object, num>('a', 1);
        Groups.group('a', 1);
      }

  - id: context-before-arguments
    title: The context type decides an injected constructor's type argument before the arguments do
    rules: [constructor-inference]
    source: |
      class Holder<T> {
        Holder(T value) {
          print('$T $value');
        }
      }

      extension Wrapping<T> on Holder<T> {
        Holder.wrap(T value) : this(value);
      }

      void main() {
        Holder<double> fromContext = Holder.wrap(1);
        var fromArgument = Holder.wrap(1);
      }
    expect:
      stdout: |
        double 1.0
        int 1
    desugared: |
      class Holder<T> {
        Holder(T value) {
          print('$T $value');
        }
      }

      Holder<T> wrap<T>(T value) => Holder<T>(value);

      void main() {
        Holder<double> fromContext = wrap(1);
        var fromArgument = wrap(1);
      }

  - id: type-parameter-outside-on-type
    title: A type parameter that the on-type does not use is inferred from the arguments
    rules: [constructor-inference]
    source: |
      class Score {
        final int points;
        Score(this.points);
      }

      extension Measured<T> on Score {
        Score.of(T subject, int Function(T) measure) : this(measure(subject));
      }

      void main() => print(Score.of('four', (word) => word.length).points);
    expect:
      stdout: |
        4
    desugared: |
      class Score {
        final int points;
        Score(this.points);
      }

      Score scoreOf<T>(T subject, int Function(T) measure) => Score(measure(subject));

      void main() => print(scoreOf('four', (word) => word.length).points);

  - id: raw-on-type
    title: A constructor on a raw on-type makes the class instantiated to its bounds
    rules: [constructor-type-arguments]
    source: |
      class Gauge<T extends num> {
        Gauge(T reading);
      }

      extension Idle on Gauge {
        Gauge.idle() : this(0);
      }

      void main() => print(Gauge.idle().runtimeType);
    expect:
      stdout: |
        Gauge<num>
    desugared: |
      class Gauge<T extends num> {
        Gauge(T reading);
      }

      extension Idle on Gauge {
        static Gauge idle() => Gauge<num>(0);
      }

      void main() => print(Idle.idle().runtimeType);

  - id: generic-tear-off
    title: The tear-off of an injected constructor is generic in the extension's type parameters
    rules: [factories, constructor-inference]
    source: |
      extension Named<V> on Map<String, V> {
        factory Map.named(V value) => {'$V': value};
      }

      void main() {
        var generic = Map.named;
        var fixed = Map<String, num>.named;
        print([generic<bool>(true), fixed(1)]);
      }
    expect:
      stdout: |
        [{bool: true}, {num: 1}]
    desugared: |
      extension Named on Map {
        static Map<String, V> named<V>(V value) => {'$V': value};
      }

      void main() {
        var generic = Named.named;
        var fixed = Named.named<num>;
        print([generic<bool>(true), fixed(1)]);
      }

  - id: explicit-type-arguments
    title: Through the extension's name, type arguments follow the constructor's name
    rules: [explicit-resolution]
    source: |
      extension Rows<T> on List<List<T>> {
        factory List.row(T cell) {
          print('cells of $T');
          return [[cell]];
        }
      }

      void main() {
        Rows.row<num>(1);
        Rows.row(1);
      }
    expect:
      stdout: |
        cells of num
        cells of int
    desugared: |
      extension Rows on List {
        static List<List<T>> row<T>(T cell) {
          print('cells of $T');
          return [[cell]];
        }
      }

      void main() {
        Rows.row<num>(1);
        Rows.row(1);
      }

  - id: type-arguments-on-extension-name
    title: Type arguments cannot follow the extension's name
    rules: [explicit-resolution]
    source: |
      extension Singles<T> on Set<T> {
        factory Set.only(T value) => {value};
      }

      void main() {
        print(Singles<int>.only(1));
      }
    expect:
      diagnostics:
        - at: Singles<int>.only
          kind: type-arguments

  - id: tear-off-keeps-bound
    title: "The tear-off of an injected constructor has the extension's bound and not the class's"
    rules: [constructor-inference, factories]
    source: |
      extension Totals<T extends num> on List<T> {
        factory List.startingAt(T first) => [first];
      }

      void main() {
        Object make = List.startingAt;
        print(make is List<T> Function<T extends num>(T));
        print(make is List<T> Function<T>(T));
      }
    expect:
      stdout: |
        true
        false
    desugared: |
      extension Totals<T extends num> on List<T> {
        static List<T> startingAt<T extends num>(T first) => [first];
      }

      void main() {
        Object make = Totals.startingAt;
        print(make is List<T> Function<T extends num>(T));
        print(make is List<T> Function<T>(T));
      }

  - id: super-bounded-type
    title: A super-bounded type can be created by neither an injected constructor nor its own
    rules: [constructor-type-arguments]
    source: |
      class Range<T extends num> {}

      extension Ranges<T extends num> on Range<T> {
        factory Range.empty() => Range();
      }

      void main() {
        Range<Object?> widest = Range<num>.empty();
        widest = Range<Object?>.empty();
        widest = Range<Object?>();
      }
    expect:
      diagnostics:
        - at: Range<Object?>.empty()
          kind: bound-violation
        - at: Range<Object?>()
          kind: bound-violation
