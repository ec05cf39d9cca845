cases:
  - id: null-aware-length
    title: e?.length is constant
    source: |
      const String? none = null, some = 'abc';
      class Size { final int? n; const Size(String? s) : n = s?.length; }
      void main() => print([const [none?.length, some?.length], const Size('ab').n]);
    expect:
      stdout: |
        [[null, 3], 2]

  - id: alias-with-other-bounds
    title: An alias that is no mere renaming tears off a function of its own
    source: |
      typedef Numbers<T extends num> = List<T>;
      typedef Same<T> = List<T>;
      const narrowed = (Numbers.filled)<int>, renamed = (Same.filled)<int>;
      void main() => print([identical(narrowed, List<int>.filled), identical(renamed, List<int>.filled)]);
    expect:
      stdout: |
        [false, true]

  - id: empty-record
    title: There is one empty record
    source: |
      void main() => print(identical((), const ()));
    expect:
      stdout: |
        true
