# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: value-named-values
    title: A value cannot be named values
    rules: [reserved-names]
    source: |
      enum Part {
        keys,
        values,
      }
      void main() {}
    expect:
      diagnostics:
        - at: values,
          kind: [reserved-member, name-clash]

  - id: static-named-values
    title: An enum cannot declare its own static values
    rules: [reserved-names]
    source: |
      enum Level {
        low;

        static List<Level> get values => [low];
      }
      void main() {}
    expect:
      diagnostics:
        - at: get values
          kind: [reserved-member, name-clash]

  - id: value-named-index
    title: A value cannot be named index
    rules: [reserved-names]
    source: |
      enum Page {
        cover,
        index,
      }
      void main() {}
    expect:
      diagnostics:
        - at: index,
          kind: [reserved-member, name-clash]

  - id: value-named-like-enum
    title: A value cannot be named like its enum
    rules: [reserved-names]
    source: |
      enum Level { low, Level }
      void main() {}
    expect:
      diagnostics:
        - at: low, Level
          kind: name-clash

  - id: own-index-getter
    title: An enum cannot implement index
    rules: [reserved-names]
    source: |
      enum Level {
        low;

        int get index => 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: get index
          kind: reserved-member

  - id: own-equality
    title: An enum cannot implement ==
    rules: [reserved-names]
    source: |
      enum Level {
        low;

        bool operator ==(Object other) => true;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator ==
          kind: reserved-member

  - id: value-named-name-or-parse
    title: Values may be named name, parse and tryParse
    rules: [reserved-names, name-index-string]
    source: |
      enum Step { name, parse, tryParse }
      void main() {
        print(Step.name.name);
        print(Step.parse.index);
        print(Step.tryParse);
      }
    expect:
      stdout: |
        name
        1
        Step.tryParse
    under:
      enum-parse:
        title: Values named parse and tryParse keep their meaning
        rules: [suppression]
        control: The values suppress both methods.
        stdout: |
          name
          1
          Step.tryParse
        desugared: |
          enum Step { name, parse, tryParse }
          void main() {
            print(Step.name.name);
            print(Step.parse.index);
            print(Step.tryParse);
          }

  - id: mixin-brings-values
    title: An enum cannot get a member named values from a mixin
    rules: [reserved-names]
    source: |
      mixin Scored {
        List<int> get values => [1, 2];
      }

      enum Die with Scored { small }

      void main() {}
    expect:
      diagnostics:
        - at: enum Die
          kind: [reserved-member, name-clash]

  - id: mixin-brings-hash-code
    title: An enum cannot get an implementation of hashCode from a mixin
    rules: [reserved-names]
    source: |
      mixin Described {
        @override
        String toString() => 'described';
      }

      mixin Hashed {
        @override
        int get hashCode => 7;
      }

      enum Fine with Described { one }

      enum Faulty with Hashed { one }

      void main() {}
    expect:
      diagnostics:
        - at: enum Faulty
          kind: reserved-member
