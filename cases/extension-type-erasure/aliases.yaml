# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: alias-tokens-are-identical
    title: Tokens for two aliases of one type are one object, and assignable
    rules: [aliases-collapse]
    source: |
      typedef UserId = int;
      typedef OrderId = int;
      class Token<T> {
        const Token();
      }
      const Token<OrderId> order = Token<UserId>();
      void main() {
        print(identical(order, const Token<OrderId>()));
        print(order.runtimeType);
      }
    expect:
      stdout: |
        true
        Token<int>

  - id: alias-keys-collide
    title: Two aliases of one type are duplicate keys in a constant map
    rules: [aliases-collapse]
    source: |
      typedef UserId = int;
      typedef OrderId = int;
      const names = {UserId: 'user', OrderId: 'order'};
      void main() {}
    expect:
      diagnostics:
        - at: "OrderId: 'order'"
          kind: constant-evaluation

  - id: alias-extensions-are-ambiguous
    title: Extensions cannot tell two aliases apart
    rules: [aliases-collapse]
    source: |
      typedef UserId = int;
      typedef OrderId = int;
      extension Users on UserId {
        String get label => 'user';
      }
      extension Orders on OrderId {
        String get label => 'order';
      }
      String describe(UserId id) => id.label;
      void main() {}
    expect:
      diagnostics:
        - at: id.label
          kind: ambiguous-extension

  - id: wrapper-classes-stay-apart
    title: Wrapper classes keep their tokens apart where an alias does not
    rules: [distinguishing-field, aliases-collapse]
    source: |
      class UserId {}
      class OrderId {}
      typedef Customer = UserId;
      class Token<T> {
        const Token();
      }
      void main() {
        print(identical(const Token<UserId>(), const Token<OrderId>()));
        print(identical(const Token<UserId>(), const Token<Customer>()));
      }
    expect:
      stdout: |
        false
        true

  - id: alias-of-extension-type
    title: An alias of an extension type keeps its members and erases with it
    rules: [aliases-collapse, run-time-erasure]
    needs: [extension-types]
    source: |
      extension type UserId(int value) {
        String get label => 'user $value';
      }
      typedef Customer = UserId;
      void main() {
        UserId id = Customer(7);
        print('${id.label} $Customer');
      }
    expect:
      stdout: |
        user 7 int
