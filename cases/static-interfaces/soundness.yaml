# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: result-checked-through-wider-bound
    title: A callback read through a wider bound is checked at the read
    rules: [covariant-interfaces]
    source: |
      abstract class Logs<T> {
        void Function(T) get log;
      }

      class Counter static implements Logs<int> {
        static void Function(int) get log => (count) => print(count + 1);
      }

      void use<X static extends Logs<num>>() {
        print('before');
        var log = X.log;
        print('after');
      }

      void main() => use<Counter>();
    expect:
      stdout: |
        before
      throws:
        type: TypeError
    desugared: |
      abstract class Logs<T> {
        void Function(T) get log;
      }

      class MetaCounter implements Logs<int> {
        void Function(int) get log => (count) => print(count + 1);
      }

      void use(Logs<num> meta) {
        print('before');
        var log = meta.log;
        print('after');
      }

      void main() => use(MetaCounter());

  - id: covariant-static-setter
    title: A static setter may narrow a `covariant` parameter, which is then checked
    rules: [covariant-interfaces, members-implement]
    source: |
      abstract class Tunable {
        set level(covariant num value);
      }

      class Volume static implements Tunable {
        static set level(int value) => print('level $value');
      }

      void tune<X static extends Tunable>(num value) => X.level = value;

      void main() {
        tune<Volume>(3);
        tune<Volume>(3.5);
      }
    expect:
      stdout: |
        level 3
      throws:
        type: TypeError
    desugared: |
      abstract class Tunable {
        set level(covariant num value);
      }

      class MetaVolume implements Tunable {
        set level(int value) => print('level $value');
      }

      void tune(Tunable meta, num value) => meta.level = value;

      void main() {
        tune(MetaVolume(), 3);
        tune(MetaVolume(), 3.5);
      }

  - id: static-bound-is-substituted
    title: A static bound that uses a class's type parameter takes the receiver's type argument
    rules: [static-bounds-in-types]
    source: |
      abstract class Supplies<T> {}

      class Well static implements Supplies<String> {}

      class Town<T> {
        void connect<X static extends Supplies<T>>() {}
      }

      void main() {
        Town<String>().connect<Well>();
        Town<int>().connect<Well>();
      }
    expect:
      diagnostics:
        - at: Town<int>().connect<Well>()
          kind: bound-violation

  - id: static-bound-checked-through-wider-receiver
    title: A static bound that uses a class's type parameter is checked against the real type argument
    rules: [static-bounds-in-types]
    source: |
      abstract class Supplies<T> {
        T get next;
      }

      class Well static implements Supplies<String> {
        static const next = 'water';
      }

      class Town<T> {
        void draw<X static extends Supplies<T>>() => print(X.next);
      }

      void main() {
        for (Town<Object> town in [Town<String>(), Town<int>()]) {
          town.draw<Well>();
        }
      }
    expect:
      stdout: |
        water
      throws:
        type: TypeError
    desugared: |
      abstract class Supplies<T> {
        T get next;
      }

      class MetaWell implements Supplies<String> {
        String get next => 'water';
      }

      class Town<T> {
        void draw(Supplies<T> meta) => print(meta.next);
      }

      void main() {
        for (Town<Object> town in [Town<String>(), Town<int>()]) {
          town.draw(MetaWell());
        }
      }

  - id: static-bound-checked-in-dynamic-call
    title: A dynamic call checks the static bound before the body runs
    rules: [static-bounds-in-types]
    source: |
      abstract class Marker {}

      class Marked static implements Marker {}

      void require<X static extends Marker>() => print('entered');

      void main() {
        dynamic function = require;
        function<Marked>();
        function<String>();
      }
    expect:
      stdout: |
        entered
      throws:
        type: TypeError
    desugared: |
      abstract class Marker {}

      class MetaMarked implements Marker {}

      void require(Marker meta) => print('entered');

      void main() {
        dynamic function = require;
        function(MetaMarked());
        function(String);
      }

  - id: override-keeps-static-bound
    title: An override cannot add a static bound
    rules: [static-bounds-in-types]
    source: |
      abstract class Marker {}

      class Base {
        void bounded<X static extends Marker>() {}
        void free<X>() {}
      }

      class Derived extends Base {
        void bounded<Y static extends Marker>() {}
        void free<Y static extends Marker>() {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: void free<Y
          kind: invalid-override

  - id: static-bound-is-no-function-type
    title: A static bound cannot be a function type
    rules: [static-bound-check]
    source: |
      void named<X static extends Comparable<X>>() {}

      void callable<X static extends X Function()>() {}

      void main() {}
    expect:
      diagnostics:
        - at: void callable
          kind: syntax

  - id: unmarked-parameter-in-static-supertype
    title: A type parameter occurs in a static supertype only covariantly, as in any supertype
    rules: [metaobject-class]
    source: |
      abstract class Holds<T> {}

      class Producer<T> static implements Holds<T Function()> {}

      class Consumer<T> static implements Holds<void Function(T)> {}

      void main() {}
    expect:
      diagnostics:
        - at: class Consumer
          kind: invalid-variance
