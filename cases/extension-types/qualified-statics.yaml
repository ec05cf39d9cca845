# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: statics-through-prefix
    title: A generic extension type's statics are read, written and called through a prefix
    rules: [static-members, constructors]
    source: |
      import 'ticket.dart' as desk;
      class Visit {
        final Object? number, seen, made;
        Visit() : number = desk.Ticket.next += 1, seen = desk.Ticket.isOpen, made = desk.Ticket.first();
      }
      int close() => desk.Ticket.limit = 0;
      void main() {
        desk.Ticket.next = 4;
        var visit = Visit(), draw = desk.Ticket.draw;
        print([visit.number, visit.seen, visit.made, desk.Ticket.next]);
        if (desk.Ticket.isOpen) print(desk.Ticket.draw());
        print([close(), desk.Ticket.isOpen, draw()]);
      }
    files:
      ticket.dart: |
        extension type Ticket<T>(int number) {
          factory Ticket.first() => Ticket(1);
          static int next = 0, _limit = 9;
          static bool get isOpen => next < _limit;
          static set limit(int value) => _limit = value;
          static int draw() => next++;
        }
    expect:
      stdout: |
        [5, true, 1, 5]
        5
        [0, false, 6]

  - id: statics-through-alias
    title: An alias of an extension type reaches its statics and constructors, with ?. too
    rules: [static-members, constructors]
    source: |
      extension type Volume(int level) {
        Volume.logged(this.level) { print('made $level'); }
        factory Volume.muted() => Volume.logged(0);
        static int step = 1;
        static int get doubled => 2 * step;
        static set preset(int value) => step = value;
        static bool isLoud(int level) => level > step;
      }
      typedef Sound = Volume;
      int? doubled() => Sound?.doubled;
      int raised() => Sound.step += 3;
      void main() {
        Sound.logged(7);
        (Sound.muted)();
        var chosen = Sound?.preset = 2, seen = Volume.doubled;
        print([Volume?.step, doubled(), raised(), Sound.preset = 1, Volume.doubled, Volume?.isLoud(2)]);
        if (Sound.isLoud(5)) print('$chosen $seen ${Volume.preset = 8}');
        print(Sound.step);
      }
    expect:
      stdout: |
        made 7
        made 0
        [2, 4, 5, 1, 2, true]
        2 4 8
        8

  - id: statics-in-patterns
    title: An extension type's constants, constructors and static methods are constant patterns under any name
    rules: [patterns, constant-constructors, static-members]
    source: |
      import 'main.dart' as self;
      extension type const Code(int value) {
        const factory Code.of(int value) = Code;
        static const ok = Code(200);
        static int parse(String text) => 0;
        static String kind(Object? found) => switch (found) {
              ok => 'ok',
              const Status(404) => 'missing',
              const self.Code.of(500) => 'broken',
              const [Code.ok] => 'list',
              parse => 'parser',
              _ => 'other',
            };
      }
      typedef Status = Code;
      void main() => print([200, 404, 500, const [200], Code.parse, 1].map(Code.kind).toList());
    expect:
      stdout: |
        [ok, missing, broken, list, parser, other]

  - id: own-members-in-headers-and-conditions
    title: An extension type's members are used in an initializer list and in conditions
    rules: [invocation, call, representation]
    source: |
      extension type Flags(List<bool> bits) {
        static bool strict = true;
        static bool allows(int at) => at < 2;
        static set audit(String text) => print(text);
        bool get all => !bits.contains(false);
        set all(bool value) => bits.fillRange(0, bits.length, value);
        bool operator [](int at) => bits[at];
        bool call() => all;
        bool check() { if (all) return true; return false; }
      }
      class Gate {
        final Object a, b, c, d;
        Gate(Flags flags)
            : a = flags(), b = Flags.allows(1), c = Flags.audit = 'gate', d = switch (flags) { Flags(:var bits) => bits.length };
      }
      void main() {
        var flags = Flags([true, false]);
        var gate = Gate(flags);
        if (flags[0]) print([gate.a, gate.b, gate.d]);
        if (flags.all |= true) print(flags.check());
        if (flags()) if (Flags.strict) for (var bit in flags.bits) print(bit);
      }
    expect:
      stdout: |
        gate
        [false, true, 2]
        true
        true
        true

  - id: qualified-statics-are-checked
    title: A static member or constructor of an extension type is checked under any name
    rules: [static-members, constructors]
    source: |
      import 'main.dart' as self;
      extension type Size(int bytes) { static int get page => 4096; }
      typedef Length = Size;
      void main() {
        Length('big');
        self.Size.page = 1;
        print(Length.bytes);
      }
    expect:
      diagnostics:
        - at: 'Length(''big'')'
          kind: type-mismatch
        - at: self.Size.page = 1
          kind: [not-assignable, undefined-member]
        - at: print(Length.bytes)
          kind: undefined-member
