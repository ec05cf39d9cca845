# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-instance-same-name]
cases:
  - id: initializers-mean-the-field
    title: An initializing formal and an initializer set the instance field, with the static one as default
    rules: [qualified-access]
    source: |
      class Page {
        static const size = 20;
        final int size;
        Page([this.size = Page.size]);
        Page.doubled() : size = Page.size * 2;
      }
      void main() => print('${Page().size} ${Page(5).size} ${Page.doubled().size}');
    expect:
      stdout: |
        20 5 40
    desugared: |
      class Page {
        static const staticSize = 20;
        final int size;
        Page([this.size = Page.staticSize]);
        Page.doubled() : size = Page.staticSize * 2;
      }
      void main() => print('${Page().size} ${Page(5).size} ${Page.doubled().size}');

  - id: tear-offs-have-own-types
    title: The two members tear off with their own types
    rules: [qualified-access]
    source: |
      Type typeOf<T>(T value) => T;
      class Span {
        static int length(String text) => text.length;
        double length() => 0.5;
      }
      void main() {
        print(typeOf(Span.length) == typeOf((String text) => 0));
        print(typeOf(Span().length) == typeOf(() => 0.0));
        print(['abc'].map(Span.length).single);
      }
    expect:
      stdout: |
        true
        true
        3
    desugared: |
      Type typeOf<T>(T value) => T;
      class Span {
        static int staticLength(String text) => text.length;
        double length() => 0.5;
      }
      void main() {
        print(typeOf(Span.staticLength) == typeOf((String text) => 0));
        print(typeOf(Span().length) == typeOf(() => 0.0));
        print(['abc'].map(Span.staticLength).single);
      }

  - id: dynamic-call-finds-instance-member
    title: A dynamic call finds the instance member and its override
    rules: [qualified-access]
    source: |
      class Animal {
        static String sound() => 'static';
        String sound() => 'animal';
      }
      class Cat extends Animal {
        String sound() => 'cat over ${super.sound()}';
      }
      void main() {
        for (dynamic pet in [Animal(), Cat()]) {
          print(pet.sound());
        }
      }
    expect:
      stdout: |
        animal
        cat over animal
    desugared: |
      class Animal {
        static String staticSound() => 'static';
        String sound() => 'animal';
      }
      class Cat extends Animal {
        String sound() => 'cat over ${super.sound()}';
      }
      void main() {
        for (dynamic pet in [Animal(), Cat()]) {
          print(pet.sound());
        }
      }

  - id: patterns-use-both
    title: An object pattern reads the instance member and a constant pattern the static one
    rules: [qualified-access]
    source: |
      class Page {
        static const size = 20;
        final int size;
        Page(this.size);
      }
      String describe(Page page) => switch (page) {
            Page(size: Page.size) => 'standard',
            Page(:var size) => 'custom $size',
          };
      void main() => print('${describe(Page(20))}, ${describe(Page(5))}');
    expect:
      stdout: |
        standard, custom 5
    desugared: |
      class Page {
        static const staticSize = 20;
        final int size;
        Page(this.size);
      }
      String describe(Page page) => switch (page) {
            Page(size: Page.staticSize) => 'standard',
            Page(:var size) => 'custom $size',
          };
      void main() => print('${describe(Page(20))}, ${describe(Page(5))}');

  - id: shorthand-finds-static-member
    title: A dot shorthand starts at the static member and continues with the instance one
    rules: [qualified-access]
    needs: [dot-shorthands]
    source: |
      class Path {
        final String text;
        Path(this.text);
        static Path get root => Path('top');
        Path get root => Path('root of ${this.text}');
      }
      void show(Path path) => print(path.text);
      void main() {
        show(.root);
        show(.root.root);
      }
    expect:
      stdout: |
        top
        root of top
    desugared: |
      class Path {
        final String text;
        Path(this.text);
        static Path get staticRoot => Path('top');
        Path get root => Path('root of ${this.text}');
      }
      void show(Path path) => print(path.text);
      void main() {
        show(Path.staticRoot);
        show(Path.staticRoot.root);
      }

  - id: static-does-not-implement-interface
    title: A static member does not implement the instance member of its name
    rules: [both-allowed]
    source: |
      abstract interface class Codec {
        String get format;
      }
      class Json implements Codec {
        static const format = 'json';
      }
      void main() {}
    expect:
      diagnostics:
        - at: class Json
          kind: missing-implementation

  - id: static-member-has-own-signature
    title: A call through the class must fit the static member, although it fits the instance one
    rules: [qualified-access]
    source: |
      class Vector {
        static int dot(Vector a, Vector b) => 0;
        int dot(Vector other) => 1;
      }
      void main() => print(Vector.dot(Vector()));
    expect:
      diagnostics:
        - at: Vector.dot(Vector())
          kind: argument-mismatch

  - id: enum-value-named-index
    title: An enum value may be named index
    rules: [every-declaration]
    source: |
      enum Page { cover, index }
      void main() => print('${Page.values[1].name} ${Page.index.index}');
    expect:
      stdout: |
        index 1
    desugared: |
      enum Page {
        cover('cover'), index_('index');

        final String name;
        const Page(this.name);
      }
      void main() => print('${Page.values[1].name} ${Page.index_.index}');

  - id: values-stays-reserved
    title: An enum still cannot have an instance member named values
    rules: [every-declaration]
    control: The name is reserved outright.
    source: |
      enum Die {
        small;

        List<int> get values => [1, 2];
      }
      void main() {}
    expect:
      diagnostics:
        - at: get values
          kind: [reserved-member, name-clash]

  - id: object-members-stay-reserved
    title: An extension still cannot have a static member named toString
    rules: [every-declaration]
    control: The name is reserved outright.
    source: |
      extension Hex on int {
        static String toString(int value) => value.toRadixString(16);
      }
      void main() {}
    expect:
      diagnostics:
        - at: static String toString
          kind: reserved-member
