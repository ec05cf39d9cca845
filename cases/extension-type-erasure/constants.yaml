# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: tokens-are-identical
    title: Constant tokens for sibling extension types are one object
    rules: [constant-erasure]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Token<T> {
        const Token();
      }
      void main() {
        print(identical(const Token<UserId>(), const Token<OrderId>()));
        print(identical(const Token<UserId>(), const Token<int>()));
        print(identical(const Token<UserId>(), const Token<num>()));
      }
    expect:
      stdout: |
        true
        true
        false

  - id: identical-tokens-are-not-assignable
    title: Tokens that are one object are still not assignable to each other
    rules: [statically-distinct]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Token<T> {
        const Token();
      }
      const userToken = Token<UserId>();
      const Token<OrderId> orderToken = userToken;
      void main() {}
    expect:
      diagnostics:
        - at: orderToken = userToken
          kind: type-mismatch

  - id: injector-returns-wrong-value
    title: An injector keyed by tokens hands out the sibling's value without an error
    rules: [constant-erasure, colliding-keys]
    source: |
      extension type Host(String text) {}
      extension type Password(String text) {}
      class Token<T> {
        const Token();
      }
      final bindings = <Token, Object?>{};
      void bind<T>(Token<T> token, T value) => bindings[token] = value;
      T inject<T>(Token<T> token) => bindings[token] as T;
      void main() {
        bind(const Token<Host>(), Host('example.org'));
        bind(const Token<Password>(), Password('secret'));
        print(inject(const Token<Host>()).text);
      }
    expect:
      stdout: |
        secret

  - id: named-tokens-stay-apart
    title: A name in each token keeps the injector's bindings apart
    rules: [distinguishing-field]
    source: |
      extension type Host(String text) {}
      extension type Password(String text) {}
      class Token<T> {
        final String name;
        const Token(this.name);
      }
      const host = Token<Host>('host');
      const password = Token<Password>('password');
      void main() {
        const bindings = {host: 'example.org', password: 'secret'};
        print(bindings[host]);
      }
    expect:
      stdout: |
        example.org

  - id: type-field-does-not-distinguish
    title: A field that holds the type literal is erased too and keeps nothing apart
    rules: [distinguishing-field, constant-erasure]
    source: |
      extension type Host(String text) {}
      extension type Password(String text) {}
      class Token {
        final Type type;
        const Token(this.type);
      }
      void main() => print(identical(const Token(Host), const Token(Password)));
    expect:
      stdout: |
        true

  - id: token-subclasses-stay-apart
    title: A token class for each type keeps tokens apart, though not in type tests
    rules: [distinguishing-field]
    source: |
      extension type Host(String text) {}
      extension type Password(String text) {}
      class Token<T> {
        const Token();
      }
      class HostToken extends Token<Host> {
        const HostToken();
      }
      void main() {
        print(identical(const HostToken(), const Token<Password>()));
        print(const HostToken() is Token<Password>);
      }
    expect:
      stdout: |
        false
        true

  - id: constant-value-is-its-representation
    title: A constant of an extension type is its representation, in lists and patterns too
    rules: [constant-erasure]
    source: |
      extension type const Port(int number) {}
      void main() {
        print(identical(const [Port(80)], const [80]));
        Object value = 80;
        print(switch (value) { const Port(80) => 'port', _ => 'other' });
      }
    expect:
      stdout: |
        true
        port

  - id: erasure-during-constant-evaluation
    title: Constant expressions already see erased types
    rules: [constant-erasure]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      const sameType = UserId == OrderId ? 'same' : 'different';
      const isUser = 1 is UserId;
      void main() => print('$sameType $isUser');
    expect:
      stdout: |
        same true

  - id: constant-cast-fails
    title: A constant cast to an extension type checks the representation
    rules: [constant-erasure, type-tests]
    source: |
      extension type UserId(int value) {}
      const Object number = 1, text = 'one';
      const good = number as UserId;
      const bad = text as UserId;
      void main() {}
    expect:
      diagnostics:
        - at: text as UserId
          kind: constant-evaluation

  - id: constant-map-keys-collide
    title: Sibling tokens are duplicate keys in a constant map
    rules: [colliding-keys]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Token<T> {
        const Token();
      }
      const names = {Token<UserId>(): 'user', Token<OrderId>(): 'order'};
      void main() {}
    expect:
      diagnostics:
        - at: Token<OrderId>()
          kind: constant-evaluation

  - id: constant-set-elements-collide
    title: Sibling type literals are duplicate elements in a constant set
    rules: [colliding-keys]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      const types = {UserId, OrderId};
      void main() {}
    expect:
      diagnostics:
        - at: '{UserId, OrderId}'
          kind: constant-evaluation

  - id: constant-set-of-other-representations
    title: Extension types with different representations are different elements
    rules: [distinguishing-field, colliding-keys]
    source: |
      extension type UserId(int value) {}
      extension type Name(String value) {}
      const types = {UserId, Name};
      void main() => print(types);
    expect:
      stdout: |
        {int, String}

  - id: token-pattern-matches-sibling
    title: A constant pattern for one token matches its sibling
    rules: [patterns, constant-erasure]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Token<T> {
        const Token();
      }
      const user = Token<UserId>();
      const order = Token<OrderId>();
      String describe(Token token) => switch (token) { user => 'user', order => 'order', _ => 'other' };
      void main() => print(describe(order));
    expect:
      stdout: |
        user

  - id: annotation-is-not-tied-to-parameter
    title: A token may annotate a parameter of a sibling type, since nothing relates the two
    rules: [constant-erasure]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Token<T> {
        const Token();
      }
      const user = Token<UserId>();
      class Invoice {
        final OrderId order;
        Invoice(@user this.order);
      }
      void main() => print('${Invoice(OrderId(7)).order} ${user.runtimeType}');
    expect:
      stdout: |
        7 Token<int>

  - id: annotation-is-evaluated-erased
    title: Sibling types collide in an annotation's constant set
    rules: [constant-erasure, colliding-keys]
    source: |
      extension type UserId(int value) {}
      extension type OrderId(int value) {}
      class Provides {
        final Set<Type> types;
        const Provides(this.types);
      }
      @Provides({UserId, OrderId})
      class Module {}
      void main() {}
    expect:
      diagnostics:
        - at: '{UserId, OrderId}'
          kind: constant-evaluation

  - id: annotation-is-checked-unerased
    title: An annotation's arguments are type-checked before erasure
    rules: [statically-distinct]
    source: |
      extension type const UserId(int value) {}
      class Owner {
        final UserId id;
        const Owner(this.id);
      }
      @Owner(UserId(1))
      class Good {}
      @Owner(2)
      class Bad {}
      void main() {}
    expect:
      diagnostics:
        - at: '@Owner(2)'
          kind: type-mismatch
