# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: prefixed-enum
    title: A shorthand reaches every static of an enum that is imported with a prefix
    rules: [denoted-declaration, static-access, constructors]
    source: |
      import 'hue.dart' as art;
      art.Hue other(art.Hue hue) => switch (hue) { .red => .cool(), _ => .red };
      art.Hue? liked() => .favourite?.opposite;
      void paint([art.Hue hue = .blue]) => print(hue.name);
      void main() {
        paint();
        paint(.named.call('red'));
        print(<art.Hue?>[.warm, other(.red), liked()]);
        paint(.cool()..announce());
      }
    files:
      hue.dart: |
        enum Hue {
          red, blue;
          factory Hue.cool() => blue;
          static const warm = red;
          static Hue? get favourite => blue;
          static Hue named(String name) => values.byName(name);
          Hue get opposite => values[1 - index];
          void announce() => print('mixing $name');
        }
    expect:
      stdout: |
        blue
        red
        [Hue.red, Hue.blue, Hue.red]
        mixing blue
        blue
    desugared: |
      import 'hue.dart' as art;
      art.Hue other(art.Hue hue) => switch (hue) { art.Hue.red => art.Hue.cool(), _ => art.Hue.red };
      art.Hue? liked() => art.Hue.favourite?.opposite;
      void paint([art.Hue hue = art.Hue.blue]) => print(hue.name);
      void main() {
        paint();
        paint(art.Hue.named.call('red'));
        print(<art.Hue?>[art.Hue.warm, other(art.Hue.red), liked()]);
        paint(art.Hue.cool()..announce());
      }

  - id: prefixed-mixin
    title: A shorthand reaches the statics of a generic mixin behind a prefix, in every kind of place
    rules: [denoted-declaration, static-access, constant-patterns]
    source: |
      import 'tone.dart' as sound;
      sound.Tone<int> loud() => .of(9)..play();
      String name([sound.Tone<int> tone = .silent]) => switch (tone) { .silent => 'rest', _ => 'note' };
      void main() {
        print([name(), name(loud()), name(.of.call(2))]);
        var tones = <sound.Tone<int>?>[.last?.self];
        print([tones.single == .silent, tones.single == .last]);
      }
    files:
      tone.dart: |
        mixin Tone<T> {
          static const Tone<int> silent = _Tone(0);
          static Tone<int>? last;
          static Tone<int> of(int level) => last = _Tone(level);
          T get level;
          Tone<T> get self => this;
          void play() => print('level $level');
        }
        class _Tone with Tone<int> { final int level; const _Tone(this.level); }
    expect:
      stdout: |
        level 9
        [rest, note, note]
        [false, true]
    desugared: |
      import 'tone.dart' as sound;
      sound.Tone<int> loud() => sound.Tone.of(9)..play();
      String name([sound.Tone<int> tone = sound.Tone.silent]) => switch (tone) { sound.Tone.silent => 'rest', _ => 'note' };
      void main() {
        print([name(), name(loud()), name(sound.Tone.of.call(2))]);
        var tones = <sound.Tone<int>?>[sound.Tone.last?.self];
        print([tones.single == sound.Tone.silent, tones.single == sound.Tone.last]);
      }

  - id: prefixed-extension-type
    title: A shorthand reaches an extension type behind a prefix, from an initializer list too
    rules: [extension-types, argument-contexts, declaration-contexts]
    needs: [extension-types]
    source: |
      import 'span.dart' as time;
      class Lesson {
        final time.Span length, pause, rest;
        final time.Span? extra;
        Lesson()
            : length = .hours(1),
              pause = .parse.call('5')..log(),
              rest = .brief,
              extra = .unset?.doubled;
      }
      void show(time.Span span) => print(span);
      void main() {
        var lesson = Lesson();
        print([lesson.length, lesson.rest, lesson.extra]);
        show(.new(7));
      }
    files:
      span.dart: |
        extension type Span(int minutes) {
          factory Span.hours(int count) => Span(60 * count);
          static Span parse(String text) => Span(int.parse(text));
          static Span get brief => Span(2);
          static Span? unset;
          Span get doubled => Span(2 * minutes);
          void log() => print('$minutes min');
        }
    expect:
      stdout: |
        5 min
        [60, 2, null]
        7
    desugared: |
      import 'span.dart' as time;
      class Lesson {
        final time.Span length, pause, rest;
        final time.Span? extra;
        Lesson()
            : length = time.Span.hours(1),
              pause = time.Span.parse.call('5')..log(),
              rest = time.Span.brief,
              extra = time.Span.unset?.doubled;
      }
      void show(time.Span span) => print(span);
      void main() {
        var lesson = Lesson();
        print([lesson.length, lesson.rest, lesson.extra]);
        show(time.Span.new(7));
      }

  - id: prefixed-declaration-lacks-member
    title: A prefix changes nothing about which members a shorthand may use
    rules: [only-that-declaration, static-access, selector-chain]
    source: |
      import 'gear.dart' as kit;
      void main() {
        kit.Worn a = .count;
        kit.Worn b = .size..toString();
        kit.Worn? c = .mend(1)?.self;
        kit.Worn d = .self;
        kit.Worn e = .fresh();
      }
    files:
      gear.dart: |
        mixin Worn {
          static int count = 0;
          static int get size => 1;
          static Worn? mend() => null;
          Worn get self => this;
          Worn fresh() => this;
        }
    expect:
      diagnostics:
        - at: kit.Worn a = .count
          kind: type-mismatch
        - at: kit.Worn b = .size..toString()
          kind: type-mismatch
        - at: kit.Worn? c = .mend(1)?.self
          kind: argument-mismatch
        - at: kit.Worn d = .self
          kind: undefined-member
        - at: kit.Worn e = .fresh()
          kind: undefined-member
