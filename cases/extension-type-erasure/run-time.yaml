# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: value-is-its-representation
    title: A value is identical to its representation object and has its run-time type
    rules: [run-time-erasure]
    source: |
      class Row {}
      extension type User(Row row) {}
      void main() {
        var row = Row();
        print(identical(User(row), row));
        print(User(row).runtimeType);
      }
    expect:
      stdout: |
        true
        Row

  - id: type-literal-is-erased
    title: The type literal of an extension type is its representation type
    rules: [run-time-erasure]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      extension type Name(String value) {}
      void main() {
        print(UserId);
        print(UserId == OrderId);
        print(UserId == Name);
      }
    expect:
      stdout: |
        int
        true
        false

  - id: type-argument-is-erased
    title: Generic code receives the representation type as its type argument
    rules: [run-time-erasure]
    source: |
      extension type UserId(int value) {}
      class Box<T> {}
      Type typeOf<T>(T value) => T;
      void main() {
        print(typeOf(UserId(1)));
        print(Box<UserId>().runtimeType);
      }
    expect:
      stdout: |
        int
        Box<int>

  - id: erases-to-declared-representation
    title: The type erases to the declared representation type, and the value keeps its own class
    rules: [run-time-erasure]
    source: |
      extension type Amount(num value) {}
      void main() {
        print(Amount);
        print(Amount(1).runtimeType);
      }
    expect:
      stdout: |
        num
        int

  - id: erasure-of-chains
    title: An extension type over another erases all the way down
    rules: [deep-erasure]
    source: |
      extension type Id(int value) {}
      extension type UserId(Id id) {}
      extension type Team(List<UserId> members) {}
      void main() {
        print(UserId);
        print(Team);
      }
    expect:
      stdout: |
        int
        List<int>

  - id: erasure-of-generic-extension-type
    title: A type parameter survives erasure only if the representation uses it
    rules: [deep-erasure]
    source: |
      extension type Many<T>(List<T> items) {}
      extension type Key<T>(String name) {}
      void main() {
        print(Many<Key<int>>);
        print(Key<int> == Key<bool>);
        print(Many<int> == Many<bool>);
      }
    expect:
      stdout: |
        List<String>
        true
        false

  - id: erasure-in-function-and-record-types
    title: Erasure reaches into function and record types
    rules: [deep-erasure]
    source: |
      extension type UserId(int value) {}
      UserId next(UserId id) => UserId(id.value + 1);
      void main() {
        Object function = next;
        Object record = (1, owner: 2);
        print((function as int Function(int))(41));
        print(record is (UserId, {UserId owner}));
      }
    expect:
      stdout: |
        42
        true

  - id: is-tests-the-representation
    title: An is test accepts every value of the representation type
    rules: [type-tests]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      void check(Object? value) => print(value is UserId);
      void main() {
        check(OrderId(1));
        check(2);
        check('3');
      }
    expect:
      stdout: |
        true
        true
        false

  - id: cast-skips-the-constructor
    title: A cast makes a value of the extension type without running its constructor
    rules: [type-tests]
    source: |
      extension type Even._(int value) {
        Even(this.value) {
          print('checked $value');
        }
        int get half => value ~/ 2;
      }
      void main() {
        print(Even(4).half);
        print((7 as Even).half);
      }
    expect:
      stdout: |
        checked 4
        2
        3

  - id: cast-checks-the-representation
    title: A cast to an extension type fails for a value of another representation
    rules: [type-tests]
    source: |
      extension type UserId(int value) {}
      void main() {
        dynamic good = 1, bad = 'one';
        UserId id = good;
        print(id.value);
        print(bad as UserId);
      }
    expect:
      stdout: |
        1
      throws:
        type: TypeError

  - id: covariance-check-is-erased
    title: A list of one extension type accepts its sibling at run time
    rules: [type-tests]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      void main() {
        List<Object?> users = <UserId>[UserId(1)];
        users.add(OrderId(2));
        print(users);
        users.add('three');
      }
    expect:
      stdout: |
        [1, 2]
      throws:
        type: TypeError

  - id: catch-clause-is-erased
    title: An on clause catches a sibling extension type
    rules: [type-tests]
    source: |
      extension type Timeout(String message) implements Object {}
      extension type Refusal(String message) implements Object {}
      void main() {
        try {
          throw Refusal('no');
        } on Timeout catch (error) {
          print('timeout ${error.message}');
        } on Refusal catch (error) {
          print('refusal ${error.message}');
        }
      }
    expect:
      stdout: |
        timeout no

  - id: null-representation
    title: An extension type over a nullable type has null as a value
    rules: [type-tests]
    source: |
      extension type Setting(String? text) {}
      void main() {
        Setting? setting = Setting(null);
        print(setting == null);
        print(null is Setting);
      }
    expect:
      stdout: |
        true
        true

  - id: first-sibling-pattern-matches
    title: The first of two sibling patterns takes both kinds of value
    rules: [patterns]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      String describe(Object? id) => switch (id) {
            UserId(:var value) => 'user $value',
            OrderId(:var value) => 'order $value',
            _ => 'other',
          };
      void main() {
        print(describe(OrderId(7)));
        print(describe('7'));
      }
    expect:
      stdout: |
        user 7
        other

  - id: exhaustive-over-representation
    title: A switch that covers the representation's values is exhaustive
    rules: [patterns]
    source: |
      extension type Flag(bool on) {}
      String describe(Flag flag) => switch (flag) { true => 'on', false => 'off' };
      void main() => print(describe(Flag(false)));
    expect:
      stdout: |
        off

  - id: named-constants-are-not-exhaustive
    title: Covering an extension type's named constants does not cover its representation
    rules: [patterns]
    source: |
      extension type const Code._(int value) {
        static const ok = Code._(0);
        static const failed = Code._(1);
      }
      String describe(Code code) => switch (code) { Code.ok => 'ok', Code.failed => 'failed' };
      void main() {}
    expect:
      diagnostics:
        - at: switch (code)
          kind: non-exhaustive

  - id: declaration-pattern-is-not-erased
    title: An irrefutable pattern is checked against the type before erasure
    rules: [patterns, statically-distinct]
    source: |
      extension type UserId(int value) {}
      void main() {
        var UserId(:value) = 7;
      }
    expect:
      diagnostics:
        - at: UserId(:value)
          kind: type-mismatch

  - id: type-keys-merge
    title: A table keyed by types merges the entries of sibling extension types
    rules: [colliding-keys]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      final names = <Type, String>{};
      void register<T>(String name) => names[T] = name;
      void main() {
        register<UserId>('user');
        register<OrderId>('order');
        print(names);
      }
    expect:
      stdout: |
        {int: order}

  - id: private-representation-shows
    title: The run-time type of a token names another library's private class
    rules: [private-representation]
    source: |
      import 'handle.dart';

      class Token<T> {
        const Token();
      }
      void main() {
        print(const Token<Handle>().runtimeType);
        print(open() is Socket);
      }
    files:
      handle.dart: |
        class _Native {}
        extension type Handle._(_Native _native) {}
        extension type Socket._(_Native _native) {}
        Handle open() => Handle._(_Native());
    expect:
      stdout: |
        Token<_Native>
        true

  - id: private-representation-cannot-be-named
    title: Generated code cannot write the erased type of a token
    rules: [private-representation]
    source: |
      import 'handle.dart';

      class Token<T> {
        const Token();
      }
      const written = Token<Handle>();
      const erased = Token<_Native>();
      void main() {}
    files:
      handle.dart: |
        class _Native {}
        extension type Handle._(_Native _native) {}
    expect:
      diagnostics:
        - at: Token<_Native>
          kind: [undefined-name, invalid-type]

  - id: nullable-extension-type
    title: A nullable extension type erases to the nullable representation type
    rules: [run-time-erasure, type-tests]
    source: |
      extension type Id(int value) {}

      Type typeOf<T>() => T;

      void main() {
        print([typeOf<Id?>(), typeOf<List<Id?>>()]);
        Object? nothing = null;
        print([nothing is Id?, nothing is Id]);
      }
    expect:
      stdout: |
        [int?, List<int?>]
        [true, false]
