# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: shorthand-finds-static
    title: A dot shorthand finds injected getters and methods
    rules: [shorthands-find-injected]
    needs: [dot-shorthands]
    source: |
      extension Presets on Duration {
        static const blink = Duration(milliseconds: 300);
        static Duration weeks(int count) => Duration(days: 7 * count);
      }

      void wait(Duration time) => print(time.inMilliseconds);

      void main() {
        wait(.blink);
        wait(.weeks(1));
      }
    expect:
      stdout: |
        300
        604800000
    desugared: |
      extension Presets on Duration {
        static const blink = Duration(milliseconds: 300);
        static Duration weeks(int count) => Duration(days: 7 * count);
      }

      void wait(Duration time) => print(time.inMilliseconds);

      void main() {
        wait(Presets.blink);
        wait(Presets.weeks(1));
      }

  - id: shorthand-reaches-subclass-constructor
    title: An injected constant factory lets a shorthand make a subclass
    rules: [shorthands-find-injected, constant-constructors]
    needs: [dot-shorthands]
    source: |
      abstract class Spacing {}

      class Insets implements Spacing {
        final int size;
        const Insets.all(this.size);
      }

      extension Shorthands on Spacing {
        const factory Spacing.all(int size) = Insets.all;
      }

      void main() {
        const Spacing padding = .all(8);
        print(identical(padding, const Insets.all(8)));
      }
    expect:
      stdout: |
        true
    desugared: |
      abstract class Spacing {
        const factory Spacing.all(int size) = Insets.all;
      }

      class Insets implements Spacing {
        final int size;
        const Insets.all(this.size);
      }

      void main() {
        const Spacing padding = Spacing.all(8);
        print(identical(padding, const Insets.all(8)));
      }

  - id: shorthand-infers-constructor
    title: A shorthand's context gives an injected constructor its type arguments
    rules: [shorthands-find-injected, constructor-inference]
    needs: [dot-shorthands]
    source: |
      extension Pairs<T> on List<T> {
        factory List.pair(T value) {
          print('pair of $T');
          return [value, value];
        }
      }

      void main() {
        List<num>? numbers = .pair(1);
        print(numbers);
      }
    expect:
      stdout: |
        pair of num
        [1, 1]
    desugared: |
      extension Pairs on List {
        static List<T> pair<T>(T value) {
          print('pair of $T');
          return [value, value];
        }
      }

      void main() {
        List<num>? numbers = Pairs.pair(1);
        print(numbers);
      }

  - id: shorthand-in-pattern
    title: An injected alias of an enum value counts towards exhaustiveness as a shorthand
    rules: [shorthands-find-injected]
    needs: [dot-shorthands]
    source: |
      enum Side { left, right }

      extension Nautical on Side {
        static const port = Side.left;
      }

      String light(Side side) => switch (side) {
        .port => 'red',
        .right => 'green',
      };

      void main() => print(Side.values.map(light).toList());
    expect:
      stdout: |
        [red, green]
    desugared: |
      enum Side { left, right }

      extension Nautical on Side {
        static const port = Side.left;
      }

      String light(Side side) => switch (side) {
        Nautical.port => 'red',
        Side.right => 'green',
      };

      void main() => print(Side.values.map(light).toList());

  - id: shorthand-conflict
    title: A dot shorthand is ambiguous where two extensions inject its name
    rules: [shorthands-find-injected, two-candidates]
    needs: [dot-shorthands]
    source: |
      extension Short on int {
        static const billion = 1000000000;
      }

      extension Long on int {
        static const billion = 1000000000000;
      }

      void main() {
        int debt = .billion;
      }
    expect:
      diagnostics:
        - at: .billion
          kind: ambiguous-extension

  - id: shorthand-ignores-subclass-extension
    title: A dot shorthand does not find what is injected into a subtype of its context
    rules: [shorthands-find-injected, exact-declaration]
    needs: [dot-shorthands]
    source: |
      extension Dozens on int {
        static const dozen = 12;
      }

      void main() {
        int exact = .dozen;
        num wider = .dozen;
      }
    expect:
      diagnostics:
        - at: num wider = .dozen
          kind: undefined-member

  - id: beside-instance-member
    title: An injected static may share its name with the class's instance member
    rules: [instance-names-apart]
    source: |
      class Vector {
        final int x;
        Vector(this.x);
        Vector sum(Vector other) => Vector(x + other.x);
      }

      extension Totals on Vector {
        static Vector sum(List<Vector> all) => all.reduce((a, b) => a.sum(b));
      }

      void main() => print(Vector.sum([Vector(1), Vector(2), Vector(4)]).x);
    expect:
      stdout: |
        7
    desugared: |
      class Vector {
        final int x;
        Vector(this.x);
        Vector sum(Vector other) => Vector(x + other.x);
      }

      extension Totals on Vector {
        static Vector sum(List<Vector> all) => all.reduce((a, b) => a.sum(b));
      }

      void main() => print(Totals.sum([Vector(1), Vector(2), Vector(4)]).x);

  - id: both-in-one-extension
    title: One extension cannot inject a static and add an instance member of the same name
    rules: [instance-names-apart]
    source: |
      class Tree {}

      extension Heights on Tree {
        static String get height => 'of the tallest';
        String get height => 'of this one';
      }

      void main() => print([Tree.height, Tree().height]);
    expect:
      diagnostics:
        - at: ["static String get height", "String get height => 'of this one'"]
          kind: name-clash
        - at: static String get height
          kind: name-clash
          optional: true
        - at: String get height => 'of this one'
          kind: name-clash
          optional: true
        - at: print([Tree.height, Tree().height])
          kind: [name-clash, ambiguous-name, undefined-member]
          optional: true
    control: The clash within one extension is today's rule.
    under:
      static-instance-same-name:
        title: With same-name members, one extension serves both the class and its instances
        rules: [instance-names-apart]
        stdout: |
          [of the tallest, of this one]
        desugared: |
          class Tree {}

          extension Heights on Tree {
            static String get height => 'of the tallest';
          }

          extension InstanceHeights on Tree {
            String get height => 'of this one';
          }

          void main() => print([Heights.height, Tree().height]);

  - id: same-name-pair-hides-injected
    title: The static half of a same-name pair hides an injected static
    rules: [instance-names-apart, own-member-wins]
    needs: [static-instance-same-name]
    source: |
      class Job {
        static String get status => 'class static';
        String get status => 'class instance';
        String get owner => 'class instance';
      }

      extension Extra on Job {
        static String get status => 'injected';
        static String get owner => 'injected';
      }

      void main() => print([Job.status, Job().status, Job.owner, Job().owner]);
    expect:
      stdout: |
        [class static, class instance, injected, class instance]
    desugared: |
      class Job {
        static String get staticStatus => 'class static';
        String get status => 'class instance';
        String get owner => 'class instance';
      }

      extension Extra on Job {
        static String get status => 'injected';
        static String get owner => 'injected';
      }

      void main() => print([Job.staticStatus, Job().status, Extra.owner, Job().owner]);

  - id: extension-type-has-its-own-statics
    title: An extension type and its representation type receive different statics
    rules: [injection-before-erasure, on-declaration]
    needs: [extension-types]
    source: |
      extension type UserId(int value) {}

      extension OnId on UserId {
        static String get kind => 'user id';
      }

      extension OnInt on int {
        static String get kind => 'integer';
      }

      void main() => print([UserId.kind, int.kind, UserId == int]);
    expect:
      stdout: |
        [user id, integer, true]
    desugared: |
      extension type UserId(int value) {}

      extension OnId on UserId {
        static String get kind => 'user id';
      }

      extension OnInt on int {
        static String get kind => 'integer';
      }

      void main() => print([OnId.kind, OnInt.kind, UserId == int]);

  - id: not-through-representation
    title: An extension type gets nothing from its representation type, even one that it implements
    rules: [injection-before-erasure, exact-declaration]
    needs: [extension-types]
    source: |
      extension type Age(int years) implements int {}

      extension Limits on int {
        static const oldest = 122;
      }

      void main() {
        print(int.oldest);
        print(Age.oldest);
      }
    expect:
      diagnostics:
        - at: Age.oldest
          kind: undefined-member

  - id: injected-constants-are-erased
    title: Constants that injected constructors make for two extension types are identical
    rules: [injection-before-erasure, constant-constructors]
    needs: [extension-types]
    source: |
      extension type const Width(int value) {}
      extension type const Height(int value) {}

      class Key<T> {
        const Key();
      }

      extension WidthKey on Key<Width> {
        const Key.width() : this();
      }

      extension HeightKey on Key<Height> {
        const Key.height() : this();
      }

      void main() {
        print(identical(const Key.width(), const Key.height()));
        print(const Key.width().runtimeType);
      }
    expect:
      stdout: |
        true
        Key<int>
    desugared: |
      extension type const Width(int value) {}
      extension type const Height(int value) {}

      class Key<T> {
        const Key();
      }

      void main() {
        print(identical(const Key<Width>(), const Key<Height>()));
        print(const Key<Width>().runtimeType);
      }

  - id: type-argument-is-not-erased
    title: A constructor on List<int> does not serve a list of an extension type over int
    rules: [injection-before-erasure, constructor-type-arguments]
    needs: [extension-types]
    source: |
      extension type Cents(int value) {}

      extension Zeros on List<int> {
        factory List.zeros(int length) => List.filled(length, 0);
      }

      void main() {
        print(List<Cents>.zeros(2));
      }
    expect:
      diagnostics:
        - at: List<Cents>.zeros
          kind: [bound-violation, type-mismatch]

  - id: constructor-on-extension-type
    title: An extension type receives a constructor that redirects to its primary one
    rules: [redirecting-constructors, injection-before-erasure]
    needs: [extension-types]
    source: |
      extension type Metres(int value) {}

      extension Kilo on Metres {
        Metres.kilo(int count) : this(count * 1000);
      }

      void main() {
        Metres run = Metres.kilo(5);
        print([run, run is int]);
      }
    expect:
      stdout: |
        [5000, true]
    desugared: |
      extension type Metres(int value) {}

      extension Kilo on Metres {
        static Metres kilo(int count) => Metres(count * 1000);
      }

      void main() {
        Metres run = Kilo.kilo(5);
        print([run, run is int]);
      }
