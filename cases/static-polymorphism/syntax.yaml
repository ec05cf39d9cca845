# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-getter-without-body
    title: A static getter needs a body, in a mixin too
    rules: [static-needs-body]
    source: |
      mixin Named {
        String get title;
        static String get label;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static String get label;
          kind: syntax

  - id: constructor-constraint
    title: A bound cannot ask for a constructor with new()
    rules: [no-statics-on-type-variables]
    source: |
      void main() {}
      class Factory<T extends new()> {}
    expect:
      diagnostics:
        - at: T extends new()
          kind: syntax

  - id: abstract-constructor
    title: A constructor cannot be abstract
    rules: [static-needs-body]
    source: |
      abstract class Decodable {
        abstract Decodable.decode(String text);
      }
      void main() {}
    expect:
      diagnostics:
        - at: abstract Decodable.decode
          kind: syntax

  - id: factory-without-body
    title: A factory needs a body or a target, even in an abstract class
    rules: [static-needs-body]
    source: |
      abstract class Decodable {
        factory Decodable.decode(String text);
      }
      void main() {}
    expect:
      diagnostics:
        - at: factory Decodable.decode(String text);
          kind: syntax

  - id: abstract-static-operator
    title: An operator cannot be abstract static
    rules: [abstract-static-declarations]
    needs: [virtual-statics]
    source: |
      abstract class Addable {
        abstract static Addable get zero;
        abstract static Addable operator +(Addable other);
      }
      void main() {}
    expect:
      diagnostics:
        - at: abstract static Addable operator +
          kind: syntax

  - id: abstract-static-at-top-level
    title: A top-level function cannot be abstract static
    rules: [abstract-static-declarations]
    needs: [virtual-statics]
    source: |
      abstract class Shape { abstract static int get sides; }
      abstract static int corners();
      void main() {}
    expect:
      diagnostics:
        - at: abstract static int corners
          kind: syntax
