cases:
  - id: generic-function-as-argument
    title: Before 2.14 a generic function type is neither an argument nor a bound
    source: |
      // @dart=2.13
      List<void Function<T>()>? written;
      class Bounded<X extends void Function<T>()> {}
      T same<T>(T t) => t;
      void main() { same(same); }
    expect:
      diagnostics:
        - at: written
        - at: Bounded
        - at: same(same)

  - id: constructor-tear-off
    title: Before 2.15 a constructor cannot be torn off
    source: |
      // @dart=2.14
      class Key { Key.fresh(); }
      var make = Key.fresh;
      void main() {}
    expect:
      diagnostics:
        - at: var make
          kind: undefined-member
