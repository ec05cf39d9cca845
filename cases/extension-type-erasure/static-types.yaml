# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: siblings-are-not-assignable
    title: Two extension types with one representation are not assignable to each other
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      void main() {
        OrderId order = UserId(1);
      }
    expect:
      diagnostics:
        - at: OrderId order =
          kind: type-mismatch

  - id: representation-is-not-assignable
    title: A representation value is not assignable to the extension type
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      void load(UserId id) {}
      void main() => load(1);
    expect:
      diagnostics:
        - at: load(1)
          kind: type-mismatch

  - id: not-assignable-to-representation
    title: An extension type is not assignable to a representation type that it does not implement
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      void main() {
        int raw = UserId(1);
      }
    expect:
      diagnostics:
        - at: int raw =
          kind: type-mismatch

  - id: implements-opens-one-direction
    title: An extension type that implements its representation is assignable to it and has its members
    rules: [statically-distinct, static-members]
    source: |
      extension type UserId(int value) implements int {}
      int next(int n) => n + 1;
      void main() {
        print(next(UserId(1)));
        print(UserId(2).isEven);
      }
    expect:
      stdout: |
        2
        true

  - id: not-an-object
    title: An extension type that implements nothing is not a subtype of Object
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      void main() {
        Object? anything = UserId(1);
        Object object = UserId(2);
      }
    expect:
      diagnostics:
        - at: Object object =
          kind: type-mismatch

  - id: lists-are-not-assignable
    title: Lists of sibling extension types are not assignable to each other
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      void main() {
        var users = [UserId(1)];
        List<OrderId> orders = users;
      }
    expect:
      diagnostics:
        - at: orders = users
          kind: type-mismatch

  - id: bound-is-checked-before-erasure
    title: A bound is checked against the extension type and not its representation
    rules: [statically-distinct]
    source: |
      extension type Metres(double value) {}
      class Range<T extends num> {}
      void main() {
        Range<Metres>();
      }
    expect:
      diagnostics:
        - at: Range<Metres>
          kind: bound-violation

  - id: override-is-checked-before-erasure
    title: An override cannot swap an extension type for its representation
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      class Session {
        UserId get user => UserId(1);
      }
      class RawSession extends Session {
        int get user => 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: int get user
          kind: invalid-override

  - id: representation-members-are-hidden
    title: The representation's members are not members of the extension type
    rules: [static-members]
    source: |
      extension type UserId(int value) {}
      void main() => print(UserId(2).isEven);
    expect:
      diagnostics:
        - at: UserId(2).isEven
          kind: undefined-member

  - id: members-follow-the-static-type
    title: One object answers by the extension type through which it is seen
    rules: [static-members]
    source: |
      extension type Celsius(int degrees) {
        String get text => '$degrees C';
      }
      extension type Kelvin(int degrees) {
        String get text => '$degrees K';
      }
      void main() {
        var warm = Celsius(30);
        print(warm.text);
        print((warm as Kelvin).text);
      }
    expect:
      stdout: |
        30 C
        30 K

  - id: extensions-tell-siblings-apart
    title: An extension sees the type argument before erasure
    rules: [static-members]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Token<T> {
        const Token();
      }
      extension on Token<UserId> {
        String get label => 'user';
      }
      extension on Token<OrderId> {
        String get label => 'order';
      }
      void main() => print('${const Token<UserId>().label} ${const Token<OrderId>().label}');
    expect:
      stdout: |
        user order

  - id: extension-on-representation-does-not-apply
    title: An extension on the representation type does not apply to the extension type
    rules: [static-members]
    source: |
      extension type UserId(int value) {}
      extension Hex on int {
        String get hex => toRadixString(16);
      }
      void main() {
        print(UserId(255).value.hex);
        print(UserId(254).hex);
      }
    expect:
      diagnostics:
        - at: UserId(254).hex
          kind: undefined-member

  - id: dynamic-sees-the-representation
    title: A dynamic call finds the representation's members and not the extension type's
    rules: [static-members]
    source: |
      extension type Name(String text) {
        int get length => -1;
        String get initial => text[0];
      }
      void main() {
        dynamic name = Name('Ada');
        print(name.length);
        print(name.initial);
      }
    expect:
      stdout: |
        3
      throws:
        type: NoSuchMethodError

  - id: cannot-declare-to-string
    title: An extension type cannot declare toString, which erasure would bypass
    rules: [static-members]
    source: |
      extension type UserId(int value) {
        String toString() => 'user $value';
      }
      void main() {}
    expect:
      diagnostics:
        - at: toString
          kind: reserved-member
