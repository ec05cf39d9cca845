# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: matching-statics-are-not-enough
    title: A class with the right statics but no clause does not meet the bound
    rules: [static-bound-check]
    source: |
      abstract class HasCode {
        int get code;
      }

      class Declared static implements HasCode {
        static const code = 1;
      }

      class Lookalike {
        static const code = 2;
      }

      int codeOf<X static extends HasCode>() => X.code;

      void main() {
        codeOf<Declared>();
        codeOf<Lookalike>();
      }
    expect:
      diagnostics:
        - at: codeOf<Lookalike>()
          kind: bound-violation

  - id: ordinary-implements-is-not-enough
    title: Implementing the interface with instances does not meet a static bound
    rules: [static-bound-check, independent-of-subtyping]
    source: |
      abstract class Pingable {
        void ping();
      }

      class Server implements Pingable {
        void ping() {}
      }

      class Monitor<X static extends Pingable> {}

      void main() {
        Monitor<Server>();
      }
    expect:
      diagnostics:
        - at: Monitor<Server>()
          kind: bound-violation

  - id: special-types-meet-no-bound
    title: Never, dynamic and a nullable type meet no static bound
    rules: [static-bound-check]
    source: |
      abstract class Marker {}

      class Marked static implements Marker {}

      void require<X static extends Marker>() {}

      void main() {
        require<Marked>();
        require<Marked?>();
        require<Never>();
        require<dynamic>();
      }
    expect:
      diagnostics:
        - at: require<Marked?>()
          kind: bound-violation
        - at: require<Never>()
          kind: bound-violation
        - at: require<dynamic>()
          kind: bound-violation

  - id: tear-off-instantiation-is-checked
    title: Instantiating a torn-off generic function checks the static bound
    rules: [static-bound-check]
    source: |
      abstract class Marker {}

      class Marked static implements Marker {}

      void accept<X static extends Marker>(X value) {}

      void main() {
        void Function(Marked) fitting = accept;
        void Function(String) unfitting = accept;
      }
    expect:
      diagnostics:
        - at: unfitting = accept
          kind: bound-violation

  - id: interface-arguments-must-fit
    title: The clause's type arguments must fit those of the bound
    rules: [static-bound-check]
    source: |
      abstract class Yields<T> {}

      class Wrapper<E> static implements Yields<E> {}

      void numeric<X static extends Yields<num>>() {}

      void main() {
        numeric<Wrapper<int>>();
        numeric<Wrapper<String>>();
      }
    expect:
      diagnostics:
        - at: numeric<Wrapper<String>>()
          kind: bound-violation

  - id: subinterface-and-forwarding
    title: A static bound on a subinterface lets a type variable be passed on
    rules: [static-bound-check]
    source: |
      import 'labels.dart';

      abstract class Plural implements Singular {
        String get many;
      }

      class Mouse static implements Plural {
        static const one = 'mouse';
        static const many = 'mice';
      }

      String count<X static extends Plural>(int n) =>
          n == 1 ? single<X>() : '$n ${X.many}';

      void main() => print([count<Mouse>(1), count<Mouse>(3)]);
    files:
      labels.dart: |
        abstract class Singular {
          String get one;
        }

        String single<X static extends Singular>() => 'a ${X.one}';
    expect:
      stdout: |
        [a mouse, 3 mice]
    desugared:
      source: |
        import 'labels.dart';

        abstract class Plural implements Singular {
          String get many;
        }

        class Mouse {
          static const one = 'mouse';
          static const many = 'mice';
        }

        class MetaMouse implements Plural {
          String get one => Mouse.one;
          String get many => Mouse.many;
        }

        String count(Plural meta, int n) =>
            n == 1 ? single(meta) : '$n ${meta.many}';

        void main() => print([count(MetaMouse(), 1), count(MetaMouse(), 3)]);
      files:
        labels.dart: |
          abstract class Singular {
            String get one;
          }

          String single(Singular meta) => 'a ${meta.one}';

  - id: subtype-variable-has-no-static-bound
    title: A type variable below one with a static bound does not have that bound
    rules: [static-bound-check, independent-of-subtyping]
    source: |
      abstract class Marker {}

      void require<Z static extends Marker>() {}

      void pass<X static extends Marker, Y extends X>() {
        require<X>();
        require<Y>();
      }

      void main() {}
    expect:
      diagnostics:
        - at: require<Y>()
          kind: bound-violation

  - id: subclass-owes-nothing
    title: A subclass owes nothing, and its instance may be used at the superclass's type
    rules: [independent-of-subtyping]
    source: |
      abstract class Labelled {
        String get label;
      }

      class Fruit static implements Labelled {
        static String get label => 'fruit';
      }

      class Apple extends Fruit {}

      String labelOf<X static extends Labelled>(X value) => X.label;

      void main() => print(labelOf<Fruit>(Apple()));
    expect:
      stdout: |
        fruit
    desugared: |
      abstract class Labelled {
        String get label;
      }

      class Fruit {
        static String get label => 'fruit';
      }

      class Apple extends Fruit {}

      class MetaFruit implements Labelled {
        String get label => Fruit.label;
      }

      String labelOf<X>(Labelled meta, X value) => meta.label;

      void main() => print(labelOf<Fruit>(MetaFruit(), Apple()));

  - id: subclass-inherits-nothing
    title: An inferred subclass does not meet the bound that its superclass meets
    rules: [independent-of-subtyping, static-bound-check]
    source: |
      abstract class Audited {}

      class Payment static implements Audited {}

      class Refund extends Payment {}

      void audit<X static extends Audited>(X record) {}

      void main() {
        audit(Payment());
        audit(Refund());
      }
    expect:
      diagnostics:
        - at: audit(Refund())
          kind: bound-violation

  - id: subclass-has-unrelated-interface
    title: A subclass may give the same name another signature in an unrelated static interface
    rules: [independent-of-subtyping]
    source: |
      abstract class Numbered {
        int id();
      }

      abstract class Keyed {
        String id(String prefix);
      }

      class Base static implements Numbered {
        static int id() => 7;
      }

      class Derived extends Base static implements Keyed {
        static String id(String prefix) => '$prefix-x';
      }

      int number<X static extends Numbered>() => X.id();
      String key<X static extends Keyed>() => X.id('k');

      void main() => print([number<Base>(), key<Derived>()]);
    expect:
      stdout: |
        [7, k-x]
    desugared: |
      abstract class Numbered {
        int id();
      }

      abstract class Keyed {
        String id(String prefix);
      }

      class Base {
        static int id() => 7;
      }

      class Derived extends Base {
        static String id(String prefix) => '$prefix-x';
      }

      int number(int Function() id) => id();
      String key(String Function(String) id) => id('k');

      void main() => print([number(Base.id), key(Derived.id)]);

  - id: instance-is-not-the-interface
    title: An instance does not have the type of its class's static interface
    rules: [independent-of-subtyping]
    source: |
      abstract class Factory {}

      class Widget static implements Factory {}

      void main() {
        Factory made = Widget();
      }
    expect:
      diagnostics:
        - at: made = Widget()
          kind: type-mismatch

  - id: static-bound-gives-values-nothing
    title: A static bound gives no members to values of the type
    rules: [both-bounds]
    source: |
      abstract class Sized {
        int get size;
      }

      int measure<X static extends Sized>(X value) {
        var ofType = X.size;
        return ofType + value.size;
      }

      void main() {}
    expect:
      diagnostics:
        - at: value.size
          kind: [undefined-member, nullable-receiver]

  - id: ordinary-bound-still-applies
    title: Meeting the static bound does not excuse the ordinary one
    rules: [both-bounds]
    source: |
      abstract class Tracked {}

      class Vehicle {}

      class Van extends Vehicle static implements Tracked {}

      class Parcel static implements Tracked {}

      class Fleet<X extends Vehicle static extends Tracked> {}

      void main() {
        Fleet<Van>();
        Fleet<Parcel>();
      }
    expect:
      diagnostics:
        - at: Fleet<Parcel>()
          kind: bound-violation

  - id: setter-only-bound
    title: A bound with only a setter can be written through and not read
    rules: [dispatch-through-bound]
    source: |
      abstract class Configurable {
        set verbose(bool value);
      }

      void configure<X static extends Configurable>() {
        X.verbose = true;
        print(X.verbose);
      }

      void main() {}
    expect:
      diagnostics:
        - at: print(X.verbose)
          kind: undefined-member
