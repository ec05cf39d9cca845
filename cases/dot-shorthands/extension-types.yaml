# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, extension-types]
cases:
  - id: extension-type-members
    title: An extension type offers its constructors and statics
    rules: [extension-types, constructors]
    source: |
      extension type Meters(int value) {
        Meters.kilo(int n) : this(n * 1000);
        static Meters parse(String text) => Meters(text.length);
      }
      void main() {
        List<Meters> lengths = [.new(5), .kilo(2), .parse('100')];
        print(lengths);
      }
    expect:
      stdout: |
        [5, 2000, 3]
    desugared: |
      extension type Meters(int value) {
        Meters.kilo(int n) : this(n * 1000);
        static Meters parse(String text) => Meters(text.length);
      }
      void main() {
        List<Meters> lengths = [Meters.new(5), Meters.kilo(2), Meters.parse('100')];
        print(lengths);
      }

  - id: representation-type-is-not-searched
    title: An extension type does not offer the statics of the representation type that it implements
    rules: [extension-types]
    source: |
      extension type Meters(int value) implements int {}
      extension on int {
        Meters get meters => Meters(this);
      }
      void main() {
        Meters length = .parse('5').meters;
      }
    expect:
      diagnostics:
        - at: ".parse('5').meters"
          kind: undefined-member

  - id: representation-does-not-offer-extension-type
    title: A representation type does not offer the statics of an extension type on it
    rules: [extension-types]
    source: |
      extension type const Port(int value) implements int {
        static const web = Port(80);
      }
      void main() {
        Port port = .web;
        int number = .web;
      }
    expect:
      diagnostics:
        - at: number = .web
          kind: undefined-member

  - id: erased-types-keep-their-scopes
    title: Extension types with one representation have separate scopes, but share constants
    rules: [extension-types, constants]
    source: |
      extension type const Port(int value) {
        static const standard = Port(80);
      }
      extension type const Width(int value) {
        static const standard = Width(72);
      }
      void main() {
        const Port port = .standard;
        const Width width = .standard;
        const Width wide = .new(80);
        print([port, width, identical(port, wide)]);
      }
    expect:
      stdout: |
        [80, 72, true]
    desugared: |
      extension type const Port(int value) {
        static const standard = Port(80);
      }
      extension type const Width(int value) {
        static const standard = Width(72);
      }
      void main() {
        const Port port = Port.standard;
        const Width width = Width.standard;
        const Width wide = Width.new(80);
        print([port, width, identical(port, wide)]);
      }

  - id: extension-type-in-comparisons
    title: Comparisons and patterns look in the extension type, before erasure
    rules: [extension-types, equality, constant-patterns]
    source: |
      extension type const Code(int value) {
        static const ok = Code(200);
        static const missing = Code(404);
      }
      void main() {
        final code = Code(404);
        print(code == .ok);
        print(switch (code) { .ok => 'ok', .missing => 'missing', _ => 'other' });
      }
    expect:
      stdout: |
        false
        missing
    desugared: |
      extension type const Code(int value) {
        static const ok = Code(200);
        static const missing = Code(404);
      }
      void main() {
        final code = Code(404);
        print(code == Code.ok);
        print(switch (code) { Code.ok => 'ok', Code.missing => 'missing', _ => 'other' });
      }

  - id: generic-extension-type
    title: The constructor of a generic extension type infers its type arguments
    rules: [extension-types, inference]
    source: |
      extension type Stack<T>.of(List<T> items) {
        Type get elementType => T;
      }
      void main() {
        Stack<num> stack = .of([1]);
        print([stack.elementType, stack.items.runtimeType]);
      }
    expect:
      stdout: |
        [num, List<num>]
    desugared: |
      extension type Stack<T>.of(List<T> items) {
        Type get elementType => T;
      }
      void main() {
        Stack<num> stack = Stack.of([1]);
        print([stack.elementType, stack.items.runtimeType]);
      }
