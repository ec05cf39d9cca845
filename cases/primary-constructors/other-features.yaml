# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: shorthands-in-header-and-initializers
    title: Shorthands work in default values, field initializers and the list, and reach a primary constructor
    rules: [other-designs, dot-shorthands/declaration-contexts]
    needs: [dot-shorthands]
    source: |
      enum Side { left, right }
      class const Gap.of(final int size, {final Side side = .left});
      class Row(int size, [final Gap lead = const .of(0)]) {
        final Gap inner = .of(size, side: .right);
        final Side? end;
        this : end = lead.side == .left ? .right : null;
      }
      void main() {
        Row row = .new(2);
        print([row.lead.side, row.inner.size, row.inner.side, row.end]);
      }
    expect:
      stdout: |
        [Side.left, 2, Side.right, Side.right]
    desugared: |
      enum Side { left, right }
      class Gap { final int size; final Side side; const Gap.of(this.size, {this.side = Side.left}); }
      class Row {
        final Gap lead, inner;
        final Side? end;
        Row(int size, [this.lead = const Gap.of(0)])
            : inner = Gap.of(size, side: Side.right), end = lead.side == Side.left ? Side.right : null;
      }
      void main() {
        Row row = Row.new(2);
        print([row.lead.side, row.inner.size, row.inner.side, row.end]);
      }

  - id: shorthand-default-needs-a-type
    title: A shorthand default has a context if the type is inherited, and none if the type is to come from it
    rules: [other-designs, inferred-types]
    needs: [dot-shorthands]
    source: |
      enum Side { left, right }
      abstract class Sided { Side get side; }
      class Inherits([final side = .left]) implements Sided;
      class Guesses([final side = .right]);
      void main() {}
    expect:
      diagnostics:
        - at: .right
          kind: undefined-member

  - id: declared-field-beats-extension
    title: A declared field wins over an extension's getter, and a plain parameter does not
    rules: [other-designs, extension-resolution/instance-wins]
    source: |
      class Lamp(final String state, String color);
      extension on Lamp {
        String get state => 'added';
        String get color => 'added';
      }
      void main() => print([Lamp('own', 'own').state, Lamp('own', 'own').color]);
    expect:
      stdout: |
        [own, added]
    desugared: |
      class Lamp { final String state; Lamp(this.state, String color); }
      extension on Lamp {
        String get state => 'added';
        String get color => 'added';
      }
      void main() => print([Lamp('own', 'own').state, Lamp('own', 'own').color]);

  - id: static-named-like-declared-field
    title: A static member cannot be named like a declared field
    rules: [other-designs, declaring-parameters]
    source: |
      class Speed(final int limit) {
        static const limit = 50;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [final int limit, static const limit]
          kind: name-clash

  - id: static-shares-declared-name
    title: If statics may share instance names, a declared field can, and its parameter hides both
    rules: [other-designs]
    needs: [static-instance-same-name]
    source: |
      class Speed(final int limit) {
        static const limit = 50;
        final int spare = Speed.limit - limit;
      }
      void main() => print('${Speed(30).limit} ${Speed(30).spare}');
    expect:
      stdout: |
        30 20
    desugared: |
      class Speed {
        static const staticLimit = 50;
        final int limit, spare;
        Speed(this.limit) : spare = Speed.staticLimit - limit;
      }
      void main() => print('${Speed(30).limit} ${Speed(30).spare}');

  - id: injected-constructor-with-short-head
    title: A static extension adds factories with short heads to a class that has a primary constructor
    rules: [other-designs, constructor-heads]
    needs: [static-extensions]
    source: |
      class const Span.days(final int count);
      extension Longer on Span {
        factory weeks(int weeks) => Span.days(weeks * 7);
        const factory(int count) = Span.days;
      }
      void main() => print([Span.weeks(2).count, const Span(3).count, Longer.weeks(1).count]);
    expect:
      stdout: |
        [14, 3, 7]
    desugared: |
      class Span {
        final int count;
        const Span.days(this.count);
        factory Span.weeks(int weeks) => Span.days(weeks * 7);
        const factory Span(int count) = Span.days;
      }
      void main() => print([Span.weeks(2).count, const Span(3).count, Span.weeks(1).count]);

  - id: default-scope-on-declaring-parameter
    title: A declaring parameter can have a default scope
    rules: [other-designs]
    needs: [default-scopes, dot-shorthands]
    source: |
      abstract class Sizes { static const large = 40; }
      class Font(final int size in Sizes);
      void main() => print(Font(.large).size);
    expect:
      stdout: |
        40
    desugared: |
      abstract class Sizes { static const large = 40; }
      class Font { final int size; Font(this.size); }
      void main() => print(Font(Sizes.large).size);

  - id: parse-of-enum-with-header
    title: An enum with a primary constructor gets parse, which leaves its fields intact
    rules: [other-designs, enums]
    needs: [enum-parse]
    source: |
      enum Coin(final int cents) { penny(1), dime(10) }
      void main() => print(Coin.parse('dime').cents);
    expect:
      stdout: |
        10
    desugared: |
      enum Coin { penny(1), dime(10); final int cents; const Coin(this.cents); }
      void main() => print(Coin.values.byName('dime').cents);

  - id: variance-of-declared-fields
    title: A final parameter is an out position, a var one is both, and a plain one is none
    rules: [other-designs]
    needs: [variance]
    source: |
      class Source<out T>(final T value);
      class Sink<in T>(T sample, final void Function(T) accept);
      class Cell<inout T>(var T value);
      class Leaky<out T>(var T leaked);
      class Holder<in T>(final T held);
      void main() {}
    expect:
      diagnostics:
        - at: var T leaked
          kind: invalid-variance
        - at: final T held
          kind: invalid-variance

  - id: declared-field-is-checked-by-caller
    title: Reading a contravariant declared field through a wider type throws
    rules: [other-designs]
    source: |
      class Drain<T>(final void Function(T) accept);
      void main() {
        Drain<num> drain = Drain<int>((int value) {});
        print('made');
        print(drain.accept);
      }
    expect:
      stdout: |
        made
      throws:
        type: TypeError
    desugared: |
      class Drain<T> { final void Function(T) accept; Drain(this.accept); }
      void main() {
        Drain<num> drain = Drain<int>((int value) {});
        print('made');
        print(drain.accept);
      }

  - id: primary-implements-static-interface
    title: A primary constructor implements a method of a static interface
    rules: [other-designs]
    needs: [metaobjects]
    source: |
      abstract class Parser<T> { T parse(String text); }
      class Word.parse(String text) static implements Parser<Word> {
        final int size = text.length;
      }
      X read<X static extends Parser<X>>(String text) => X.parse(text);
      void main() => print(read<Word>('four').size);
    expect:
      stdout: |
        4
    desugared: |
      class Word {
        final int size;
        Word.parse(String text) : size = text.length;
      }
      X read<X>(X Function(String) parse, String text) => parse(text);
      void main() => print(read<Word>(Word.parse, 'four').size);

  - id: primary-implements-virtual-constructor
    title: A primary constructor overrides an abstract static one
    rules: [other-designs]
    needs: [virtual-statics]
    source: |
      abstract class Parsed { abstract static Parsed.parse(String text); }
      class Word.parse(final String text) implements Parsed;
      T read<T extends Parsed>(String text) => T.parse(text);
      void main() => print(read<Word>('four').text);
    expect:
      stdout: |
        four
    desugared: |
      class Word { final String text; Word.parse(this.text); }
      T read<T>(T Function(String) parse, String text) => parse(text);
      void main() => print(read<Word>(Word.parse, 'four').text);
