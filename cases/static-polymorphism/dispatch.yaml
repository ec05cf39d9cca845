# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: decode-json
    title: An abstract constructor decodes whichever type is asked for
    rules: [constructor-has-type-t, dispatch-on-type-argument]
    source: |
      abstract class Decodable {
        abstract static Decodable.fromJson(Map json);
      }

      class User implements Decodable {
        final String name;
        User.fromJson(Map json) : name = json['name'];
      }

      class Price implements Decodable {
        final int cents;
        Price(this.cents);
        factory Price.fromJson(Map json) => Price(json['euros'] * 100);
      }

      T decode<T extends Decodable>(Map json) => T.fromJson(json);

      void main() {
        print(decode<User>({'name': 'Ada'}).name);
        Price price = decode({'euros': 3});
        print(price.cents);
      }
    expect:
      stdout: |
        Ada
        300
    desugared: |
      abstract class Decodable {}

      class User implements Decodable {
        final String name;
        User.fromJson(Map json) : name = json['name'];
      }

      class Price implements Decodable {
        final int cents;
        Price(this.cents);
        factory Price.fromJson(Map json) => Price(json['euros'] * 100);
      }

      T decode<T extends Decodable>(Map json, T Function(Map) fromJson) => fromJson(json);

      void main() {
        print(decode<User>({'name': 'Ada'}, User.fromJson).name);
        Price price = decode({'euros': 3}, Price.fromJson);
        print(price.cents);
      }

  - id: copy-constructor
    title: An F-bounded class gives a copy constructor a parameter of the subtype's own type
    rules: [signatures-use-type-parameters, constructor-has-type-t]
    source: |
      abstract class Copyable<T extends Copyable<T>> {
        abstract static Copyable.copy(T original);
      }

      class Tally implements Copyable<Tally> {
        int count;
        Tally(this.count);
        Tally.copy(Tally original) : count = original.count;
      }

      T clone<T extends Copyable<T>>(T original) => T.copy(original);

      void main() {
        var first = Tally(1);
        var second = clone(first)..count += 1;
        print([first.count, second.count]);
      }
    expect:
      stdout: |
        [1, 2]
    desugared: |
      abstract class Copyable<T extends Copyable<T>> {}

      class Tally implements Copyable<Tally> {
        int count;
        Tally(this.count);
        Tally.copy(Tally original) : count = original.count;
      }

      T clone<T extends Copyable<T>>(T original, T Function(T) copy) => copy(original);

      void main() {
        var first = Tally(1);
        var second = clone(first, Tally.copy)..count += 1;
        print([first.count, second.count]);
      }

  - id: numeric-zero
    title: An abstract getter supplies a zero when there is no element to ask
    rules: [signatures-use-type-parameters, dispatch-on-type-argument]
    source: |
      abstract class Summable<T> {
        abstract static T get zero;
        T operator +(T other);
      }

      class Cents implements Summable<Cents> {
        static const zero = Cents(0);
        final int value;
        const Cents(this.value);
        Cents operator +(Cents other) => Cents(value + other.value);
      }

      T sum<T extends Summable<T>>(List<T> items) =>
          items.fold(T.zero, (a, b) => a + b);

      void main() {
        print(sum(<Cents>[]).value);
        print(sum([Cents(2), Cents(3)]).value);
      }
    expect:
      stdout: |
        0
        5
    desugared: |
      abstract class Summable<T> {
        T operator +(T other);
      }

      class Cents implements Summable<Cents> {
        static const zero = Cents(0);
        final int value;
        const Cents(this.value);
        Cents operator +(Cents other) => Cents(value + other.value);
      }

      T sum<T extends Summable<T>>(List<T> items, T zero) =>
          items.fold(zero, (a, b) => a + b);

      void main() {
        print(sum(<Cents>[], Cents.zero).value);
        print(sum([Cents(2), Cents(3)], Cents.zero).value);
      }

  - id: type-argument-not-value-decides
    title: The type argument decides, not the class of a value
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Named {
        abstract static String get label;
      }

      class Fruit implements Named {
        static String get label => 'fruit';
      }

      class Apple extends Fruit {
        static String get label => 'apple';
      }

      String labelOf<T extends Named>(T value) => T.label;

      void main() {
        Fruit upcast = Apple();
        print([labelOf(Apple()), labelOf(upcast)]);
      }
    expect:
      stdout: |
        [apple, fruit]
    desugared: |
      abstract class Named {}

      class Fruit implements Named {
        static String get label => 'fruit';
      }

      class Apple extends Fruit {
        static String get label => 'apple';
      }

      final labels = {Fruit: () => Fruit.label, Apple: () => Apple.label};

      String labelOf<T extends Named>(T value) => labels[T]!();

      void main() {
        Fruit upcast = Apple();
        print([labelOf(Apple()), labelOf(upcast)]);
      }

  - id: class-type-parameter
    title: A class's type parameter dispatches on its reified argument, also after an upcast
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Row {
        abstract static String get table;
      }

      class Post implements Row {
        static String get table => 'posts';
      }

      class Draft extends Post {
        static String get table => 'drafts';
      }

      class Query<T extends Row> {
        String get text => 'from ${T.table}';
      }

      void main() {
        Query<Post> query = Query<Draft>();
        print(query.text);
      }
    expect:
      stdout: |
        from drafts
    desugared: |
      abstract class Row {}

      class Post implements Row {
        static String get table => 'posts';
      }

      class Draft extends Post {
        static String get table => 'drafts';
      }

      final tables = {Post: () => Post.table, Draft: () => Draft.table};

      class Query<T extends Row> {
        String get text => 'from ${tables[T]!()}';
      }

      void main() {
        Query<Post> query = Query<Draft>();
        print(query.text);
      }

  - id: implementation-defaults
    title: A dispatched call takes the implementation's defaults and the bound's static type
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Padded {
        abstract static Object pad(String text, {int width});
      }

      class Dots implements Padded {
        static String pad(String text, {int width = 4}) => text.padLeft(width, '.');
      }

      Type staticType<T>(T _) => T;

      void show<T extends Padded>() {
        print([T.pad('a'), T.pad('a', width: 2), staticType(T.pad('a'))]);
      }

      void main() => show<Dots>();
    expect:
      stdout: |
        [...a, .a, Object]
    desugared: |
      abstract class Padded {}

      class Dots implements Padded {
        static String pad(String text, {int width = 4}) => text.padLeft(width, '.');
      }

      Type staticType<T>(T _) => T;

      void show<T extends Padded>(Object Function(String, {int width}) pad) {
        print([pad('a'), pad('a', width: 2), staticType(pad('a'))]);
      }

      void main() => show<Dots>(Dots.pad);

  - id: generic-abstract-static
    title: A dispatched generic method gets its own type arguments from the call
    rules: [dispatch-on-type-argument, correct-override]
    source: |
      abstract class Collector {
        abstract static Iterable<E> collect<E>(E first, E second);
      }

      class Distinct implements Collector {
        static Set<V> collect<V>(V first, V second) {
          print('collecting $V');
          return {first, second};
        }
      }

      Iterable<num> ones<T extends Collector>() => T.collect(1, 1);

      void main() => print(ones<Distinct>());
    expect:
      stdout: |
        collecting num
        {1}
    desugared: |
      abstract class Collector {}

      class Distinct implements Collector {
        static Set<V> collect<V>(V first, V second) {
          print('collecting $V');
          return {first, second};
        }
      }

      Iterable<num> ones<T extends Collector>(Iterable<E> Function<E>(E, E) collect) =>
          collect(1, 1);

      void main() => print(ones<Distinct>(Distinct.collect));

  - id: call-checked-against-bound
    title: A dispatched call must fit the bound's signature, whatever implementations accept
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Seeded {
        abstract static int roll(int seed);
      }

      class Die implements Seeded {
        static int roll(Object seed) => 4;
      }

      int play<T extends Seeded>() => T.roll('lucky');

      void main() => print(play<Die>());
    expect:
      diagnostics:
        - at: "'lucky'"
          kind: type-mismatch

  - id: tear-offs-keep-the-type
    title: Tear-offs from a type variable keep dispatching after the function returns
    rules: [dispatch-on-type-argument, constructor-has-type-t]
    source: |
      abstract class Part {
        abstract static Part();
        abstract static String code(int batch);
      }

      class Bolt implements Part {
        static String code(int batch) => 'B$batch';
      }

      (T Function(), String Function(int)) tools<T extends Part>() => (T.new, T.code);

      void main() {
        var (make, code) = tools<Bolt>();
        print([make().runtimeType, code(7)]);
      }
    expect:
      stdout: |
        [Bolt, B7]
    desugared: |
      class Bolt {
        static String code(int batch) => 'B$batch';
      }

      (Bolt Function(), String Function(int)) boltTools() => (Bolt.new, Bolt.code);

      void main() {
        var (make, code) = boltTools();
        print([make().runtimeType, code(7)]);
      }

  - id: generic-class-as-argument
    title: '`T()` builds the type argument with its own type arguments'
    rules: [constructor-has-type-t]
    source: |
      abstract class Fresh {
        abstract static Fresh();
      }

      class Bag<E> implements Fresh {
        String get holds => '$E';
      }

      T create<T extends Fresh>() => T();

      void main() => print(create<Bag<List<int>>>().holds);
    expect:
      stdout: |
        List<int>
    desugared: |
      abstract class Fresh {}

      class Bag<E> implements Fresh {
        String get holds => '$E';
      }

      T create<T extends Fresh>(T Function() make) => make();

      void main() => print(create<Bag<List<int>>>(Bag<List<int>>.new).holds);

  - id: method-result-is-not-t
    title: An abstract static method that returns the class does not return T
    rules: [constructor-has-type-t]
    source: |
      abstract class Message {
        abstract static Message.blank();
        abstract static Message sample();
      }

      T blankOf<T extends Message>() => T.blank();
      T sampleOf<T extends Message>() => T.sample();

      void main() {}
    expect:
      diagnostics:
        - at: T.sample()
          kind: type-mismatch

  - id: constructor-call-is-not-constant
    title: A constructor call on a type variable is not a constant
    rules: [constructor-has-type-t]
    source: |
      abstract class Marker {
        abstract static Marker.none();
      }

      Object marker<T extends Marker>() {
        const none = T.none();
        return T.none();
      }

      void main() {}
    expect:
      diagnostics:
        - at: const none = T.none()
          kind: not-constant

  - id: enum-value-implements-getter
    title: An enum's value implements an abstract getter
    rules: [correct-override, dispatch-on-type-argument]
    source: |
      import 'settings.dart';

      enum Quality implements HasDefault<Quality> { low, standard, high }

      void main() => print([orStandard<Quality>(null), orStandard(Quality.low)]);
    files:
      settings.dart: |
        abstract class HasDefault<T> {
          abstract static T get standard;
        }

        T orStandard<T extends HasDefault<T>>(T? choice) => choice ?? T.standard;
    expect:
      stdout: |
        [Quality.standard, Quality.low]
    desugared:
      source: |
        import 'settings.dart';

        enum Quality implements HasDefault<Quality> { low, standard, high }

        void main() => print([orStandard<Quality>(null, Quality.standard), orStandard(Quality.low, Quality.standard)]);
      files:
        settings.dart: |
          abstract class HasDefault<T> {}

          T orStandard<T extends HasDefault<T>>(T? choice, T standard) => choice ?? standard;

  - id: unbounded-variable-has-no-statics
    title: Only a bound makes an abstract static available
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Titled {
        abstract static String get title;
      }

      String bounded<T extends Titled>() => T.title;
      String unbounded<U>() => U.title;

      void main() {}
    expect:
      diagnostics:
        - at: U.title
          kind: undefined-member

  - id: static-call-is-no-constructor
    title: "`T()` runs the unnamed constructor, and not a static method named call"
    rules: [constructor-has-type-t]
    source: |
      abstract class Job {
        abstract static Job();
      }

      class Phone implements Job {
        Phone() {
          print('constructed');
        }

        static void call() => print('ringing');
      }

      T start<T extends Job>() => T();

      void main() => start<Phone>();
    expect:
      stdout: |
        constructed
    desugared: |
      abstract class Job {}

      class Phone implements Job {
        Phone() {
          print('constructed');
        }

        static void call() => print('ringing');
      }

      T start<T extends Job>(T Function() create) => create();

      void main() => start<Phone>(Phone.new);
