# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: own-static-wins
    title: A class's own static hides an injected one, which its extension's name still reaches
    rules: [own-member-wins, explicit-resolution]
    source: |
      class Theme {
        static String get primary => 'class';
      }

      extension Custom on Theme {
        static String get primary => 'extension';
        static String get secondary => 'extension';
      }

      void main() => print([Theme.primary, Theme.secondary, Custom.primary]);
    expect:
      stdout: |
        [class, extension, extension]
    desugared: |
      class Theme {
        static String get primary => 'class';
      }

      extension Custom on Theme {
        static String get primary => 'extension';
        static String get secondary => 'extension';
      }

      void main() => print([Theme.primary, Custom.secondary, Custom.primary]);

  - id: own-constructor-hides-static
    title: A class's constructor hides an injected static method of its name
    rules: [own-member-wins]
    source: |
      class Id {
        final String origin;
        Id.fresh() : origin = 'constructor';
        Id.from(this.origin);
      }

      extension Minting on Id {
        static Id fresh() => Id.from('static');
        static Id spare() => fresh();
      }

      void main() => print([Id.fresh().origin, Id.spare().origin]);
    expect:
      stdout: |
        [constructor, static]
    desugared: |
      class Id {
        final String origin;
        Id.fresh() : origin = 'constructor';
        Id.from(this.origin);
      }

      extension Minting on Id {
        static Id fresh() => Id.from('static');
        static Id spare() => fresh();
      }

      void main() => print([Id.fresh().origin, Minting.spare().origin]);

  - id: own-static-hides-constructor
    title: A class's static method hides an injected constructor of its name
    rules: [own-member-wins, explicit-resolution]
    source: |
      class Port {
        final int number;
        Port(this.number);
        static Port web() => Port(80);
      }

      extension Secure on Port {
        Port.web() : this(443);
      }

      void main() => print([Port.web().number, Secure.web().number]);
    expect:
      stdout: |
        [80, 443]
    desugared: |
      class Port {
        final int number;
        Port(this.number);
        static Port web() => Port(80);
      }

      extension Secure on Port {
        static Port web() => Port(443);
      }

      void main() => print([Port.web().number, Secure.web().number]);

  - id: own-getter-hides-setter
    title: A class's static getter hides an injected setter
    rules: [own-member-wins]
    source: |
      class Volume {
        static int get level => 5;
      }

      extension Knobs on Volume {
        static set level(int value) {}
        static set balance(int value) {}
      }

      void main() {
        Volume.balance = 0;
        Volume.level = 11;
      }
    expect:
      diagnostics:
        - at: Volume.level = 11
          kind: [undefined-member, not-assignable]

  - id: own-setter-hides-getter
    title: A class's static setter hides an injected getter
    rules: [own-member-wins]
    source: |
      class Vault {
        static set code(int value) {}
      }

      extension Peek on Vault {
        static int get code => 1234;
        static bool get locked => true;
      }

      void main() {
        print(Vault.locked);
        print(Vault.code);
      }
    expect:
      diagnostics:
        - at: Vault.code
          kind: undefined-member

  - id: default-constructor-wins
    title: A class's default constructor hides an injected unnamed one
    rules: [own-member-wins, explicit-resolution]
    source: |
      class Counter {
        int value = 0;
      }

      extension Primed on Counter {
        factory Counter() => Counter()..value = 10;
      }

      void main() => print([Counter().value, Primed.new().value]);
    expect:
      stdout: |
        [0, 10]
    desugared: |
      class Counter {
        int value = 0;
      }

      extension Primed on Counter {
        static Counter create() => Counter()..value = 10;
      }

      void main() => print([Counter().value, Primed.create().value]);

  - id: enum-values-wins
    title: An enum's implicit `values` hides an injected one
    rules: [own-member-wins]
    source: |
      enum Coin { heads, tails }

      extension Rigged on Coin {
        static const values = [Coin.heads];
        static int get sides => values.length;
      }

      void main() => print([Coin.values.length, Coin.sides]);
    expect:
      stdout: |
        [2, 1]
    desugared: |
      enum Coin { heads, tails }

      extension Rigged on Coin {
        static const values = [Coin.heads];
        static int get sides => values.length;
      }

      void main() => print([Coin.values.length, Rigged.sides]);

  - id: superclass-static-hides-nothing
    title: A superclass's static does not hide one injected into the subclass
    rules: [own-member-wins]
    source: |
      class Shape {
        static String get label => 'shape';
      }

      class Circle extends Shape {}

      extension Naming on Circle {
        static String get label => 'circle';
      }

      void main() => print(Circle.label);
    expect:
      stdout: |
        circle
    desugared: |
      class Shape {
        static String get label => 'shape';
      }

      class Circle extends Shape {}

      extension Naming on Circle {
        static String get label => 'circle';
      }

      void main() => print(Naming.label);

  - id: two-statics
    title: Two injected methods of one name conflict, though only one fits the arguments
    rules: [two-candidates]
    source: |
      class Color {}

      extension FromText on Color {
        static Color parse(String text) => Color();
      }

      extension FromNumber on Color {
        static Color parse(int red, int green, int blue) => Color();
      }

      void main() {
        Color.parse('red');
      }
    expect:
      diagnostics:
        - at: Color.parse('red')
          kind: ambiguous-extension

  - id: conflict-settled-by-name
    title: A conflict costs nothing until its name is used, and the extension's name settles it
    rules: [two-candidates, explicit-resolution]
    source: |
      class Unit {}

      extension Metric on Unit {
        static const length = 'metre';
        static const mass = 'gram';
      }

      extension Imperial on Unit {
        static const length = 'foot';
      }

      void main() => print([Metric.length, Imperial.length, Unit.mass]);
    expect:
      stdout: |
        [metre, foot, gram]
    desugared: |
      class Unit {}

      extension Metric on Unit {
        static const length = 'metre';
        static const mass = 'gram';
      }

      extension Imperial on Unit {
        static const length = 'foot';
      }

      void main() => print([Metric.length, Imperial.length, Metric.mass]);

  - id: constructor-conflict-settled-by-name
    title: The extension's name chooses between two constructors of one name
    rules: [explicit-resolution, two-candidates]
    source: |
      class Date {
        final int month, day;
        Date(this.month, this.day);
      }

      extension American on Date {
        Date.written(int first, int second) : this(first, second);
      }

      extension European on Date {
        Date.written(int first, int second) : this(second, first);
      }

      void main() => print([American.written(3, 4).month, European.written(3, 4).month]);
    expect:
      stdout: |
        [3, 4]
    desugared: |
      class Date {
        final int month, day;
        Date(this.month, this.day);
      }

      extension American on Date {
        static Date written(int first, int second) => Date(first, second);
      }

      extension European on Date {
        static Date written(int first, int second) => Date(second, first);
      }

      void main() => print([American.written(3, 4).month, European.written(3, 4).month]);

  - id: specific-on-type-does-not-win
    title: A more specific on-type does not settle a conflict of statics
    rules: [two-candidates]
    source: |
      extension Any<T> on List<T> {
        static int get limit => 100;
      }

      extension Ints on List<int> {
        static int get limit => 10;
      }

      void main() {
        print(List.limit);
      }
    expect:
      diagnostics:
        - at: List.limit
          kind: ambiguous-extension

  - id: static-against-constructor
    title: An injected static and an injected constructor of one name conflict
    rules: [two-candidates]
    source: |
      class Path {}

      extension AsMethod on Path {
        static Path root() => Path();
      }

      extension AsFactory on Path {
        factory Path.root() => Path();
      }

      void main() {
        print(Path.root());
      }
    expect:
      diagnostics:
        - at: print(Path.root())
          kind: ambiguous-extension

  - id: type-arguments-do-not-select
    title: Two injected constructors conflict even when the type arguments fit only one
    rules: [two-candidates]
    source: |
      class Buffer<T> {
        Buffer.of(T fill);
      }

      extension Ints on Buffer<int> {
        Buffer.blank() : this.of(0);
      }

      extension Strings on Buffer<String> {
        Buffer.blank() : this.of('');
      }

      void main() {
        Buffer<int>.blank();
      }
    expect:
      diagnostics:
        - at: Buffer<int>.blank()
          kind: ambiguous-extension

  - id: getter-and-setter-from-two-extensions
    title: A getter and a setter from different extensions do not conflict
    rules: [two-candidates]
    source: |
      class Dial {}

      extension Reader on Dial {
        static int get position => 3;
      }

      extension Writer on Dial {
        static set position(int value) => print('set to $value');
      }

      void main() {
        Dial.position = Dial.position + 1;
      }
    expect:
      stdout: |
        set to 4
    desugared: |
      class Dial {}

      extension Reader on Dial {
        static int get position => 3;
      }

      extension Writer on Dial {
        static set position(int value) => print('set to $value');
      }

      void main() {
        Writer.position = Reader.position + 1;
      }

  - id: own-member-ends-conflict
    title: A class's own static leaves nothing for two extensions to conflict over
    rules: [own-member-wins, two-candidates]
    source: |
      class Site {
        static const home = 'class';
      }

      extension A on Site {
        static const home = 'A';
      }

      extension B on Site {
        static const home = 'B';
        static const about = 'about $home';
      }

      void main() => print([Site.home, Site.about]);
    expect:
      stdout: |
        [class, about B]
    desugared: |
      class Site {
        static const home = 'class';
      }

      extension A on Site {
        static const home = 'A';
      }

      extension B on Site {
        static const home = 'B';
        static const about = 'about $home';
      }

      void main() => print([Site.home, B.about]);

  - id: constructor-hides-injected-setter
    title: "A class's constructor hides an injected setter of its name"
    rules: [own-member-wins]
    source: |
      class Theme {
        Theme.dark();
      }

      extension Switches on Theme {
        static set dark(bool value) {}
        static set light(bool value) {}
      }

      void main() {
        Theme.light = true;
        Theme.dark = true;
      }
    expect:
      diagnostics:
        - at: Theme.dark = true
          kind: [undefined-member, not-assignable]
