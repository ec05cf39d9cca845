# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: prefixed-scopes-of-every-kind
    title: A generic mixin, an extension and an extension type behind a prefix are scopes, wherever the call stands
    rules: [scope-kinds, clause-syntax, chains]
    needs: [extension-types]
    source: |
      import 'sizes.dart' as ui;
      int pad(int? width in ui.Gaps) => width ?? -1;
      int font([Object? size in ui.Points = .body]) => size as int;
      int limit(List<int> items in ui.Lists) => items.length;
      class Page {
        final int margin;
        Page() : margin = pad(.times(2));
      }
      void main() {
        print([pad(.wide), pad(.unset?.abs()), Page().margin, font(), font(.scaled(3))]);
        print([font(.new.call(9)), limit(.none()..add(1)), limit(.pair)]);
      }
    files:
      sizes.dart: |
        mixin Gaps<T> {
          static const wide = 8;
          static int? get unset => null;
          static int times(int count) => 4 * count;
        }
        extension type const Points(int value) {
          factory Points.scaled(int factor) => Points(12 * factor);
          static const body = Points(12);
        }
        extension Lists on Never {
          static List<E> none<E>() => [];
          static List<int> get pair => [1, 2];
        }
    expect:
      stdout: |
        [8, -1, 8, 12, 36]
        [9, 1, 2]
    desugared: |
      import 'sizes.dart' as ui;
      int pad(int? width) => width ?? -1;
      int font([Object? size = ui.Points.body]) => size as int;
      int limit(List<int> items) => items.length;
      class Page {
        final int margin;
        Page() : margin = pad(ui.Gaps.times(2));
      }
      void main() {
        print([pad(ui.Gaps.wide), pad(ui.Gaps.unset?.abs()), Page().margin, font(), font(ui.Points.scaled(3))]);
        print([font(ui.Points.new.call(9)), limit(ui.Lists.none()..add(1)), limit(ui.Lists.pair)]);
      }

  - id: switch-scopes-hold-every-constant
    title: A switch's scope offers constants, constant factories and tear-offs of any kind of declaration
    rules: [switch-clause, scope-kinds]
    needs: [extension-types]
    source: |
      mixin Codes { static const ok = 200; static int parse(String text) => 0; }
      extension type const Port<T>(int number) { const factory Port.of(int number) = Port<T>; }
      extension Signs on int { static const minus = -1; }
      String byCode(Object found) => switch (found) in Codes { .ok => 'ok', .parse => 'parser', _ => '?' };
      class Socket {
        final bool isWeb;
        Socket(Object? port) : isWeb = switch (port) in Port { const .of(80) || const .new(443) => true, _ => false };
      }
      void main() {
        print([byCode(200), byCode(Codes.parse), byCode(1), Socket(80).isWeb, Socket(443).isWeb, Socket(22).isWeb]);
        switch ((-5).sign) in Signs { case .minus: print('negative'); }
      }
    expect:
      stdout: |
        [ok, parser, ?, true, true, false]
        negative
    desugared: |
      mixin Codes { static const ok = 200; static int parse(String text) => 0; }
      extension type const Port<T>(int number) { const factory Port.of(int number) = Port<T>; }
      extension Signs on int { static const minus = -1; }
      String byCode(Object found) => switch (found) { Codes.ok => 'ok', Codes.parse => 'parser', _ => '?' };
      class Socket {
        final bool isWeb;
        Socket(Object? port) : isWeb = switch (port) { const Port.of(80) || const Port.new(443) => true, _ => false };
      }
      void main() {
        print([byCode(200), byCode(Codes.parse), byCode(1), Socket(80).isWeb, Socket(443).isWeb, Socket(22).isWeb]);
        switch ((-5).sign) { case Signs.minus: print('negative'); }
      }

  - id: scope-members-are-checked
    title: What a scope of any kind offers gets the usual checks of arguments and result
    rules: [parameter-clause, scope-kinds, chains]
    needs: [extension-types]
    source: |
      mixin Widths { static String get thin => ''; static int times(int count) => 0; }
      extension type Metre(int n) { static const tall = 'tall'; factory Metre.of(int n) = Metre; }
      enum Step { one; factory Step.at(int index) => one; static int count(int of) => 0; }
      void draw(int width in Widths) {}
      void raise(Metre height in Metre) {}
      void climb(Object step in Step) {}
      void main() {
        draw(.thin);
        draw(.times);
        raise(.tall);
        raise(.of());
        climb(.at('top')..index);
        climb(.count());
      }
    expect:
      diagnostics:
        - at: draw(.thin)
          kind: type-mismatch
        - at: draw(.times)
          kind: type-mismatch
        - at: raise(.tall)
          kind: type-mismatch
        - at: raise(.of())
          kind: argument-mismatch
        - at: 'climb(.at(''top'')..index)'
          kind: type-mismatch
        - at: climb(.count())
          kind: argument-mismatch
