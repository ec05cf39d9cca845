# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: injected-accessors-through-prefix
    title: Injected variables and accessors are read and written through a prefix, an alias and ?.
    rules: [injected-statics, on-declaration]
    source: |
      import 'cache.dart' as io;
      typedef Store = io.Cache<int>;
      class Session {
        final int? hits, room;
        Session() : hits = io.Cache?.hits += 1, room = Store.room = 8;
      }
      int? shrink() => Store?.room -= 3;
      void main() {
        io.Cache?.hits = 4;
        var session = Session(), left = io.Cache.room;
        if (io.Cache?.isWarm() case true) print([session.hits, session.room, left, shrink(), Store.room = 1]);
        print(Store?.isWarm.call());
      }
    files:
      cache.dart: |
        class Cache<T> {}
        extension Stats<T> on Cache<T> {
          static int hits = 0, _room = 0;
          static int get room => _room;
          static set room(int value) => _room = value;
          static bool isWarm() => _room > hits;
        }
    expect:
      stdout: |
        [5, 8, 8, 5, 1]
        false
    desugared: |
      import 'cache.dart' as io;
      typedef Store = io.Cache<int>;
      class Session {
        final int? hits, room;
        Session() : hits = io.Stats?.hits += 1, room = io.Stats.room = 8;
      }
      int? shrink() => io.Stats?.room -= 3;
      void main() {
        io.Stats?.hits = 4;
        var session = Session(), left = io.Stats.room;
        if (io.Stats?.isWarm() case true) print([session.hits, session.room, left, shrink(), io.Stats.room = 1]);
        print(io.Stats?.isWarm.call());
      }

  - id: injected-constants-in-patterns
    title: An injected constant, constant factory and static method are constant patterns and default values
    rules: [injected-statics, constant-constructors]
    source: |
      import 'main.dart' as self;
      class Range<T> { final T end; const Range(this.end); }
      extension Ranges<T> on Range<T> {
        const factory Range.upTo(T end) = Range<T>;
        static const digits = Range(9);
        static int parse(String text) => 0;
      }
      typedef Span = Range<int>;
      String name([Object found = const Span.upTo(1)]) => switch (found) {
            const Span.upTo(1) => 'one',
            const [self.Range.digits] => 'list',
            const Range.upTo(Span.digits) => 'nested',
            Range.parse => 'parser',
            _ => 'other',
          };
      void main() => print([name(), name(const [Range(9)]), name(const Range(Range(9))), name(Ranges.parse), name(1)]);
    expect:
      stdout: |
        [one, list, nested, parser, other]
    desugared: |
      import 'main.dart' as self;
      class Range<T> { final T end; const Range(this.end); }
      extension Ranges<T> on Range<T> {
        static const digits = Range(9);
        static int parse(String text) => 0;
      }
      typedef Span = Range<int>;
      String name([Object found = const Span(1)]) => switch (found) {
            const Span(1) => 'one',
            const [self.Ranges.digits] => 'list',
            const Range(Ranges.digits) => 'nested',
            Ranges.parse => 'parser',
            _ => 'other',
          };
      void main() => print([name(), name(const [Range(9)]), name(const Range(Range(9))), name(Ranges.parse), name(1)]);

  - id: injected-members-head-shorthand-chains
    title: A shorthand for an injected member heads a cascade or a null-aware chain in any place
    rules: [shorthands-find-injected]
    needs: [dot-shorthands]
    source: |
      class Path {
        final String text;
        Path(this.text);
        Path? get parent => text.length > 1 ? Path(text.substring(1)) : null;
        void show() => print(text);
      }
      extension Places on Path {
        factory Path.under(String name) => Path('/$name');
        static final root = Path('/');
        static Path get home => Path('~me');
        static Path temp() => Path('tmp');
      }
      class Shell { final Path start; final Path? above; Shell() : start = .home..show(), above = .root.parent?.parent; }
      Path scratch() => .temp.call()..show();
      void open(Path? path) => print(path?.text);
      void main() {
        open(.under('etc').parent?.parent);
        open(Shell().above);
        Path kept = .root..show();
        print(<Path?>[.under('a')..show(), .home.parent?.parent, scratch(), kept].map((path) => path?.text).toList());
      }
    expect:
      stdout: |
        tc
        ~me
        null
        /
        /a
        tmp
        [/a, e, tmp, /]
    desugared: |
      class Path {
        final String text;
        Path(this.text);
        Path? get parent => text.length > 1 ? Path(text.substring(1)) : null;
        void show() => print(text);
      }
      extension Places on Path {
        static Path under(String name) => Path('/$name');
        static final root = Path('/');
        static Path get home => Path('~me');
        static Path temp() => Path('tmp');
      }
      class Shell { final Path start; final Path? above; Shell() : start = Places.home..show(), above = Places.root.parent?.parent; }
      Path scratch() => Places.temp.call()..show();
      void open(Path? path) => print(path?.text);
      void main() {
        open(Places.under('etc').parent?.parent);
        open(Shell().above);
        Path kept = Places.root..show();
        print(<Path?>[Places.under('a')..show(), Places.home.parent?.parent, scratch(), kept].map((path) => path?.text).toList());
      }

  - id: injected-members-are-checked
    title: An injected static keeps its type in every form of access
    rules: [injected-statics]
    needs: [dot-shorthands]
    source: |
      import 'main.dart' as self;
      class Timer {}
      extension Timers on Timer {
        static int running = 0;
        static set limit(int seconds) {}
        static int get idle => 0;
        static String describe() => idle;
      }
      class Watch {
        final Timer timer;
        Watch() : timer = .idle..isEven;
      }
      void main() {
        Timer?.limit = 'long';
        print([self.Timer.running += 0.5]);
        if (0 case Timer.running) {}
      }
    expect:
      diagnostics:
        - at: static String describe() => idle
          kind: type-mismatch
        - at: 'Watch() : timer = .idle..isEven'
          kind: type-mismatch
        - at: 'Timer?.limit = ''long'''
          kind: type-mismatch
        - at: 'print([self.Timer.running += 0.5])'
          kind: type-mismatch
        - at: 'if (0 case Timer.running) {}'
          kind: [not-constant, constant-evaluation]
