# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-exports]
cases:
  - id: exported-member-is-the-same
    title: An exported static is the same member, for reads, writes, calls and constants
    rules: [exported-members]
    source: |
      class Counter {
        static int count = 0;
        static const step = 5;
        static List<T> pair<T>(T item) => [item, item];
      }
      class Facade { static export Counter; }
      void main() {
        Facade.count = 1;
        Facade.count += Facade.step;
        print(Facade.pair<int>(Counter.count));
        const tearOff = Facade.pair;
        print(identical(tearOff, Counter.pair));
      }
    expect:
      stdout: |
        [6, 6]
        true
    desugared: |
      class Counter {
        static int count = 0;
        static const step = 5;
        static List<T> pair<T>(T item) => [item, item];
      }
      class Facade {  }
      void main() {
        Counter.count = 1;
        Counter.count += Counter.step;
        print(Counter.pair<int>(Counter.count));
        const tearOff = Counter.pair;
        print(identical(tearOff, Counter.pair));
      }

  - id: own-static-hides-export
    title: A static of the class hides the exported ones with its base name
    rules: [export-precedence]
    source: |
      class Source { static int level = 1, depth = 1; }
      class Facade {
        static export Source;
        static int get level => 2;
      }
      void main() {
        Facade.depth = 3;
        Facade.level = 3;
      }
    expect:
      diagnostics:
        - at: Facade.level = 3
          kind: undefined-member

  - id: show-and-hide
    title: show and hide choose what an export forwards
    rules: [export-combinators]
    source: |
      class Sizes { static const small = 1, large = 2; }
      class Weights { static const light = 1, heavy = 2; }
      class Facade {
        static export Sizes show small;
        static export Weights hide heavy;
      }
      void main() {
        print(Facade.small + Facade.light);
        print(Facade.large);
        print(Facade.heavy);
      }
    expect:
      diagnostics:
        - at: Facade.large
          kind: undefined-member
        - at: Facade.heavy
          kind: undefined-member

  - id: exports-clash
    title: Two exports may not forward different members under one name
    rules: [export-clash]
    source: |
      class Plain { static const center = 'plain'; }
      class Mirrored { static const center = 'mirrored'; }
      class Facade {
        static export Plain;
        static export Mirrored;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static export Mirrored
          kind: name-clash

  - id: clash-settled
    title: hide, or a member of the class, settles a clash of exports
    rules: [export-clash, export-combinators, export-precedence]
    source: |
      class Plain { static const center = 'plain', edge = 'plain'; }
      class Mirrored { static const center = 'mirrored', edge = 'mirrored'; }
      class Facade {
        static export Plain hide center;
        static export Mirrored;
        static const edge = 'own';
      }
      void main() => print([Facade.center, Facade.edge]);
    expect:
      stdout: |
        [mirrored, own]
    desugared: |
      class Plain { static const center = 'plain', edge = 'plain'; }
      class Mirrored { static const center = 'mirrored', edge = 'mirrored'; }
      class Facade {
        static const edge = 'own';
      }
      void main() => print([Mirrored.center, Facade.edge]);

  - id: exports-chain
    title: Exports pass on what they get, through a cycle and by two routes
    rules: [exports-transitive, export-clash]
    source: |
      class First { static export Second; static export Third; static const one = 1; }
      class Second { static export Third; static const two = 2; }
      mixin Third { static export First; static const three = 3; }
      void main() => print([Second.one, Third.two, First.three]);
    expect:
      stdout: |
        [1, 2, 3]
    desugared: |
      class First { static const one = 1; }
      class Second { static const two = 2; }
      mixin Third { static const three = 3; }
      void main() => print([First.one, Second.two, Third.three]);

  - id: export-resolved-where-written
    title: A user of an export need not be able to name its target
    rules: [export-target]
    source: |
      import 'theme.dart';
      void main() => print(Theme.dark.name);
    files:
      theme.dart: |
        import 'palette.dart' as palette;
        class Theme { static export palette.Tone; }
      palette.dart: |
        enum Tone { light, dark }
    expect:
      stdout: |
        dark
    desugared:
      source: |
        import 'theme.dart';
        import 'palette.dart';
        void main() => print(Tone.dark.name);
      files:
        theme.dart: |
          class Theme {  }
        palette.dart: |
          enum Tone { light, dark }

  - id: export-keeps-privacy
    title: An export forwards no private member to another library
    rules: [exported-members]
    source: |
      import 'vault.dart';
      class Facade { static export Vault; }
      void main() {
        print(Facade.open);
        print(Facade._secret);
      }
    files:
      vault.dart: |
        class Vault { static const open = 1, _secret = 2; }
    expect:
      diagnostics:
        - at: Facade._secret
          kind: undefined-member

  - id: export-is-not-an-import
    title: An export adds nothing to the scope of the body, nor to a subclass
    rules: [export-not-in-scope]
    source: |
      class Sizes { static const small = 1; }
      class Facade {
        static export Sizes;
        static int qualified() => Facade.small;
        static int bare() => small;
      }
      class Below extends Facade {}
      void main() => print(Below.small);
    expect:
      diagnostics:
        - at: bare() => small
          kind: undefined-name
        - at: Below.small
          kind: undefined-member

  - id: export-of-no-namespace
    title: The target of an export has to have static members
    rules: [export-target]
    source: |
      typedef Callback = void Function();
      typedef Count = int;
      class Facade<T> {
        static export Count;
        static export Callback;
        static export T;
        static export Missing;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static export Callback
          kind: invalid-type
        - at: static export T
          kind: invalid-type
        - at: static export Missing
          kind: undefined-name

  - id: export-of-deferred
    title: An export cannot reach into a deferred library, which may not be loaded
    rules: [export-target]
    source: |
      import 'sizes.dart' as now;
      import 'sizes.dart' deferred as later;
      class Eager { static export now.Sizes; }
      class Lazy { static export later.Sizes; }
      void main() {}
    files:
      sizes.dart: |
        class Sizes { static const small = 1; }
    expect:
      diagnostics:
        - at: static export later.Sizes
          kind: invalid-type

  - id: export-with-type-arguments
    title: The target of an export has no type arguments
    rules: [export-target]
    source: |
      class Good { static export List; }
      void main() {}
      class Bad { static export List<int>; }
    expect:
      diagnostics:
        - at: static export List<int>
          kind: syntax

  - id: extension-export-stays-there
    title: Without static extensions an extension's export is reached only by its name
    rules: [export-in-extension]
    source: |
      class Sizes { static const small = 1; }
      class Box {}
      extension Boxes on Box { static export Sizes; }
      void main() {
        print(Boxes.small);
        print(Box.small);
      }
    expect:
      diagnostics:
        - at: Box.small
          kind: undefined-member

  - id: export-implements-nothing
    title: An exported member does not implement an abstract static
    rules: [export-not-in-scope]
    needs: [virtual-statics]
    source: |
      abstract class Unit { abstract static String get symbol; }
      class Symbols { static String get symbol => 'g'; }
      class Gram implements Unit { static export Symbols; }
      void main() {}
    expect:
      diagnostics:
        - at: class Gram
          kind: missing-implementation

  - id: member-named-export
    title: A static member may still be named export
    rules: [export-target]
    control: The word is special only before a name.
    source: |
      class Report {
        static export() => 'exported';
      }
      void main() => print(Report.export());
    expect:
      stdout: |
        exported
    desugared: |
      class Report {
        static export() => 'exported';
      }
      void main() => print(Report.export());
