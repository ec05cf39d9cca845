# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: covariant-subtyping
    title: Type arguments are covariant, whether or not the representation uses them
    rules: [subtyping]
    source: |
      extension type Unit<T>(int value) {}
      extension type Length<T>(int value) implements Unit<List<T>> {}
      void use(Length<int> exact, Length<num> wide) {
        Length<num> a = exact;
        Unit<Iterable<Object>> b = exact;
        Length<int> c = wide;
        Unit<List<int>> d = wide;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Length<int> c = wide
          kind: type-mismatch
        - at: Unit<List<int>> d = wide
          kind: type-mismatch

  - id: inference-through-superinterfaces
    title: Type arguments are inferred from the context, and through implemented types
    rules: [subtyping]
    source: |
      extension type Box<T>(T item) { Type get held => T; }
      extension type Row<T>(List<T> item) implements Box<List<T>>, Iterable<T> {}
      Type inBox<S>(Box<S> box) => S;
      Type inIterable<S>(Iterable<S> items) => S;
      void main() {
        Box<num> wide = Box(1);
        Iterable<Object> items = Row([]);
        print([wide.held, items.runtimeType, inBox(Row([true])), inIterable(Row(['a']))]);
      }
    expect:
      stdout: |
        [num, List<Object>, List<bool>, String]

  - id: promotion-to-extension-type
    title: A test promotes a variable to an extension type only if that is a subtype of its type
    rules: [subtyping]
    source: |
      extension type Opaque(int value) { void show() {} }
      extension type Even(int value) implements int { void show() {} }
      void use(Object? any, Object some, int number) {
        if (any is Opaque) any.show();
        if (number is Even) number.show();
        if (some is Opaque) some.show();
      }
      void main() {}
    expect:
      diagnostics:
        - at: some.show()
          kind: undefined-member

  - id: null-is-not-assignable
    title: null does not have an extension type, even one over a nullable type
    rules: [nullability]
    source: |
      extension type Maybe(int? value) {}
      Maybe? absent = null;
      Maybe empty = Maybe(null);
      Maybe wrong = null;
      void main() {}
    expect:
      diagnostics:
        - at: Maybe wrong = null
          kind: type-mismatch

  - id: no-implicit-null
    title: A variable, field, optional parameter or result of an extension type never defaults to null
    rules: [nullability]
    source: |
      extension type Maybe(int? value) {}
      Maybe global;
      class Holder { Maybe field; }
      void take([Maybe optional]) {}
      Maybe give() {}
      void main() {}
    expect:
      diagnostics:
        - at: Maybe global
          kind: not-initialized
        - at: Holder
          kind: not-initialized
        - at: '[Maybe optional]'
          kind: not-initialized
        - at: give()
          kind: invalid-control-flow

  - id: nullable-receiver
    title: No member is used on a nullable extension type without a check
    rules: [nullability]
    source: |
      extension type Path(List<int> steps) {
        int operator [](int at) => steps[at];
        set last(int step) {}
        void walk() {}
      }
      void use(Path? path) {
        path.walk();
        path[0];
        path.last = 1;
        if (path != null) path..walk();
      }
      void main() {}
    expect:
      diagnostics:
        - at: path.walk()
          kind: nullable-receiver
        - at: path[0]
          kind: nullable-receiver
        - at: path.last = 1
          kind: nullable-receiver

  - id: null-representation-meets-null-checks
    title: A member runs on a null representation, but ?., ?? and ! see the null
    rules: [nullability]
    source: |
      extension type Maybe(int? value) {
        String get shown => 'holds $value';
      }
      void main() {
        var empty = Maybe(null);
        Maybe? wrapped = [empty].first;
        print([empty.shown, wrapped?.shown, (wrapped ?? Maybe(1)).shown, empty == null]);
        print(wrapped!.shown);
      }
    expect:
      stdout: |
        [holds null, null, holds 1, true]
      throws:
        type: TypeError

  - id: null-test-keeps-both-branches
    title: Flow analysis does not assume that a value of an extension type is not null
    rules: [nullability]
    source: |
      extension type Opaque(int value) {}
      int use(Opaque opaque) {
        int result;
        if (opaque != null) result = 1;
        return result;
      }
      void main() {}
    expect:
      diagnostics:
        - at: return result;
          kind: not-initialized

  - id: object-bound
    title: Only an extension type that implements a class satisfies the bound Object
    rules: [nullability, regular-bounded]
    source: |
      extension type Opaque(int value) {}
      extension type Solid(int value) implements num {}
      extension type Heir(int value) implements Solid {}
      void keep<T extends Object>(T value) {}
      void main() {
        keep(Heir(1));
        keep<Opaque>(Opaque(1));
      }
    expect:
      diagnostics:
        - at: keep<Opaque>
          kind: bound-violation

  - id: upper-bound-of-siblings
    title: The upper bound of extension types is their nearest shared superinterface
    rules: [upper-bound]
    source: |
      extension type Shape(int id) {}
      extension type Round(int id) implements Shape {}
      extension type Square(int id) implements Shape {}
      extension type Count(int id) implements num {}
      extension on Object? { String get seen => 'Object?'; }
      extension on Shape { String get seen => 'Shape'; }
      extension on num { String get seen => 'num'; }
      void show(bool pick) {
        print((pick ? Round(1) : Square(2)).seen);
        print([Count(1), 2.5].first.seen);
        print((switch (pick) { true => Round(1), false => Count(2) }).seen);
      }
      void main() => show(true);
    expect:
      stdout: |
        Shape
        num
        Object?

  - id: upper-bound-without-object
    title: Unrelated types meet in Object only if both implement it
    rules: [upper-bound]
    bugs: [dart-lang/sdk#53781, dart-lang/sdk#53319]
    source: |
      extension type Opaque(int value) {}
      extension type Other(int value) {}
      extension type Solid(int value) implements Object {}
      extension Static<T> on T { Type get staticType => T; }
      void show(bool pick) {
        print((pick ? Opaque(1) : Other(2)).staticType);
        print((pick ? Opaque(1) : 2).staticType);
        print((pick ? Solid(1) : 'two').staticType);
      }
      void main() => show(true);
    expect:
      stdout: |
        Object?
        Object?
        Object

  - id: upper-bound-of-instantiations
    title: Two instantiations of one extension type, or one and null, meet in that extension type
    rules: [upper-bound]
    source: |
      extension type Box<T>(T item) { Type get held => T; }
      void show(bool pick) {
        print((pick ? Box(1) : Box(2.5)).held);
        print((pick ? Box('a') : null)?.held);
      }
      void main() => show(true);
    expect:
      stdout: |
        num
        String

  - id: bounds-are-checked
    title: Written and inferred type arguments satisfy the bounds, and their number is right
    rules: [regular-bounded]
    source: |
      extension type Sum<T extends num>(T total) {}
      void take(Sum<String> text) {}
      void count(Sum<int, int> pair) {}
      void main() {
        Sum<Object>(1);
        Sum(true);
      }
    expect:
      diagnostics:
        - at: Sum<String> text
          kind: bound-violation
        - at: Sum<int, int> pair
          kind: type-arguments
        - at: Sum<Object>(1)
          kind: bound-violation
        - at: Sum(true)
          kind: [bound-violation, type-mismatch]

  - id: never-super-bounded
    title: A top type cannot stand in for a bounded argument, as it may for a class
    rules: [regular-bounded]
    source: |
      class Plain<T extends num> {}
      extension type Sum<T extends num>(T total) {}
      void fine(Plain<Object?> plain) {}
      void direct(Sum<Object?> sum) {}
      void nested(List<Sum<dynamic>> sums) {}
      void main() {}
    expect:
      diagnostics:
        - at: Sum<Object?> sum
          kind: bound-violation
        - at: List<Sum<dynamic>> sums
          kind: bound-violation

  - id: raw-type-takes-bounds
    title: A raw extension type gets its bounds as type arguments
    rules: [regular-bounded, static-type-arguments]
    source: |
      extension type Entry<K extends num, V>(Object source) {
        String get types => '$K $V';
      }
      void main() {
        Entry raw = Entry<int, String>(0);
        print(raw.types);
      }
    expect:
      stdout: |
        num dynamic

  - id: raw-type-is-super-bounded
    title: A raw extension type is an error if its bounds make it super-bounded
    rules: [regular-bounded]
    source: |
      extension type Ordered<T extends Comparable<T>>(T value) {}
      void fine(Ordered<String> text) {}
      void raw(Ordered any) {}
      void main() {}
    expect:
      diagnostics:
        - at: Ordered any
          kind: bound-violation

  - id: representation-is-itself
    title: A representation type cannot mention its own extension type, however deep
    rules: [cycles]
    source: |
      extension type Self(Self next) {}
      extension type Tree(List<Tree> children) {}
      extension type Step((int, Step Function())? rest) {}
      void main() {}
    expect:
      diagnostics:
        - at: Self(Self next)
          kind: cyclic-declaration
        - at: Tree(List<Tree> children)
          kind: cyclic-declaration
        - at: Step((int, Step Function())? rest)
          kind: cyclic-declaration

  - id: representation-cycle-of-two
    title: Two extension types cannot be each other's representation, through an alias either
    rules: [cycles]
    source: |
      extension type Ping(Pongs others) {}
      extension type Pong(Ping other) {}
      extension type Fine(int value) {}
      typedef Pongs = List<Pong>;
      void main() {}
    expect:
      diagnostics:
        - at: [Ping(Pongs others), Pong(Ping other)]
          kind: cyclic-declaration
        - at: typedef Pongs
          kind: cyclic-declaration
          optional: true

  - id: recursion-that-is-no-cycle
    title: An extension type may mention itself in members, in its own arguments and through a class
    rules: [cycles]
    source: |
      extension type Box<T>(T item) {}
      extension type Twice(Box<Box<int>> boxes) {}
      class Node { Chain? next; }
      extension type Chain(Node node) {
        int get length => 1 + (node.next?.length ?? 0);
      }
      void main() {
        print(Twice(Box(Box(4))).boxes.item.item);
        print(Chain(Node()..next = Chain(Node())).length);
      }
    expect:
      stdout: |
        4
        2

  - id: cycle-through-raw-bound
    title: A representation cycle is found behind a raw type in the bound of a generic function type
    rules: [cycles]
    bugs: [dart-lang/sdk#54241]
    source: |
      class Registry<T extends Handler> {}
      extension type Handler(void Function<R extends Registry>() run) {}
      void main() {}
    expect:
      diagnostics:
        - at: Registry<T extends Handler>
          kind: [cyclic-declaration, bound-violation]
          optional: true
        - at: Handler(void Function<R extends Registry>() run)
          kind: cyclic-declaration

  - id: repeated-type-is-no-cycle
    title: One extension type may occur twice in a representation type, with an alias between
    rules: [cycles]
    bugs: [dart-lang/sdk#54169]
    source: |
      extension type Box<T>(T item) {}
      typedef Same<T> = T;
      extension type Crate<T>(Box<Same<Box<T>>> boxes) {}
      void main() => print(Crate(Box(Box('nails'))).boxes.item.item.length);
    expect:
      stdout: |
        5

  - id: implements-itself
    title: An extension type cannot implement itself
    rules: [cycles]
    source: |
      extension type Fine(int value) {}
      extension type Self(int value) implements Self {}
      void main() {}
    expect:
      diagnostics:
        - at: Self(int value) implements Self
          kind: [cyclic-declaration, invalid-supertype]

  - id: bound-is-cyclic-after-erasure
    title: A type parameter cannot be its own bound after erasure
    rules: [cycles]
    bugs: [dart-lang/sdk#54097]
    source: |
      extension type Same<T>(T value) {}
      extension type Many<T>(List<T> values) {}
      class Fine<T extends Many<T>> {}
      class Looped<T extends Same<T>> {}
      void loop<S extends Same<S>>() {}
      extension type Own<U extends Own<U>>(U value) {}
      void main() {}
    expect:
      diagnostics:
        - at: T extends Same<T>
          kind: cyclic-declaration
        - at: S extends Same<S>
          kind: cyclic-declaration
        - at: U extends Own<U>
          kind: cyclic-declaration

  - id: bottom-representation
    title: Never, an alias of it and a type parameter bounded by it are no representation types
    rules: [bottom-representation]
    bugs: [dart-lang/sdk#53823]
    source: |
      typedef Bottom = Never;
      extension type Nullable(Never? none) {}
      extension type Direct(Never none) {}
      extension type Aliased(Bottom none) {}
      extension type Bounded<T extends Never>(T none) {}
      void main() {}
    expect:
      diagnostics:
        - at: Direct(Never none)
          kind: invalid-type
        - at: Aliased(Bottom none)
          kind: invalid-type
        - at: Bounded<T extends Never>(T none)
          kind: invalid-type

  - id: instantiated-bottom-is-allowed
    title: A type argument may make the representation type Never
    rules: [bottom-representation]
    source: |
      extension type Box<T>(T item) {}
      List<Box<Never>> none = [];
      void main() {
        List<Box<int>> some = none;
        print(some.runtimeType);
      }
    expect:
      stdout: |
        List<Never>

  - id: contravariant-representation
    title: A type parameter cannot be contravariant or invariant in the representation type
    rules: [variance]
    source: |
      typedef Sink<T> = void Function({T item});
      extension type Taker<T>(void Function(T) take) {}
      extension type Mapper<T>(List<T Function(T)> maps) {}
      extension type Aliased<T>((int, Sink<T>) pair) {}
      extension type Bounded<T>(void Function<S extends T>() run) {}
      void main() {}
    expect:
      diagnostics:
        - at: Taker<T>(void Function(T) take)
          kind: invalid-variance
        - at: Mapper<T>(List<T Function(T)> maps)
          kind: invalid-variance
        - at: Aliased<T>((int, Sink<T>) pair)
          kind: invalid-variance
        - at: Bounded<T>(void Function<S extends T>() run)
          kind: invalid-variance

  - id: covariant-positions
    title: A doubly contravariant occurrence is covariant, and members may use a type parameter anywhere
    rules: [variance]
    source: |
      extension type Source<T>(void Function(void Function(T)) emit) {
        void Function(T) get printer => (T value) => print('$T $value');
        void drain() => emit(printer);
      }
      void main() {
        Source<num> source = Source<int>((send) => send(4));
        source.drain();
        source.printer(0.5);
      }
    expect:
      stdout: |
        num 4
        num 0.5

  - id: contravariant-superinterface
    title: A type parameter cannot be contravariant in a superinterface
    rules: [variance]
    source: |
      extension type Tag<T>(int id) {}
      extension type Gives<T>(int id) implements Tag<T Function()> {}
      extension type Takes<T>(int id) implements Tag<void Function(T)> {}
      void main() {}
    expect:
      diagnostics:
        - at: Takes<T>(int id) implements Tag<void Function(T)>
          kind: invalid-variance

  - id: yield-each-of-bounded-variable
    title: A generator literal takes its element type from a type variable that is bounded by an iterable extension type
    rules: [subtyping]
    source: |
      extension type Row(List<int> cells) implements Iterable<int> {}
      void show<R extends Row>(R row) {
        final again = () sync* { yield* row; };
        print(again().first.isOdd);
      }
      void main() => show(Row([1]));
    expect:
      stdout: true
