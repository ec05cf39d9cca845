# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: override-with-another-scope
    title: The receiver's static type chooses the clause, and its run-time type the method
    rules: [static-declaration]
    source: |
      class Indoor {
        static const usual = 2;
      }
      class Outdoor {
        static const usual = 9;
      }
      class Bell {
        void ring(int volume in Indoor) => print('bell $volume');
      }
      class Siren extends Bell {
        void ring(int volume in Outdoor) => print('siren $volume');
      }
      void main() {
        final siren = Siren();
        Bell bell = siren;
        siren.ring(.usual);
        bell.ring(.usual);
      }
    expect:
      stdout: |
        siren 9
        siren 2
    desugared: |
      class Indoor {
        static const usual = 2;
      }
      class Outdoor {
        static const usual = 9;
      }
      class Bell {
        void ring(int volume) => print('bell $volume');
      }
      class Siren extends Bell {
        void ring(int volume) => print('siren $volume');
      }
      void main() {
        final siren = Siren();
        Bell bell = siren;
        siren.ring(Outdoor.usual);
        bell.ring(Indoor.usual);
      }

  - id: inherited-method-keeps-clause
    title: A method that is inherited from a generic class keeps its clause
    rules: [static-declaration]
    source: |
      class Samples {
        static const small = 1;
      }
      class Sink<T> {
        void add(T value in Samples) => print('$T $value');
      }
      class NumberSink extends Sink<num> {}
      void main() => NumberSink().add(.small);
    expect:
      stdout: |
        num 1
    desugared: |
      class Samples {
        static const small = 1;
      }
      class Sink<T> {
        void add(T value) => print('$T $value');
      }
      class NumberSink extends Sink<num> {}
      void main() => NumberSink().add(Samples.small);

  - id: override-does-not-inherit-clause
    title: An override without a clause has none
    rules: [not-inherited]
    source: |
      class Volume {
        static const low = 2;
      }
      class Bell {
        void ring(int volume in Volume) {}
      }
      class Siren extends Bell {
        void ring(int volume) => super.ring(.low);
      }
      void main() => Siren().ring(.low);
    expect:
      diagnostics:
        - at: Siren().ring(.low)
          kind: undefined-member

  - id: super-parameter-does-not-inherit-clause
    title: A super parameter inherits its type but not its clause
    rules: [not-inherited]
    source: |
      class Glyphs {
        static const star = '*';
      }
      class Icon {
        Icon(String glyph in Glyphs);
      }
      class Badge extends Icon {
        Badge(super.glyph);
      }
      void main() {
        Icon(.star);
        Badge(.star);
      }
    expect:
      diagnostics:
        - at: Badge(.star)
          kind: undefined-member

  - id: tear-off-uses-context-type
    title: A call through a tear-off looks in the parameter's type
    rules: [static-declaration, context-fallback]
    source: |
      class Roman {
        static int parse(String text) => text.length;
      }
      void show(int number in Roman) => print(number);
      void main() {
        final tearOff = show;
        show(.parse('111'));
        tearOff(.parse('111'));
      }
    expect:
      stdout: |
        3
        111
    desugared: |
      class Roman {
        static int parse(String text) => text.length;
      }
      void show(int number) => print(number);
      void main() {
        final tearOff = show;
        show(Roman.parse('111'));
        tearOff(int.parse('111'));
      }

  - id: dynamic-call-has-no-clause
    title: A dynamic call knows no clause
    rules: [static-declaration]
    source: |
      class Volume {
        static const low = 2;
      }
      class Bell {
        void ring(int volume in Volume) {}
      }
      void main() {
        dynamic bell = Bell();
        bell.ring(.low);
      }
    expect:
      diagnostics:
        - at: bell.ring(.low)
          kind: undefined-member

  - id: selector-chain
    title: A clause reaches the head of a chain whose result has another type
    rules: [chains]
    source: |
      enum Planet { mercury, venus, earth }
      void label(String text in Planet) => print(text);
      void main() {
        label(.venus.name.toUpperCase());
        label(.values[2].name);
      }
    expect:
      stdout: |
        VENUS
        earth
    desugared: |
      enum Planet { mercury, venus, earth }
      void label(String text) => print(text);
      void main() {
        label(Planet.venus.name.toUpperCase());
        label(Planet.values[2].name);
      }

  - id: cascade
    title: A clause reaches the target of a cascade
    rules: [chains]
    source: |
      class Lists {
        static List<int> get primes => [2, 3];
      }
      void show(List<int> numbers in Lists) => print(numbers);
      void main() {
        show(.primes..add(5)..add(.parse('7')));
        show(.primes.reversed.toList()..add(1));
      }
    expect:
      stdout: |
        [2, 3, 5, 7]
        [3, 2, 1]
    desugared: |
      class Lists {
        static List<int> get primes => [2, 3];
      }
      void show(List<int> numbers) => print(numbers);
      void main() {
        show(Lists.primes..add(5)..add(int.parse('7')));
        show(Lists.primes.reversed.toList()..add(1));
      }

  - id: nested-shorthands-use-context
    title: A shorthand in parentheses, a conditional or a nested call goes by its context type
    rules: [whole-argument, context-fallback]
    source: |
      class Roman {
        static int parse(String text) => text.length;
        static int next(int number) => number + 1;
      }
      void show(int number in Roman) => print(number);
      void choose(bool first) => show(first ? .parse('11') : 0);
      void main() {
        show(.parse('11'));
        show((.parse('11')));
        choose(true);
        show(.next(.parse('11')));
      }
    expect:
      stdout: |
        2
        11
        11
        12
    desugared: |
      class Roman {
        static int parse(String text) => text.length;
        static int next(int number) => number + 1;
      }
      void show(int number) => print(number);
      void choose(bool first) => show(first ? int.parse('11') : 0);
      void main() {
        show(Roman.parse('11'));
        show((int.parse('11')));
        choose(true);
        show(Roman.next(int.parse('11')));
      }

  - id: list-elements-are-not-reached
    title: A clause does not reach the elements of a list argument
    rules: [whole-argument]
    source: |
      class Ports {
        static const web = 80;
      }
      void listen(List<int> ports in Ports) {}
      void main() => listen([.web]);
    expect:
      diagnostics:
        - at: '[.web]'
          kind: undefined-member

  - id: generic-method-of-scope
    title: A method of the scope takes written type arguments or infers them from the parameter
    rules: [parameter-clause]
    source: |
      class Lists {
        static List<T> pair<T>(T value) => [value, value];
      }
      void show(List<num> numbers in Lists) => print(numbers.runtimeType);
      void main() {
        show(.pair(1));
        show(.pair<int>(1));
      }
    expect:
      stdout: |
        List<num>
        List<int>
    desugared: |
      class Lists {
        static List<T> pair<T>(T value) => [value, value];
      }
      void show(List<num> numbers) => print(numbers.runtimeType);
      void main() {
        show(Lists.pair(1));
        show(Lists.pair<int>(1));
      }

  - id: generic-scope-is-inferred
    title: The constructor of a generic scope infers its type arguments from the parameter's type
    rules: [constructor-type-arguments]
    source: |
      abstract class Source<T> {}
      class Fixed<T> extends Source<T> {
        Fixed.of(T value);
      }
      void read(Source<num> source in Fixed) => print(source.runtimeType);
      void main() => read(.of(1));
    expect:
      stdout: |
        Fixed<num>
    desugared: |
      abstract class Source<T> {}
      class Fixed<T> extends Source<T> {
        Fixed.of(T value);
      }
      void read(Source<num> source) => print(source.runtimeType);
      void main() => read(Fixed.of(1));

  - id: constructor-with-type-arguments
    title: A constructor of the scope cannot take type arguments
    rules: [constructor-type-arguments]
    source: |
      abstract class Source<T> {}
      class Fixed<T> extends Source<T> {
        Fixed.of(T value);
      }
      void read(Source<num> source in Fixed) {}
      void main() => read(.of<int>(1));
    expect:
      diagnostics:
        - at: '.of<int>(1)'
          kind: type-arguments

  - id: constant-creation
    title: const .id(…) creates a canonical object of the scope
    rules: [constant-shorthand]
    source: |
      class Insets {
        final int width;
        const Insets.all(this.width);
      }
      void check(Object padding in Insets) => print(identical(padding, const Insets.all(4)));
      void main() {
        check(const .all(4));
        check(.all(4));
      }
    expect:
      stdout: |
        true
        false
    desugared: |
      class Insets {
        final int width;
        const Insets.all(this.width);
      }
      void check(Object padding) => print(identical(padding, const Insets.all(4)));
      void main() {
        check(const Insets.all(4));
        check(Insets.all(4));
      }
