cases:
  - id: const-parentheses
    title: const (e) makes e a constant context
    source: |
      String name(Object o) => switch (o) { const ({1, 2}) => 'set', const ((1, [2])) => 'record', _ => 'other' };
      void main() => print([name(const {1, 2}), name(const (1, [2])), name({1, 2})]);
    expect:
      stdout: |
        [set, record, other]

  - id: raw-object-pattern-context
    title: A raw object pattern gives its type instantiated to bounds as the context
    source: |
      class Box<T extends num> {}
      T make<T>() { print(T); return Box<int>() as T; }
      void main() { var Box() = make(); }
    expect:
      stdout: |
        Box<num>

  - id: extension-type-is-no-sealed-subtype
    title: An extension type that implements a sealed class needs no case
    source: |
      sealed class Shape {}
      class Dot extends Shape {}
      extension type View(Shape it) implements Shape {}
      String name(View v) => switch (v) { Dot() => 'dot' };
      void main() => print(name(View(Dot())));
    expect:
      stdout: |
        dot

  - id: negative-length-is-empty
    title: The empty list pattern takes a list whose length is negative
    source: |
      class Odd implements List<int> { int get length => -1; noSuchMethod(i) => throw i; }
      void main() => print(switch (Odd()) { [] => 'empty', [_, ...] => 'more' });
    expect:
      stdout: |
        empty

  - id: extension-operator-is-cached
    title: An extension operator is called once for each operand
    source: |
      extension on String { bool operator >(int n) { print('> $n'); return false; } }
      void main() { switch ('a') { case > 1 || > 2: break; case > 1: break; } }
    expect:
      stdout: |
        > 1
        > 2

  - id: condition-through-pattern
    title: A pattern variable keeps what its condition has shown
    source: |
      void f(Object o) {
        var (isInt) = o is int;
        if (isInt) print(o.isEven);
        bool isText;
        (isText) = o is String;
        if (isText) print(o.length);
      }
      void main() { f(2); f('abc'); }
    expect:
      stdout: |
        true
        3
