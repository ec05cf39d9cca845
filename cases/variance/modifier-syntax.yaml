# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [variance]
cases:
  - id: metadata-before-modifier
    title: A type parameter's metadata comes before its modifier
    rules: [modifiers]
    source: |
      class Sink<@deprecated in T> {}
      class Source<@deprecated out T> {}
      void main() {
        Sink<int> sink = Sink<num>();
        print([sink.runtimeType, Source<int>().runtimeType]);
      }
    expect:
      stdout: |
        [Sink<num>, Source<int>]

  - id: modifier-needs-a-name
    title: in alone is no type parameter
    rules: [modifiers]
    source: |
      class Sink<in T> {}
      void main() {}
      class Drain<in> {}
    expect:
      diagnostics:
        - at: class Drain<in>
          kind: syntax

  - id: modifier-follows-no-name
    title: A modifier cannot follow the type parameter's name
    rules: [modifiers]
    source: |
      class Source<out T> {}
      void main() {}
      class Spring<T out> {}
    expect:
      diagnostics:
        - at: class Spring<T out>
          kind: syntax

  - id: modifier-at-use-site
    title: A type argument has no modifier
    rules: [modifiers]
    source: |
      class Source<out T> {}
      void main() {}
      class Numbers extends Source<out num> {}
    expect:
      diagnostics:
        - at: extends Source<out num>
          kind: syntax

  - id: modifier-on-bound
    title: A bound has no modifier
    rules: [modifiers]
    source: |
      class Sink<in T> {}
      void main() {}
      class Drain<T extends in num> {}
    expect:
      diagnostics:
        - at: T extends in num
          kind: syntax

  - id: modifier-precedes-no-metadata
    title: Metadata cannot follow the modifier
    rules: [modifiers]
    source: |
      class Source<out T> {}
      void main() {}
      class Spring<out @deprecated T> {}
    expect:
      diagnostics:
        - at: out @deprecated T
          kind: syntax
