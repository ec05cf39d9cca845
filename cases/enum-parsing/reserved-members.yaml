# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: values-in-subtype-of-enum
    title: A mixin or class below Enum cannot have an instance member named values
    rules: [reserved-names]
    bugs: [dart-lang/sdk#48388]
    source: |
      mixin Ranked on Enum {
        String get values => '';
      }
      abstract class Coded implements Enum {
        void values() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: get values
          kind: [reserved-member, name-clash]
        - at: void values
          kind: [reserved-member, name-clash]

  - id: field-named-values
    title: An enum cannot have an instance field named values
    rules: [reserved-names]
    bugs: [dart-lang/sdk#48289]
    source: |
      enum Dice {
        six;
        final int values = 6;
      }
      void main() {}
    expect:
      diagnostics:
        - at: final int values
          kind: [reserved-member, name-clash]

  - id: static-variable-named-values
    title: An enum cannot have a static variable named values, of any type
    rules: [reserved-names]
    bugs: [dart-lang/sdk#48387]
    source: |
      enum Poll<T> {
        open;
        static String values = '';
      }
      void main() {}
    expect:
      diagnostics:
        - at: static String values
          kind: [reserved-member, name-clash]

  - id: setter-named-values
    title: An enum cannot have an instance setter named values
    rules: [reserved-names]
    source: |
      enum Form {
        blank;
        set values(List<int> entered) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [enum Form, set values]
          kind: [reserved-member, name-clash]

  - id: interface-brings-values
    title: A class below Enum cannot inherit values from an interface
    rules: [reserved-names]
    source: |
      abstract class Table { List<int> get values; }
      abstract class Column implements Enum, Table {}
      void main() {}
    expect:
      diagnostics:
        - at: abstract class Column
          kind: [reserved-member, name-clash]

  - id: index-in-subtype-of-enum
    title: A mixin or class below Enum cannot implement index
    rules: [reserved-names]
    bugs: [dart-lang/sdk#48353]
    source: |
      abstract class Ordered implements Enum {
        int get index => 0;
      }
      mixin Numbered on Enum {
        final int index = 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: get index
          kind: reserved-member
        - at: final int index
          kind: reserved-member

  - id: field-named-index
    title: An enum cannot have a field named index
    rules: [reserved-names]
    bugs: [dart-lang/sdk#48353]
    source: |
      enum Page {
        cover(0);
        final int index;
        const Page(this.index);
      }
      void main() {}
    expect:
      diagnostics:
        - at: final int index
          kind: reserved-member

  - id: equality-in-subtype-of-enum
    title: A mixin or class below Enum cannot implement == or hashCode
    rules: [reserved-names]
    source: |
      mixin Loose on Enum {
        bool operator ==(Object other) => true;
      }
      abstract class Hashed implements Enum {
        int get hashCode => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator ==
          kind: reserved-member
        - at: get hashCode
          kind: reserved-member

  - id: mixin-brings-index
    title: An enum cannot get an implementation of index from a mixin
    rules: [reserved-names]
    source: |
      mixin First { int get index => 0; }
      enum Step with First { one }
      void main() {}
    expect:
      diagnostics:
        - at: enum Step
          kind: reserved-member

  - id: abstract-reserved-members
    title: An enum and its mixins may declare index, hashCode and == without a body
    rules: [reserved-names, name-index-string]
    source: |
      mixin Bit {
        int get index;
        int get mask => 1 << index;
      }
      enum Access with Bit {
        read, write;
        int get index;
        int get hashCode;
        bool operator ==(Object other);
      }
      void main() => print([Access.write.index, Access.write.mask, Access.read == Access.write]);
    expect:
      stdout: |
        [1, 2, false]

  - id: value-named-to-string
    title: A value cannot be named toString or hashCode
    rules: [reserved-names]
    source: |
      enum Method {
        equals,
        toString,
        hashCode,
      }
      void main() {}
    expect:
      diagnostics:
        - at: toString
          kind: [name-clash, reserved-member]
        - at: hashCode
          kind: [name-clash, reserved-member]

  - id: value-declared-twice
    title: Two values cannot share a name
    rules: [reserved-names]
    source: |
      enum Side {
        left, right,
        left;
      }
      void main() {}
    expect:
      diagnostics:
        - at: ['left, right', left;]
          kind: name-clash

  - id: own-name-field
    title: An enum may have fields named name and _name, and keeps its declared names
    rules: [name-index-string, by-name]
    bugs: [dart-lang/sdk#49021]
    source: |
      enum City {
        rome('Roma', 'Urbs');
        final String name, _name;
        const City(this.name, this._name);
      }
      void main() {
        var city = City.values.byName('rome');
        print([city.name, city._name, EnumName(city).name, city]);
      }
    expect:
      stdout: |
        [Roma, Urbs, rome, City.rome]
