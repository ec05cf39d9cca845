# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: nested-type-literals-are-identical
    title: Constant type literals are erased inside the arguments of a generic extension type
    rules: [constant-erasure, deep-erasure]
    bugs: [dart-lang/sdk#54057]
    source: |
      extension type Id(int raw) {}
      extension type Bag<T>(List<T> items) {}
      class Same {
        const Same(Type a, Type b) : assert(identical(a, b));
      }
      const checks = [Same(Bag<Id>, List<int>), Same(Bag<Bag<Id>>, List<List<int>>)];
      void main() => print(checks.length);
    expect:
      stdout: |
        2

  - id: own-operator-is-not-constant
    title: An extension type's own operator is not constant, although its representation's is
    rules: [constant-erasure, static-members]
    bugs: [dart-lang/sdk#54545]
    source: |
      extension type const Hour(int value) implements int {
        int operator +(int other) => (value + other) % 24;
      }
      const later = Hour(23) + 2;
      void main() {}
    expect:
      diagnostics:
        - at: Hour(23) + 2
          kind: [not-constant, constant-evaluation]

  - id: representation-getter-is-not-constant
    title: Reading the representation variable is not constant
    rules: [constant-erasure]
    source: |
      extension type const Port(int number) {}
      const web = Port(80);
      const cast = web as int;
      const read = web.number;
      void main() {}
    expect:
      diagnostics:
        - at: web.number
          kind: [not-constant, constant-evaluation]

  - id: creation-in-relational-pattern
    title: The operand of a relational pattern needs const, though the creation erases to a literal
    rules: [patterns, constant-erasure]
    bugs: [dart-lang/sdk#54627]
    source: |
      extension type const Code(int value) implements Object {}
      void check(Object status) {
        if (status case == const Code(200)) {}
        if (status case == Code(404)) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: == Code(404)
          kind: not-constant

  - id: creation-as-default-value
    title: A default value needs const, though the creation erases to a literal
    rules: [constant-erasure]
    source: |
      extension type const Width(int pixels) {}
      void wide([Width width = const Width(9)]) {}
      void narrow([Width width = Width(1)]) {}
      void main() {}
    expect:
      diagnostics:
        - at: = Width(1)
          kind: not-constant

  - id: constant-needs-constant-constructor
    title: A constructor without const makes no constant, though it only passes its argument on
    rules: [constant-erasure]
    source: |
      extension type Plain(int value) {}
      const one = Plain(1);
      void main() {}
    expect:
      diagnostics:
        - at: Plain(1)
          kind: not-constant

  - id: constant-tear-offs-are-erased
    title: Instantiations of a constant tear-off are identical after erasure
    rules: [constant-erasure]
    source: |
      extension type Id(int raw) {}
      Type typeOf<T>() => T;
      void main() {
        const byId = typeOf<Id>, byInt = typeOf<int>;
        print([identical(byId, byInt), byId()]);
      }
    expect:
      stdout: |
        [true, int]

  - id: constant-records-and-maps-are-erased
    title: Constant records, sets and maps of an extension type equal those of its representation
    rules: [constant-erasure]
    source: |
      extension type const Tag(String text) {}
      void main() {
        print(const (Tag('a'), n: 1) == const ('a', n: 1));
        print(identical(const {Tag('a')}, const {'a'}));
        print(identical(const {Tag('a'): [Tag('b')]}, const {'a': ['b']}));
      }
    expect:
      stdout: |
        true
        true
        true

  - id: values-collide-in-constant-map
    title: A value of an extension type and its representation are one key
    rules: [colliding-keys]
    source: |
      extension type const Key(String text) {}
      const table = {Key('a'): 1, 'a': 2};
      void main() {}
    expect:
      diagnostics:
        - at: "{Key('a'): 1, 'a': 2}"
          kind: constant-evaluation

  - id: if-case-element-is-not-constant
    title: A constant list cannot match a constant of an extension type in an if-case element
    rules: [constant-erasure, patterns]
    source: |
      extension type const Id(int value) {}
      const plain = [if (Id(1) == 1) 'one'];
      const matched = [if (const Id(1) case 1) 'one'];
      void main() {}
    expect:
      diagnostics:
        - at: const matched
          kind: not-constant
