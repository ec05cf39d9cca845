# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extension-declarations]
cases:
  - id: declared-statics
    title: A static extension injects methods and variables
    rules: [static-extension-injects]
    source: |
      class Ticket {}

      static extension Numbering on Ticket {
        static int issued = 0;
        static String next() => '#${++issued}';
      }

      void main() {
        Ticket.issued = 40;
        print([Ticket.next(), Ticket.next()]);
      }
    expect:
      stdout: |
        [#41, #42]
    desugared: |
      class Ticket {}

      extension Numbering on Ticket {
        static int issued = 0;
        static String next() => '#${++issued}';
      }

      void main() {
        Numbering.issued = 40;
        print([Numbering.next(), Numbering.next()]);
      }

  - id: declared-unnamed-generic
    title: An unnamed generic static extension injects a factory whose type argument is inferred
    rules: [static-extension-injects]
    source: |
      static extension<T> on Set<T> {
        factory Set.both(T a, T b) {
          print('set of $T');
          return {a, b};
        }
      }

      void main() => print(Set.both(1, 2.5));
    expect:
      stdout: |
        set of num
        {1, 2.5}
    desugared: |
      Set<T> both<T>(T a, T b) {
        print('set of $T');
        return {a, b};
      }

      void main() => print(both(1, 2.5));

  - id: declared-constant-constructor
    title: A static extension injects a constant constructor, which a shorthand finds
    rules: [static-extension-injects]
    needs: [dot-shorthands]
    source: |
      class Ratio {
        final int over, under;
        const Ratio(this.over, this.under);
      }

      static extension Percent on Ratio {
        const Ratio.percent(int over) : this(over, 100);
      }

      void main() {
        const Ratio tip = .percent(15);
        print(identical(tip, const Ratio(15, 100)));
      }
    expect:
      stdout: |
        true
    desugared: |
      class Ratio {
        final int over, under;
        const Ratio(this.over, this.under);
        const Ratio.percent(int over) : this(over, 100);
      }

      void main() {
        const Ratio tip = Ratio.percent(15);
        print(identical(tip, const Ratio(15, 100)));
      }

  - id: declared-own-member-wins
    title: A class's own static hides a static extension's
    rules: [static-extension-injects]
    source: |
      class Build {
        static const mode = 'release';
      }

      static extension Debug on Build {
        static const mode = 'debug';
      }

      void main() => print([Build.mode, Debug.mode]);
    expect:
      stdout: |
        [release, debug]
    desugared: |
      class Build {
        static const mode = 'release';
      }

      extension Debug on Build {
        static const mode = 'debug';
      }

      void main() => print([Build.mode, Debug.mode]);

  - id: declared-conflict
    title: Two static extensions that inject one name conflict
    rules: [static-extension-injects]
    source: |
      static extension Rough on double {
        static const tau = 6.3;
      }

      static extension Fine on double {
        static const tau = 6.283;
      }

      void main() {
        print(double.tau);
      }
    expect:
      diagnostics:
        - at: double.tau
          kind: ambiguous-extension

  - id: declared-and-hidden
    title: A static extension is imported and hidden by its name
    rules: [static-extension-injects]
    source: |
      import 'answers.dart' hide No;

      void main() {
        print(bool.yes);
        print(bool.no);
      }
    files:
      answers.dart: |
        static extension Yes on bool {
          static const yes = true;
        }

        static extension No on bool {
          static const no = false;
        }
    expect:
      diagnostics:
        - at: bool.no
          kind: undefined-member

  - id: plain-extension-is-no-rival
    title: A plain extension's static does not compete with a static extension's
    rules: [plain-extension-injects-nothing]
    source: |
      class Map2D {}

      extension Plain on Map2D {
        static const north = 'plain';
      }

      static extension Injecting on Map2D {
        static const north = 'static';
      }

      void main() => print([Map2D.north, Plain.north]);
    expect:
      stdout: |
        [static, plain]
    desugared: |
      class Map2D {}

      extension Plain on Map2D {
        static const north = 'plain';
      }

      extension Injecting on Map2D {
        static const north = 'static';
      }

      void main() => print([Injecting.north, Plain.north]);

  - id: instance-member-in-static-extension
    title: A static extension cannot declare an instance member
    rules: [no-instance-members]
    source: |
      class Lamp {}

      static extension Switches on Lamp {
        static int get count => 2;
        bool get isOn => true;
      }

      void main() {}
    expect:
      diagnostics:
        - at: bool get isOn
          kind: syntax

  - id: static-extension-on-function-type
    title: A static extension cannot be on a function type
    rules: [needs-on-declaration]
    source: |
      typedef Callback = void Function();

      static extension Callbacks on Callback {
        static void nothing() {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: Callbacks on Callback
          kind: invalid-type

  - id: static-extension-on-nullable-type
    title: A static extension cannot be on a nullable type
    rules: [needs-on-declaration]
    source: |
      static extension Blank on String? {
        static const blank = '';
      }

      void main() {}
    expect:
      diagnostics:
        - at: on String?
          kind: invalid-type

  - id: raw-on-type-with-statics
    title: A static extension on a raw generic class may declare statics
    rules: [raw-on-type-has-no-constructors, needs-on-declaration]
    source: |
      static extension Zipping on Map {
        static Map<K, int> indexed<K>(List<K> keys) =>
            {for (var i = 0; i < keys.length; i++) keys[i]: i};
      }

      void main() => print(Map.indexed(['a', 'b']));
    expect:
      stdout: |
        {a: 0, b: 1}
    desugared: |
      extension Zipping on Map {
        static Map<K, int> indexed<K>(List<K> keys) =>
            {for (var i = 0; i < keys.length; i++) keys[i]: i};
      }

      void main() => print(Zipping.indexed(['a', 'b']));

  - id: raw-on-type-with-constructor
    title: A static extension on a raw generic class cannot declare a constructor
    rules: [raw-on-type-has-no-constructors]
    source: |
      static extension Nothing on List {
        factory List.nothing() => [];
      }

      void main() {}
    expect:
      diagnostics:
        - at: "on List {\n  factory List.nothing()"
          kind: invalid-constructor

  - id: type-arguments-pick-constructor
    title: Written type arguments pick one of two constructors of the same name
    rules: [type-arguments-select]
    source: |
      class Array<T> {
        final List<T> cells;
        Array.of(this.cells);
      }

      static extension Ints on Array<int> {
        factory Array(int length) => Array.of(List.filled(length, 0));
      }

      static extension Flags on Array<bool> {
        factory Array(int length) => Array.of(List.filled(length, false));
      }

      void main() => print([Array<int>(2).cells, Array<bool>(1).cells]);
    expect:
      stdout: |
        [[0, 0], [false]]
    desugared: |
      class Array<T> {
        final List<T> cells;
        Array.of(this.cells);
      }

      extension Ints on Array<int> {
        static Array<int> create(int length) => Array.of(List.filled(length, 0));
      }

      extension Flags on Array<bool> {
        static Array<bool> create(int length) => Array.of(List.filled(length, false));
      }

      void main() => print([Ints.create(2).cells, Flags.create(1).cells]);

  - id: arguments-do-not-pick-constructor
    title: Without type arguments two constructors conflict, whatever the arguments
    rules: [type-arguments-select]
    source: |
      class Slot<T> {}

      static extension Ints on Slot<int> {
        Slot.holding(int value) : this();
      }

      static extension Strings on Slot<String> {
        Slot.holding(String value) : this();
      }

      void main() {
        print(Slot.holding(1));
      }
    expect:
      diagnostics:
        - at: Slot.holding(1)
          kind: ambiguous-extension

  - id: type-arguments-leave-two
    title: Two constructors that both fit the type arguments conflict, though one is more specific
    rules: [type-arguments-select]
    source: |
      class Stack<T> {}

      static extension Any<T> on Stack<T> {
        Stack.empty() : this();
      }

      static extension Ints on Stack<int> {
        Stack.empty() : this();
      }

      void main() {
        print(Stack<String>.empty());
        print(Stack<int>.empty());
      }
    expect:
      diagnostics:
        - at: Stack<int>.empty()
          kind: ambiguous-extension

  - id: no-constructor-fits
    title: "A static extension's constructor is an error with type arguments that no candidate fits"
    rules: [type-arguments-select, constructor-type-arguments]
    source: |
      static extension Zeros on List<int> {
        factory List.blank() => [0];
      }

      static extension Spaces on List<String> {
        factory List.blank() => [' '];
      }

      void main() {
        List<int>.blank();
        List<bool>.blank();
      }
    expect:
      diagnostics:
        - at: List<bool>.blank()
          kind: [bound-violation, type-mismatch, undefined-member]

  - id: static-extension-generative-must-redirect
    title: "A static extension's generative constructor has to redirect too"
    rules: [static-extension-injects, redirecting-constructors]
    source: |
      class Flag {
        Flag(bool raised);
      }

      static extension Flags on Flag {
        Flag.raised() : this(true);
        Flag.lowered();
      }

      void main() {}
    expect:
      diagnostics:
        - at: Flag.lowered();
          kind: [invalid-constructor, syntax]

  - id: declared-needs-exact-arguments
    title: A static extension's constructor needs type arguments that make its on-type exactly the written type
    rules: [type-arguments-select]
    source: |
      static extension Twins<T> on Map<T, T> {
        factory Map.fixing(T value) => {value: value};
      }

      void main() {
        Map<int, int>.fixing(1);
        Map<int, num>.fixing(1);
        Map.fixing<int>(1);
      }
    expect:
      diagnostics:
        - at: Map<int, num>.fixing
          kind: [bound-violation, type-mismatch]
        - at: Map.fixing<int>(1)
          kind: type-arguments

  - id: context-picks-constructor
    title: The context type picks one of two static extensions' constructors
    rules: [type-arguments-select]
    source: |
      static extension Numbers on List<int> {
        factory List.sample() => [1];
      }

      static extension Words on List<String> {
        factory List.sample() => ['one'];
      }

      void main() {
        List<int> numbers = List.sample();
        Iterable<String> words = List.sample();
        print([numbers, words]);
      }
    expect:
      stdout: |
        [[1], [one]]
    desugared: |
      List<int> sampleNumbers() => [1];
      List<String> sampleWords() => ['one'];

      void main() {
        List<int> numbers = sampleNumbers();
        Iterable<String> words = sampleWords();
        print([numbers, words]);
      }
