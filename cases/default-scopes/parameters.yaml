# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: optional-parameters-and-defaults
    title: A clause precedes a default value and applies to it
    rules: [any-parameter, default-value, clause-syntax]
    source: |
      class Volume {
        static const low = 2, high = 9;
      }
      void ring([int volume in Volume = .low]) => print(volume);
      void alarm({int volume in Volume = .high}) => print(volume);
      void main() {
        ring();
        ring(.high);
        alarm();
        alarm(volume: .low);
      }
    expect:
      stdout: |
        2
        9
        9
        2
    desugared: |
      class Volume {
        static const low = 2, high = 9;
      }
      void ring([int volume = Volume.low]) => print(volume);
      void alarm({int volume = Volume.high}) => print(volume);
      void main() {
        ring();
        ring(Volume.high);
        alarm();
        alarm(volume: Volume.low);
      }

  - id: default-value-ignores-context
    title: A default value is not looked up in the type of a parameter that has a clause
    rules: [default-value, only-the-scope]
    source: |
      class Limits {}
      void clip([double limit in Limits = .infinity]) {}
      void main() {}
    expect:
      diagnostics:
        - at: '.infinity'
          kind: undefined-member

  - id: initializing-formal
    title: A this. parameter's clause serves constructor calls, redirections and super calls
    rules: [any-parameter]
    source: |
      class Glyphs {
        static const star = '*', dash = '-', plus = '+';
      }
      class Icon {
        final String glyph;
        Icon(this.glyph in Glyphs);
        Icon.rule() : this(.dash);
      }
      class AddIcon extends Icon {
        AddIcon() : super(.plus);
      }
      void main() => print([Icon(.star).glyph, Icon.rule().glyph, AddIcon().glyph]);
    expect:
      stdout: |
        [*, -, +]
    desugared: |
      class Glyphs {
        static const star = '*', dash = '-', plus = '+';
      }
      class Icon {
        final String glyph;
        Icon(this.glyph);
        Icon.rule() : this(Glyphs.dash);
      }
      class AddIcon extends Icon {
        AddIcon() : super(Glyphs.plus);
      }
      void main() => print([Icon(Glyphs.star).glyph, Icon.rule().glyph, AddIcon().glyph]);

  - id: super-parameter
    title: A super parameter may name a scope of its own
    rules: [any-parameter]
    source: |
      class Plain {
        static const mark = '*';
      }
      class Fancy {
        static const mark = '#';
      }
      class Icon {
        final String glyph;
        Icon({required this.glyph in Plain});
      }
      class FancyIcon extends Icon {
        FancyIcon({required super.glyph in Fancy});
      }
      void main() => print([Icon(glyph: .mark).glyph, FancyIcon(glyph: .mark).glyph]);
    expect:
      stdout: |
        [*, #]
    desugared: |
      class Plain {
        static const mark = '*';
      }
      class Fancy {
        static const mark = '#';
      }
      class Icon {
        final String glyph;
        Icon({required this.glyph});
      }
      class FancyIcon extends Icon {
        FancyIcon({required super.glyph});
      }
      void main() => print([Icon(glyph: Plain.mark).glyph, FancyIcon(glyph: Fancy.mark).glyph]);

  - id: function-typed-parameter
    title: A clause lets a callback be a tear-off from the scope
    rules: [any-parameter, clause-syntax]
    source: |
      class Steps {
        static int twice(int n) => n * 2;
      }
      void run(int step(int n) in Steps) => print(step(21));
      void main() => run(.twice);
    expect:
      stdout: |
        42
    desugared: |
      class Steps {
        static int twice(int n) => n * 2;
      }
      void run(int step(int n)) => print(step(21));
      void main() => run(Steps.twice);

  - id: local-function-and-methods
    title: Local functions, static methods, extension methods and call methods take clauses
    rules: [any-parameter]
    source: |
      class Words {
        static const first = 'local', second = 'static', third = 'extension', fourth = 'call';
      }
      class Speaker {
        static void announce(String word in Words) => print(word);
        void call(String word in Words) => print(word);
      }
      extension on Speaker {
        void whisper(String word in Words) => print(word);
      }
      void main() {
        void say(String word in Words) => print(word);
        say(.first);
        Speaker.announce(.second);
        Speaker().whisper(.third);
        Speaker()(.fourth);
      }
    expect:
      stdout: |
        local
        static
        extension
        call
    desugared: |
      class Words {
        static const first = 'local', second = 'static', third = 'extension', fourth = 'call';
      }
      class Speaker {
        static void announce(String word) => print(word);
        void call(String word) => print(word);
      }
      extension on Speaker {
        void whisper(String word) => print(word);
      }
      void main() {
        void say(String word) => print(word);
        say(Words.first);
        Speaker.announce(Words.second);
        Speaker().whisper(Words.third);
        Speaker()(Words.fourth);
      }

  - id: enum-constructor
    title: The arguments of an enum value use its constructor's clause
    rules: [any-parameter]
    source: |
      class Cents {
        static const dime = 10;
      }
      enum Coin {
        silver(.dime);
        final int worth;
        const Coin(this.worth in Cents);
      }
      void main() => print(Coin.silver.worth);
    expect:
      stdout: |
        10
    desugared: |
      class Cents {
        static const dime = 10;
      }
      enum Coin {
        silver(Cents.dime);
        final int worth;
        const Coin(this.worth);
      }
      void main() => print(Coin.silver.worth);

  - id: operators
    title: An operand, an index and a compound assignment use the operator's clause
    rules: [operators-and-setters]
    source: |
      class Steps {
        static const unit = 10;
      }
      class Cells {
        static const unit = 1;
      }
      class Ruler {
        final int start;
        Ruler(this.start);
        Ruler operator +(int step in Steps) => Ruler(start + step);
        int operator [](int cell in Cells) => start + cell;
      }
      void main() {
        var ruler = Ruler(0) + .unit;
        ruler += .unit;
        print(ruler[.unit]);
      }
    expect:
      stdout: |
        21
    desugared: |
      class Steps {
        static const unit = 10;
      }
      class Cells {
        static const unit = 1;
      }
      class Ruler {
        final int start;
        Ruler(this.start);
        Ruler operator +(int step) => Ruler(start + step);
        int operator [](int cell) => start + cell;
      }
      void main() {
        var ruler = Ruler(0) + Steps.unit;
        ruler += Steps.unit;
        print(ruler[Cells.unit]);
      }

  - id: setter
    title: An assigned value uses the setter's clause
    rules: [operators-and-setters]
    source: |
      class Volume {
        static const high = 9;
      }
      class Radio {
        set volume(int level in Volume) => print('set to $level');
      }
      void main() {
        Radio().volume = .high;
      }
    expect:
      stdout: |
        set to 9
    desugared: |
      class Volume {
        static const high = 9;
      }
      class Radio {
        set volume(int level) => print('set to $level');
      }
      void main() {
        Radio().volume = Volume.high;
      }

  - id: equality-operator
    title: A clause on == wins over the type of the left operand
    rules: [operators-and-setters]
    source: |
      class Names {
        static const admin = 'root';
      }
      class User {
        static const admin = 'administrator';
        final String name;
        User(this.name);
        bool operator ==(Object other in Names) => other == name;
      }
      void main() => print([User('root') == .admin, User('administrator') == .admin]);
    expect:
      stdout: |
        [true, false]
    desugared: |
      class Names {
        static const admin = 'root';
      }
      class User {
        static const admin = 'administrator';
        final String name;
        User(this.name);
        bool operator ==(Object other) => other == name;
      }
      void main() => print([User('root') == Names.admin, User('administrator') == Names.admin]);

  - id: other-values-are-accepted
    title: A clause limits neither the arguments nor the function's type
    rules: [no-constraint]
    source: |
      class Ports {
        static const web = 80;
      }
      void listen(int port in Ports) => print(port);
      void main() {
        listen(8080);
        void Function(int) plain = listen;
        plain(22);
        print(listen.runtimeType == ((int port) => print(port)).runtimeType);
      }
    expect:
      stdout: |
        8080
        22
        true
    desugared: |
      class Ports {
        static const web = 80;
      }
      void listen(int port) => print(port);
      void main() {
        listen(8080);
        void Function(int) plain = listen;
        plain(22);
        print(listen.runtimeType == ((int port) => print(port)).runtimeType);
      }

  - id: member-has-to-fit-parameter
    title: A member of the scope still has to fit the parameter's type
    rules: [parameter-clause]
    source: |
      class Ports {
        static const web = 80;
        static const label = 'ports';
      }
      void listen(int port in Ports) {}
      void main() {
        listen(.web);
        listen(.label);
      }
    expect:
      diagnostics:
        - at: listen(.label)
          kind: type-mismatch

  - id: clause-belongs-to-one-parameter
    title: A clause does not serve the parameter next to it
    rules: [parameter-clause, context-fallback]
    source: |
      class Ports {
        static const web = 80;
      }
      void forward(int from in Ports, int to) {}
      void main() {
        forward(.web, 8080);
        forward(8080, .web);
      }
    expect:
      diagnostics:
        - at: forward(8080, .web)
          kind: undefined-member

  - id: clause-after-default-value
    title: A clause cannot follow the default value
    rules: [clause-syntax]
    source: |
      class Volume {}
      void main() {}
      void ring([int volume in Volume = 1]) {}
      void alarm([int volume = 2 in Volume]) {}
    expect:
      diagnostics:
        - at: = 2 in Volume
          kind: syntax

  - id: clause-with-type-arguments
    title: A scope cannot have type arguments
    rules: [clause-syntax]
    source: |
      void main() {}
      void plain(Iterable<int> numbers in List) {}
      void typed(Iterable<int> numbers in List<int>) {}
    expect:
      diagnostics:
        - at: in List<int>
          kind: syntax

  - id: clause-in-function-type
    title: A parameter of a Function type cannot have a clause
    rules: [clause-syntax]
    source: |
      class Ports {}
      void main() {}
      void listen(int port in Ports) {}
      typedef Listener = void Function(int port in Ports);
    expect:
      diagnostics:
        - at: Function(int port in Ports)
          kind: syntax
