# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: subclass-reuses-names-in-every-form
    title: A subclass may reuse its superclass's static names for a field, a getter, a setter and a method
    rules: [statics-not-inherited]
    bugs: [dart-lang/sdk#31351, dart-lang/sdk#34331]
    source: |
      class Defaults {
        static int width = 1;
        static int get height => 2;
        static int depth() => 3;
        static set scale(int value) {}
      }
      class Box extends Defaults {
        int width = 10;
        set height(int value) => print('height $value');
        int get depth => 30;
        int scale() => 40;
      }
      void main() {
        var box = Box()..height = Defaults.height;
        print([box.width, box.depth, box.scale(), Defaults.width, Defaults.depth()]);
      }
    expect:
      stdout: |
        height 2
        [10, 30, 40, 1, 3]

  - id: mixin-statics-are-not-applied
    title: The static members of mixins, private ones too, collide with nothing where they are applied
    rules: [statics-not-inherited]
    bugs: [dart-lang/sdk#29751]
    source: |
      import 'mixins.dart';
      class Base { String label() => 'instance'; }
      class Both extends Base with Left, Right {}
      void main() => print([Both().label(), Left.label(), Right.label]);
    files:
      mixins.dart: |
        mixin Left {
          static const _side = 'left';
          static String label() => _side;
        }
        mixin Right {
          static const _side = 'right';
          static String get label => _side;
        }
    expect:
      stdout: |
        [instance, left, right]

  - id: static-not-in-subclass-static-code
    title: A subclass's static code does not see its superclass's static members by bare names
    rules: [statics-not-inherited]
    bugs: [dart-lang/sdk#27221, dart-lang/sdk#28563]
    source: |
      class Registry {
        static final entries = <String>[];
        static void clear() {}
      }
      class Plugins extends Registry {
        static bool has(String name) => entries.contains(name);
        static void reset() => clear();
      }
      void main() {}
    expect:
      diagnostics:
        - at: entries.contains(name)
          kind: [undefined-name, undefined-member]
        - at: => clear()
          kind: [undefined-name, undefined-member]

  - id: static-not-reached-by-super
    title: super does not reach a static member in any form
    rules: [statics-not-inherited, separate-access]
    source: |
      class Counter {
        static int count = 0;
        static void bump() {}
      }
      class Child extends Counter {
        void use() {
          super.bump();
          print(super.count);
          super.count = 1;
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: super.bump()
          kind: undefined-member
        - at: print(super.count)
          kind: undefined-member
        - at: super.count = 1
          kind: undefined-member

  - id: top-level-beats-superclass-static
    title: In a subclass, a bare name passes over the superclass's static member to a top-level one
    rules: [statics-not-inherited]
    source: |
      String origin() => 'top level';
      class Parent { static String origin() => 'static'; }
      class Child extends Parent { String ask() => origin(); }
      void main() => print(Child().ask());
    expect:
      stdout: |
        top level

  - id: static-not-through-mixin-application
    title: A class does not get the static members of its mixins or interfaces
    rules: [statics-not-inherited]
    source: |
      mixin Tagged { static String tag = ''; }
      class Sized { static int size() => 0; }
      class Item with Tagged implements Sized {}
      class Alias = Sized with Tagged;
      void main() {
        Item.tag = 'a';
        Item.size();
        Alias.size;
      }
    expect:
      diagnostics:
        - at: Item.tag = 'a'
          kind: undefined-member
        - at: Item.size()
          kind: undefined-member
        - at: Alias.size
          kind: undefined-member

  - id: static-through-instance-in-every-form
    title: No form of instance access reaches a static member
    rules: [separate-access]
    source: |
      class Pool {
        static int size = 0;
        static void drain() {}
      }
      void use(Pool pool) {
        pool.size = 1;
        pool..drain();
        print(pool.drain);
        if (pool case Pool(size: 0)) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: pool.size = 1
          kind: undefined-member
        - at: pool..drain()
          kind: undefined-member
        - at: print(pool.drain)
          kind: undefined-member
        - at: 'Pool(size: 0)'
          kind: undefined-member

  - id: static-call-is-not-callable
    title: A static method named call does not make instances callable
    rules: [separate-access]
    source: |
      class Action { static int call() => 1; }
      int byName() => Action.call();
      int byInstance(Action action) => action();
      void main() {}
    expect:
      diagnostics:
        - at: => action()
          kind: [not-callable, undefined-member]

  - id: statics-through-alias-and-prefix
    title: An alias or a prefix reaches the static member, and the instance the extension's
    rules: [separate-access, extension-workaround]
    source: |
      import 'colour.dart' as paint;
      typedef Tone = paint.Colour<int>;
      extension on Tone { String get name => 'instance'; }
      void main() {
        Tone.name += '!';
        print([Tone.name, paint.Colour.name, Tone().name]);
      }
    files:
      colour.dart: |
        class Colour<T> { static String name = 'static'; }
    expect:
      stdout: |
        [static!, static!, instance]

  - id: workaround-in-every-form
    title: An extension supplies a setter and a method beside statics of those names
    rules: [extension-workaround]
    source: |
      enum Gear {
        low;
        static set ratio(int value) => print('static $value');
        static String shift() => 'static';
      }
      extension on Gear {
        bool get low => this == Gear.low;
        set ratio(int value) => print('instance $value');
        String shift() => 'instance';
      }
      void main() {
        Gear.ratio = 1;
        Gear.low.ratio = 2;
        print([Gear.shift(), Gear.low.shift(), Gear.low.low]);
      }
    expect:
      stdout: |
        static 1
        instance 2
        [static, instance, true]

  - id: static-named-like-type-member
    title: C.name prefers the static member, and (C).name is a member of Type
    rules: [separate-access]
    source: |
      class Table { static String get label => 'static'; }
      extension on Type { String get label => 'type'; }
      void main() => print([Table.label, (Table).label]);
    expect:
      stdout: |
        [static, type]

  - id: constructor-named-like-superclass-static
    title: A constructor may have the name of a static member of its superclass
    rules: [statics-not-inherited, constructor-clash]
    bugs: [dart-lang/sdk#33685]
    source: |
      class Token {
        static const Token word = Keyword.word();
        final String kind;
        const Token(this.kind);
      }
      class Keyword extends Token {
        const Keyword.word() : super('keyword');
      }
      void main() => print([Token.word.kind, Keyword.word().kind]);
    expect:
      stdout: |
        [keyword, keyword]

  - id: names-that-host-languages-reserve
    title: Static and instance members may have names that JavaScript gives to functions
    rules: [separate-access]
    bugs: [dart-lang/sdk#27297, dart-lang/sdk#27647]
    source: |
      class Frame {
        static String caller() => 'caller';
        static String arguments() => 'arguments';
        final String name = 'frame';
        int length = 2;
        String call() => '$name $length';
      }
      void main() => print([Frame.caller(), Frame.arguments(), (Frame()..length = 3)()]);
    expect:
      stdout: |
        [caller, arguments, frame 3]

  - id: bare-name-prefers-own-static
    title: A bare name means a static member before a top-level name, in each kind of declaration
    rules: [separate-access]
    source: |
      String origin = 'top';
      class Pen { static String origin = 'class'; String get ask => origin; }
      mixin Cap { static String get origin => 'mixin'; String get tell => origin; }
      enum Ink with Cap { blue; static const origin = 'enum'; String get ask => origin; }
      extension on int { static final origin = 'extension'; String get ask => origin; }
      void main() => print([Pen().ask, Ink.blue.tell, Ink.blue.ask, 0.ask]);
    expect:
      stdout: |
        [class, mixin, enum, extension]

  - id: instance-member-without-this
    title: A factory, an initializer and a static variable do not reach instance members by bare names
    rules: [separate-access]
    source: |
      class Clock {
        int hour = 0;
        final int next;
        static int start = hour;
        Clock() : next = hour + 1;
        factory Clock.copy() { hour = 1; return Clock(); }
      }
      void main() {}
    expect:
      diagnostics:
        - at: start = hour
          kind: [no-this, undefined-name]
        - at: next = hour + 1
          kind: [no-this, undefined-name]
        - at: hour = 1
          kind: [no-this, undefined-name, undefined-member]

  - id: instance-members-through-class-in-every-form
    title: A class's name reaches no instance method, setter or tear-off
    rules: [separate-access]
    source: |
      class Lamp {
        bool lit = false;
        void toggle() {}
      }
      void main() {
        Lamp.lit = true;
        Lamp.toggle();
        print(Lamp.toggle);
      }
    expect:
      diagnostics:
        - at: Lamp.lit = true
          kind: [undefined-member, no-this]
        - at: Lamp.toggle()
          kind: [undefined-member, no-this]
        - at: print(Lamp.toggle)
          kind: [undefined-member, no-this]
