# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [private-named-parameters]
cases:
  - id: super-parameter-has-public-name
    title: A super parameter has the public name, and inherits the type and default value
    rules: [super-parameters]
    source: |
      class Tool {
        final int _price;
        Tool({this._price = 5});
      }
      class Hammer extends Tool {
        final bool isOdd;
        Hammer({super.price}) : isOdd = price.isOdd;
      }
      class Mallet extends Hammer { Mallet({super.price = 8}); }
      void main() => print([Hammer()._price, Hammer().isOdd, Hammer(price: 2)._price, Mallet()._price]);
    expect:
      stdout: |
        [5, true, 2, 8]
    desugared: |
      class Tool {
        final int _price;
        Tool({int price = 5}) : _price = price;
      }
      class Hammer extends Tool {
        final bool isOdd;
        Hammer({super.price}) : isOdd = price.isOdd;
      }
      class Mallet extends Hammer { Mallet({super.price = 8}); }
      void main() => print([Hammer()._price, Hammer().isOdd, Hammer(price: 2)._price, Mallet()._price]);

  - id: passed-on-to-super
    title: A private parameter can be passed on under the superclass's public name
    rules: [super-parameters, private-variable]
    source: |
      class Tool { final int _price; Tool({required this._price}); }
      class Kit extends Tool {
        final int _count;
        Kit({required this._count}) : super(price: _count * 3);
      }
      void main() => print(Kit(count: 2)._price);
    expect:
      stdout: |
        6
    desugared: |
      class Tool { final int _price; Tool({required int price}) : _price = price; }
      class Kit extends Tool {
        final int _count;
        Kit({required int count}) : _count = count, super(price: count * 3);
      }
      void main() => print(Kit(count: 2)._price);

  - id: passed-before-3-12
    title: A library of version 3.11 can pass the public name and forward it
    rules: [language-version]
    source: |
      // @dart=3.11
      import 'lock.dart';
      class Safe extends Lock { Safe({super.code}); }
      void main() => print([Lock(code: 1).shown, Safe(code: 2).shown]);
    files:
      lock.dart: |
        class Lock {
          final int _code;
          Lock({this._code = 0});
          String get shown => '#$_code';
        }
    expect:
      stdout: |
        [#1, #2]
    desugared:
      source: |
        import 'lock.dart';
        class Safe extends Lock { Safe({super.code}); }
        void main() => print([Lock(code: 1).shown, Safe(code: 2).shown]);
      files:
        lock.dart: |
          class Lock {
            final int _code;
            Lock({int code = 0}) : _code = code;
            String get shown => '#$_code';
          }

  - id: declaring-parameters
    title: Private declaring parameters give private fields, and field initializers use the private names
    rules: [declaring-parameters]
    needs: [primary-constructors]
    bugs: [dart-lang/sdk#62165]
    source: |
      class House({required final int _rooms, var _floors = 1}) {
        final int doors = _rooms * _floors;
        this { _floors++; }
      }
      void main() {
        var house = House(rooms: 3, floors: 2);
        print([house._rooms, house._floors, house.doors]);
        print(House.new is House Function({required int rooms, int floors}));
      }
    expect:
      stdout: |
        [3, 3, 6]
        true
    desugared: |
      class House {
        final int _rooms, doors;
        int _floors;
        House({required int rooms, int floors = 1}) : _rooms = rooms, _floors = floors, doors = rooms * floors { _floors++; }
      }
      void main() {
        var house = House(rooms: 3, floors: 2);
        print([house._rooms, house._floors, house.doors]);
        print(House.new is House Function({required int rooms, int floors}));
      }

  - id: in-every-header
    title: The headers of a constant class, an enum and an extension type take private named parameters
    rules: [declaring-parameters]
    needs: [primary-constructors, extension-types]
    source: |
      class const Lock({this._code = 0}) { final int _code; }
      enum Coin({final int _cents = 1}) { penny, dime(cents: 10) }
      extension type Id({required int _value});
      void main() => print([const Lock(code: 4)._code, Coin.penny._cents, Coin.dime._cents, Id(value: 7)._value]);
    expect:
      stdout: |
        [4, 1, 10, 7]
    desugared: |
      class Lock { final int _code; const Lock({int code = 0}) : _code = code; }
      enum Coin { penny, dime(cents: 10); final int _cents; const Coin({int cents = 1}) : _cents = cents; }
      extension type Id._(int _value) { Id({required int value}) : _value = value; }
      void main() => print([const Lock(code: 4)._code, Coin.penny._cents, Coin.dime._cents, Id(value: 7)._value]);

  - id: overrides-by-private-name
    title: A private declaring parameter takes its type from the private getter, not the public one
    rules: [declaring-parameters]
    needs: [primary-constructors]
    source: |
      abstract class Scaled { double get _factor; String get factor => 'public'; }
      class Zoom({required final _factor}) extends Scaled;
      void main() => print('${Zoom(factor: 2)._factor} ${Zoom(factor: 2).factor}');
    expect:
      stdout: |
        2.0 public
    desugared: |
      abstract class Scaled { double get _factor; String get factor => 'public'; }
      class Zoom extends Scaled { final _factor; Zoom({required double factor}) : _factor = factor; }
      void main() => print('${Zoom(factor: 2)._factor} ${Zoom(factor: 2).factor}');

  - id: plain-header-parameter
    title: A header's named parameter without var or final cannot be private
    rules: [declaring-parameters, fields-only]
    needs: [primary-constructors]
    source: |
      class Fine({final int _code = 0});
      class Lock({int _pin = 0}) { final int pin = _pin; }
      void main() {}
    expect:
      diagnostics:
        - at: int _pin
          kind: syntax

  - id: declaring-parameter-needs-public-name
    title: A private declaring parameter needs a public name too
    rules: [declaring-parameters, needs-public-name]
    needs: [primary-constructors]
    source: |
      class Fine({final int _code = 0});
      class Deep({var int __code = 0});
      enum Flat({final int _1 = 0}) { one }
      void main() {}
    expect:
      diagnostics:
        - at: var int __code
          kind: syntax
        - at: final int _1
          kind: syntax

  - id: declaring-parameters-collide
    title: Two declaring parameters cannot differ only in the underscore
    rules: [declaring-parameters, no-collision]
    needs: [primary-constructors]
    source: |
      class Fine(final int _code, {final int code = 0});
      class Lock(final int code, {final int _code = 0});
      void main() {}
    expect:
      diagnostics:
        - at: final int code, {final int _code = 0}
          kind: name-clash

  - id: shorthand-passes-public-name
    title: A shorthand passes the public name, and the field's type is the context of the argument and the default
    rules: [other-designs]
    needs: [dot-shorthands]
    source: |
      enum Side { left, right }
      class Gap {
        final Side _side;
        const Gap({this._side = .left});
      }
      void main() {
        List<Gap> gaps = [.new(), const .new(side: .right)];
        print([for (var gap in gaps) gap._side]);
      }
    expect:
      stdout: |
        [Side.left, Side.right]
    desugared: |
      enum Side { left, right }
      class Gap {
        final Side _side;
        const Gap({Side side = Side.left}) : _side = side;
      }
      void main() {
        List<Gap> gaps = [Gap.new(), const Gap.new(side: Side.right)];
        print([for (var gap in gaps) gap._side]);
      }

  - id: injected-factory-redirects
    title: An injected factory redirects to a private parameter by its public name
    rules: [other-designs]
    needs: [static-extensions]
    source: |
      class Lock {
        final int _code;
        Lock({this._code = 0});
      }
      extension on Lock {
        factory Lock.keyed({int code}) = Lock;
      }
      void main() => print([Lock.keyed(code: 3)._code, Lock.keyed()._code]);
    expect:
      stdout: |
        [3, 0]
    desugared: |
      class Lock {
        final int _code;
        Lock({int code = 0}) : _code = code;
        factory Lock.keyed({int code}) = Lock;
      }
      void main() => print([Lock.keyed(code: 3)._code, Lock.keyed()._code]);

  - id: static-interface-sees-public-name
    title: A constructor implements a static interface's method by its public parameter names
    rules: [other-designs]
    needs: [metaobjects]
    source: |
      abstract class Keyed<T> { T keyed({required int code}); }
      class Lock static implements Keyed<Lock> {
        final int _code;
        Lock.keyed({required this._code});
      }
      X make<X static extends Keyed<X>>() => X.keyed(code: 4);
      void main() => print(make<Lock>()._code);
    expect:
      stdout: |
        4
    desugared: |
      class Lock {
        final int _code;
        Lock.keyed({required int code}) : _code = code;
      }
      X make<X>(X Function({required int code}) keyed) => keyed(code: 4);
      void main() => print(make<Lock>(Lock.keyed)._code);

  - id: default-scope-on-private-parameter
    title: A private parameter's default scope serves the argument of its public name
    rules: [other-designs]
    needs: [default-scopes, dot-shorthands]
    source: |
      abstract class Sizes { static const large = 40; }
      class Font {
        final int _size;
        Font({required this._size in Sizes});
      }
      void main() => print(Font(size: .large)._size);
    expect:
      stdout: |
        40
    desugared: |
      abstract class Sizes { static const large = 40; }
      class Font {
        final int _size;
        Font({required int size}) : _size = size;
      }
      void main() => print(Font(size: Sizes.large)._size);
