# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: decode-json
    title: A constructor and a static method each implement decoding
    rules: [members-implement, dispatch-through-bound]
    source: |
      abstract class Decoder<T> {
        T fromJson(Map json);
      }

      class User static implements Decoder<User> {
        final String name;
        User.fromJson(Map json) : name = json['name'];
      }

      class Price static implements Decoder<Price> {
        final int cents;
        Price(this.cents);
        static Price fromJson(Map json) => Price(json['euros'] * 100);
      }

      X decode<X static extends Decoder<X>>(Map json) => X.fromJson(json);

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
      abstract class Decoder<T> {
        T fromJson(Map json);
      }

      class User {
        final String name;
        User.fromJson(Map json) : name = json['name'];
      }

      class Price {
        final int cents;
        Price(this.cents);
        static Price fromJson(Map json) => Price(json['euros'] * 100);
      }

      class MetaUser implements Decoder<User> {
        User fromJson(Map json) => User.fromJson(json);
      }

      class MetaPrice implements Decoder<Price> {
        Price fromJson(Map json) => Price.fromJson(json);
      }

      X decode<X>(Decoder<X> meta, Map json) => meta.fromJson(json);

      void main() {
        print(decode<User>(MetaUser(), {'name': 'Ada'}).name);
        Price price = decode(MetaPrice(), {'euros': 3});
        print(price.cents);
      }

  - id: copy-constructor
    title: A copy constructor takes its own class, with no common supertype
    rules: [members-implement, constructors-through-bound]
    source: |
      abstract class Copier<T> {
        T copy(T original);
      }

      class Tally static implements Copier<Tally> {
        int count;
        Tally(this.count);
        Tally.copy(Tally original) : count = original.count;
      }

      X clone<X static extends Copier<X>>(X original) => X.copy(original);

      void main() {
        var first = Tally(1);
        var second = clone(first)..count += 1;
        print([first.count, second.count]);
      }
    expect:
      stdout: |
        [1, 2]
    desugared: |
      abstract class Copier<T> {
        T copy(T original);
      }

      class Tally {
        int count;
        Tally(this.count);
        Tally.copy(Tally original) : count = original.count;
      }

      class MetaTally implements Copier<Tally> {
        Tally copy(Tally original) => Tally.copy(original);
      }

      X clone<X>(Copier<X> meta, X original) => meta.copy(original);

      void main() {
        var first = Tally(1);
        var second = clone(MetaTally(), first)..count += 1;
        print([first.count, second.count]);
      }

  - id: numeric-zero
    title: An ordinary bound gives addition and a static bound gives zero
    rules: [both-bounds, members-implement]
    source: |
      abstract class Addable<T> {
        T operator +(T other);
      }

      abstract class HasZero<T> {
        T get zero;
      }

      class Cents implements Addable<Cents> static implements HasZero<Cents> {
        static const zero = Cents(0);
        final int value;
        const Cents(this.value);
        Cents operator +(Cents other) => Cents(value + other.value);
      }

      X sum<X extends Addable<X> static extends HasZero<X>>(List<X> items) =>
          items.fold(X.zero, (a, b) => a + b);

      void main() {
        print(sum(<Cents>[]).value);
        print(sum([Cents(2), Cents(3)]).value);
      }
    expect:
      stdout: |
        0
        5
    desugared: |
      abstract class Addable<T> {
        T operator +(T other);
      }

      abstract class HasZero<T> {
        T get zero;
      }

      class Cents implements Addable<Cents> {
        static const zero = Cents(0);
        final int value;
        const Cents(this.value);
        Cents operator +(Cents other) => Cents(value + other.value);
      }

      class MetaCents implements HasZero<Cents> {
        Cents get zero => Cents.zero;
      }

      X sum<X extends Addable<X>>(HasZero<X> meta, List<X> items) =>
          items.fold(meta.zero, (a, b) => a + b);

      void main() {
        print(sum(MetaCents(), <Cents>[]).value);
        print(sum(MetaCents(), [Cents(2), Cents(3)]).value);
      }

  - id: unnamed-constructor-forms
    title: '`X(…)`, `X.new(…)` and the tear-off `X.new` all reach the unnamed constructor'
    rules: [constructors-through-bound]
    source: |
      abstract class FromInt<T> {
        T call(int value);
      }

      class Level static implements FromInt<Level> {
        final int value;
        Level(this.value);
        String toString() => 'L$value';
      }

      List<X> three<X static extends FromInt<X>>() =>
          [X(1), X.new(2), ...[3].map(X.new)];

      void main() => print(three<Level>());
    expect:
      stdout: |
        [L1, L2, L3]
    desugared: |
      abstract class FromInt<T> {
        T call(int value);
      }

      class Level {
        final int value;
        Level(this.value);
        String toString() => 'L$value';
      }

      class MetaLevel implements FromInt<Level> {
        Level call(int value) => Level(value);
      }

      List<X> three<X>(FromInt<X> meta) =>
          [meta(1), meta.call(2), ...[3].map(meta.call)];

      void main() => print(three<Level>(MetaLevel()));

  - id: generic-class-keeps-arguments
    title: A generic class's constructor gets the type arguments of the run-time type
    rules: [constructors-through-bound, clause]
    source: |
      abstract class Filler<T, E> {
        T filled(E value);
      }

      class Jar<E> static implements Filler<Jar<E>, E> {
        Jar.filled(E value) {
          print('$value in a jar of $E');
        }
      }

      X withOne<X static extends Filler<X, num>>() => X.filled(1);

      void main() {
        withOne<Jar<num>>();
      }
    expect:
      stdout: |
        1 in a jar of num
    desugared: |
      abstract class Filler<T, E> {
        T filled(E value);
      }

      class Jar<E> {
        Jar.filled(E value) {
          print('$value in a jar of $E');
        }
      }

      class MetaJar<E> implements Filler<Jar<E>, E> {
        Jar<E> filled(E value) => Jar<E>.filled(value);
      }

      X withOne<X>(Filler<X, num> meta) => meta.filled(1);

      void main() {
        withOne<Jar<num>>(MetaJar<num>());
      }

  - id: default-constructor-through-bound
    title: A default constructor implements `call`
    rules: [usable-constructors, constructors-through-bound]
    source: |
      abstract class Creates<T> {
        T call();
      }

      class Session static implements Creates<Session> {
        static int opened = 0;
        final int number = ++opened;
      }

      class Pool<X static extends Creates<X>> {
        final List<X> items = [X(), X()];
      }

      void main() => print(Pool<Session>().items.last.number);
    expect:
      stdout: |
        2
    desugared: |
      abstract class Creates<T> {
        T call();
      }

      class Session {
        static int opened = 0;
        final int number = ++opened;
      }

      class MetaSession implements Creates<Session> {
        Session call() => Session();
      }

      class Pool<X> {
        final List<X> items;
        Pool(Creates<X> meta) : items = [meta(), meta()];
      }

      void main() => print(Pool<Session>(MetaSession()).items.last.number);

  - id: static-variable-through-bound
    title: Reads and writes through the bound reach each class's own static variable
    rules: [members-implement, dispatch-through-bound]
    source: |
      abstract class Counted {
        abstract int hits;
      }

      class Home static implements Counted {
        static int hits = 0;
      }

      class Shop static implements Counted {
        static int hits = 10;
      }

      void visit<X static extends Counted>() => X.hits += 1;

      void main() {
        visit<Home>();
        visit<Shop>();
        visit<Shop>();
        print([Home.hits, Shop.hits]);
      }
    expect:
      stdout: |
        [1, 12]
    desugared: |
      abstract class Counted {
        abstract int hits;
      }

      class Home {
        static int hits = 0;
      }

      class Shop {
        static int hits = 10;
      }

      class MetaHome implements Counted {
        int get hits => Home.hits;
        set hits(int value) => Home.hits = value;
      }

      class MetaShop implements Counted {
        int get hits => Shop.hits;
        set hits(int value) => Shop.hits = value;
      }

      void visit(Counted meta) => meta.hits += 1;

      void main() {
        visit(MetaHome());
        visit(MetaShop());
        visit(MetaShop());
        print([Home.hits, Shop.hits]);
      }

  - id: defaults-and-static-type
    title: A call through the bound takes the static's defaults and the interface's type
    rules: [dispatch-through-bound]
    source: |
      abstract class Repeater {
        Iterable<E> repeat<E>(E value, [int times = 1]);
      }

      class Echo static implements Repeater {
        static List<E> repeat<E>(E value, [int times = 3]) => List.filled(times, value);
      }

      Type staticType<T>(T _) => T;

      void show<X static extends Repeater>() {
        print(X.repeat('a'));
        print(staticType(X.repeat(0.5, 2)));
      }

      void main() => show<Echo>();
    expect:
      stdout: |
        [a, a, a]
        Iterable<double>
    desugared: |
      abstract class Repeater {
        Iterable<E> repeat<E>(E value, [int times = 1]);
      }

      class Echo {
        static List<E> repeat<E>(E value, [int times = 3]) => List.filled(times, value);
      }

      Type staticType<T>(T _) => T;

      class MetaEcho implements Repeater {
        List<E> repeat<E>(E value, [int times = 3]) => Echo.repeat<E>(value, times);
      }

      void show(Repeater meta) {
        print(meta.repeat('a'));
        print(staticType(meta.repeat(0.5, 2)));
      }

      void main() => show(MetaEcho());

  - id: member-outside-bound
    title: A static that the bound does not mention is out of reach
    rules: [dispatch-through-bound]
    source: |
      abstract class HasName {
        String get name;
      }

      class Mars static implements HasName {
        static const name = 'Mars';
        static const moons = 2;
      }

      void describe<X extends Mars static extends HasName>() {
        print(X.name);
        print(X.moons);
      }

      void main() => describe<Mars>();
    expect:
      diagnostics:
        - at: X.moons
          kind: undefined-member

  - id: no-call-in-bound
    title: '`X()` needs a `call` method in the bound'
    rules: [constructors-through-bound]
    source: |
      abstract class Makes<T> {
        T make();
      }

      X named<X static extends Makes<X>>() => X.make();
      X unnamed<X static extends Makes<X>>() => X();

      void main() {}
    expect:
      diagnostics:
        - at: => X();
          kind: [not-callable, undefined-member]

  - id: result-has-interface-type
    title: A constructor call through the bound has the interface's return type, not X
    rules: [constructors-through-bound]
    source: |
      abstract class Spawner {
        Object spawn();
      }

      X spawn<X static extends Spawner>() => X.spawn();

      void main() {}
    expect:
      diagnostics:
        - at: X.spawn()
          kind: type-mismatch

  - id: argument-checked-through-wider-bound
    title: An argument passed through a wider bound is checked at run time
    rules: [covariant-interfaces]
    source: |
      abstract class Shows<T> {
        String show(T value);
      }

      class Octal static implements Shows<int> {
        static String show(int value) => value.toRadixString(8);
      }

      void display<X static extends Shows<num>>(num value) => print(X.show(value));

      void main() {
        display<Octal>(8);
        display<Octal>(0.5);
      }
    expect:
      stdout: |
        10
      throws:
        type: TypeError
    desugared: |
      abstract class Shows<T> {
        String show(T value);
      }

      class Octal {
        static String show(int value) => value.toRadixString(8);
      }

      class MetaOctal implements Shows<int> {
        String show(int value) => Octal.show(value);
      }

      void display(Shows<num> meta, num value) => print(meta.show(value));

      void main() {
        display(MetaOctal(), 8);
        display(MetaOctal(), 0.5);
      }
