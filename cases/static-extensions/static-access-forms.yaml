# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-accessors-by-extension-name
    title: An extension's static getter and setter are used through its name or bare, in every form
    rules: [through-extension-name]
    source: |
      extension Clock<T> on List<T> {
        static int _ticks = 0;
        static int get ticks => _ticks;
        static set ticks(int value) => _ticks = value;
        static int advance() => ticks += 1;
        static void restart() {
          ticks = 10;
          var old = ticks++;
          if (ticks -= 1 case 10) print([old, ticks *= 2, -(ticks = 3)]);
          print(ticks += 1);
          advance();
          if (advance() case 6) print([advance(), (advance)()]);
        }
      }
      void main() {
        Clock.restart();
        Clock?.ticks += 2;
        var now = Clock?.ticks;
        print([now, Clock.advance()]);
      }
    expect:
      stdout: |
        [10, 20, -3]
        4
        [7, 8]
        [10, 11]

  - id: statics-through-prefixed-extension
    title: An extension's statics are reached through a prefix, from an initializer list too
    rules: [through-extension-name]
    source: |
      import 'quota.dart' as net;
      class Client {
        final Object? left, check, isLow;
        Client() : left = net.Quota?.left -= 1, check = net.Quota.allows, isLow = net.Quota.allows(net.Quota.half);
      }
      int? refill() => net.Quota?.left += 5;
      bool Function(int) checker() => net.Quota.allows;
      void main() {
        net.Quota.half = 4;
        var client = Client(), left = net.Quota.left;
        print([client.left, client.isLow, left, refill(), checker()(13)]);
        if (net.Quota?.allows(12) case true) print(net.Quota.left = 2);
        print(net.Quota?.allows.call(3));
        print('${net.Quota?.half}');
      }
    files:
      quota.dart: |
        extension Quota<T> on Iterable<T> {
          static int left = 0;
          static int get half => left ~/ 2;
          static set half(int value) => left = 2 * value;
          static bool allows(int count) => count <= left;
        }
    expect:
      stdout: |
        [7, true, 7, 12, false]
        2
        false
        1

  - id: extension-statics-in-patterns
    title: An extension's constants and static methods are constant patterns, bare, by its name or through a prefix
    rules: [through-extension-name]
    source: |
      import 'main.dart' as self;
      extension Codes<T> on List<T> {
        static const ok = 200, gone = 410;
        static int parse(String text) => 0;
        static String kind(Object? found) => switch (found) {
              ok => 'ok',
              const [Codes.gone] => 'list',
              const Duration(seconds: self.Codes.gone) => 'wait',
              const (ok + 1) => 'created',
              Codes.parse => 'parser',
              _ => 'other',
            };
      }
      void main() {
        print([200, const [410], const Duration(seconds: 410), 201, Codes.parse, 1].map(Codes.kind).toList());
        var {Codes.ok: text} = {200: 'fine'};
        print(text);
      }
    expect:
      stdout: |
        [ok, list, wait, created, parser, other]
        fine

  - id: extension-statics-keep-their-types
    title: An extension's statics are checked in every form, bare, by its name or through a prefix
    rules: [through-extension-name]
    source: |
      import 'main.dart' as self;
      extension Limits<T> on Set<T> {
        static int most = 9;
        static int get least => 0;
        static set preset(int level) {}
        static bool allows(int size) => true;
        static String describe() => least;
      }
      class Rule {
        final String text;
        Rule() : text = self.Limits.least;
      }
      void main() {
        Limits?.preset = 'high';
        bool Function() allows = Limits.allows;
        if (1 case Limits.most) {}
      }
    expect:
      diagnostics:
        - at: static String describe() => least
          kind: type-mismatch
        - at: 'Rule() : text = self.Limits.least'
          kind: type-mismatch
        - at: 'Limits?.preset = ''high'''
          kind: type-mismatch
        - at: bool Function() allows = Limits.allows
          kind: type-mismatch
        - at: 'if (1 case Limits.most) {}'
          kind: [not-constant, constant-evaluation]

  - id: statics-of-a-plain-extension
    title: An extension's static setter, getter and method are used by its name in an initializer list and as values
    rules: [through-extension-name]
    source: |
      import 'main.dart' as self;
      extension Ids on String {
        static int _last = 0;
        static int get last => _last;
        static set last(int value) => _last = value;
        static int next() => ++_last;
      }
      class Order {
        final int first, second;
        Order() : first = Ids.last = 10, second = Ids.next();
      }
      int take() => Ids.next();
      void main() {
        var order = Order(), third = self.Ids.next();
        (Ids.next)();
        print(Ids?.last);
        print([order.first, order.second, third, take(), -(Ids.last += 1)]);
      }
    expect:
      stdout: |
        13
        [10, 11, 12, 14, -15]
