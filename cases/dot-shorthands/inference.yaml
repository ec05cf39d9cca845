# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: constructor-arguments-from-context
    title: A constructor that ends the chain infers its type arguments from the context
    rules: [inference]
    source: |
      class Box<T> {
        Box(T value);
      }
      void main() {
        Box<num> box = .new(1);
        Box<Object>? maybe = .new(1);
        print([box.runtimeType, maybe.runtimeType]);
      }
    expect:
      stdout: |
        [Box<num>, Box<Object>]
    desugared: |
      class Box<T> {
        Box(T value);
      }
      void main() {
        Box<num> box = Box.new(1);
        Box<Object>? maybe = Box.new(1);
        print([box.runtimeType, maybe.runtimeType]);
      }

  - id: selector-drops-type-arguments
    title: A constructor that selectors follow infers from its arguments alone
    rules: [inference, selector-chain]
    source: |
      class Box<T> {
        Box(T value);
        Box<T> get self => this;
      }
      void main() {
        Box<num> box = .new(1).self;
        print(box.runtimeType);
      }
    expect:
      stdout: |
        Box<int>
    desugared: |
      class Box<T> {
        Box(T value);
        Box<T> get self => this;
      }
      void main() {
        Box<num> box = Box.new(1).self;
        print(box.runtimeType);
      }

  - id: chain-changes-element-type
    title: A chain may start from another instance of the context's class
    rules: [inference, selector-chain]
    source: |
      void main() {
        List<String> stars = .filled(2, 3).map((n) => '*' * n).toList();
        print(stars);
      }
    expect:
      stdout: |
        [***, ***]
    desugared: |
      void main() {
        List<String> stars = List.filled(2, 3).map((n) => '*' * n).toList();
        print(stars);
      }

  - id: alias-arguments-are-not-copied
    title: An alias does not fix the type arguments of a chain's constructor
    rules: [inference, denoted-declaration]
    source: |
      class Box<T> {
        Box(T value);
        Box<T> get self => this;
      }
      typedef NumberBox = Box<num>;
      void main() {
        NumberBox box = .new(1.5).self;
        print([box.runtimeType, NumberBox(1.5).self.runtimeType]);
      }
    expect:
      stdout: |
        [Box<double>, Box<num>]
    desugared: |
      class Box<T> {
        Box(T value);
        Box<T> get self => this;
      }
      typedef NumberBox = Box<num>;
      void main() {
        NumberBox box = Box.new(1.5).self;
        print([box.runtimeType, NumberBox(1.5).self.runtimeType]);
      }

  - id: selector-drops-inner-context
    title: An argument of a chain's constructor gets no context from the chain's type arguments
    rules: [inference]
    source: |
      enum Size { small, large }
      void main() {
        List<Size> direct = .filled(2, .small);
        List<Size> chained = .filled(2, .large).toList();
      }
    expect:
      diagnostics:
        - at: '.large'
          kind: undefined-member

  - id: inferred-argument-has-to-fit
    title: A constructor's argument has to fit the type argument that the context fixes
    rules: [inference]
    source: |
      class Box<T> {
        Box(T value);
      }
      void main() {
        Box<int> box = .new('one');
      }
    expect:
      diagnostics:
        - at: ".new('one')"
          kind: type-mismatch

  - id: generic-static-method
    title: A static method takes written type arguments or infers them from the context
    rules: [inference, static-access]
    source: |
      class Box<T> {
        static Box<S> of<S>(S value) => Box<S>();
      }
      void main() {
        Box<Object> inferred = .of(1);
        Box<Object> written = .of<num>(1);
        print([inferred.runtimeType, written.runtimeType]);
      }
    expect:
      stdout: |
        [Box<Object>, Box<num>]
    desugared: |
      class Box<T> {
        static Box<S> of<S>(S value) => Box<S>();
      }
      void main() {
        Box<Object> inferred = Box.of(1);
        Box<Object> written = Box.of<num>(1);
        print([inferred.runtimeType, written.runtimeType]);
      }

  - id: method-bound-is-checked
    title: Written type arguments have to satisfy a static method's bounds
    rules: [inference, static-access]
    source: |
      class Sum {
        static Sum of<N extends num>() => Sum();
      }
      void main() {
        Sum sum = .of<String>();
      }
    expect:
      diagnostics:
        - at: '.of<String>()'
          kind: bound-violation

  - id: nested-futures
    title: Inferred type arguments give nested shorthands their contexts
    rules: [inference, union-contexts]
    source: |
      enum Status { busy, done }
      void main() async {
        Future<List<Status>> all = .wait([.value(.done), .value(.busy)]);
        print(await all);
      }
    expect:
      stdout: |
        [Status.done, Status.busy]
    desugared: |
      enum Status { busy, done }
      void main() async {
        Future<List<Status>> all = Future.wait([Future.value(Status.done), Future.value(Status.busy)]);
        print(await all);
      }

  - id: partly-known-context
    title: A context whose type arguments are still unknown denotes its class
    rules: [inference, denoted-declaration]
    source: |
      Type elementType<T>(List<T> list) => T;
      void main() => print(elementType(.filled(1, 'a')));
    expect:
      stdout: |
        String
    desugared: |
      Type elementType<T>(List<T> list) => T;
      void main() => print(elementType(List.filled(1, 'a')));

  - id: generic-parameter-with-known-type
    title: A type parameter gives a context once it is written or fixed by the call's own context
    rules: [inference, argument-contexts]
    source: |
      enum Size { small, large }
      T same<T>(T value) => value;
      void main() {
        Size fixed = same(.small);
        final written = same<Size>(.large);
        print('$fixed $written');
      }
    expect:
      stdout: |
        Size.small Size.large
    desugared: |
      enum Size { small, large }
      T same<T>(T value) => value;
      void main() {
        Size fixed = same(Size.small);
        final written = same<Size>(Size.large);
        print('$fixed $written');
      }

  - id: other-argument-gives-no-context
    title: One argument of a generic call gives no context to the next
    rules: [inference, no-declaration]
    source: |
      enum Size { small, large }
      void compare<T>(T actual, T wanted) {}
      void main() {
        compare(Size.small, .large);
      }
    expect:
      diagnostics:
        - at: '.large)'
          kind: undefined-member

  - id: closure-after-other-arguments
    title: A function literal is inferred after the other arguments, so its result has their type
    rules: [inference, return-contexts]
    source: |
      enum Size { small, large }
      T apply<T>(T start, T Function(T) step) => step(start);
      void main() {
        final size = apply(Size.small, (previous) => .large);
        print(size);
      }
    expect:
      stdout: |
        Size.large
    desugared: |
      enum Size { small, large }
      T apply<T>(T start, T Function(T) step) => step(start);
      void main() {
        final size = apply(Size.small, (previous) => Size.large);
        print(size);
      }

  - id: type-arguments-after-new
    title: '.new cannot take type arguments'
    rules: [constructor-type-arguments]
    source: |
      class Box<T> {}
      void main() {
        Box<int> box = .new<int>();
      }
    expect:
      diagnostics:
        - at: '.new<int>()'
          kind: type-arguments

  - id: type-arguments-after-named-constructor
    title: A named constructor cannot take type arguments
    rules: [constructor-type-arguments]
    source: |
      void main() {
        List<int> zeros = .filled<int>(2, 0);
      }
    expect:
      diagnostics:
        - at: '.filled<int>(2, 0)'
          kind: type-arguments

  - id: type-arguments-on-constructor-tear-off
    title: A constructor tear-off cannot be instantiated after .new
    rules: [constructor-type-arguments]
    source: |
      class Box<T> {}
      bool compare(Box<int> box) => box == .new<int>;
      void main() {}
    expect:
      diagnostics:
        - at: '.new<int>'
          kind: type-arguments
