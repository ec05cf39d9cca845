# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: constructors-beside-class-members
    title: Constructors and instance members of one name stay apart under any name of the class
    rules: [constructor-clash]
    source: |
      import 'main.dart' as self;
      class Shape<T> {
        final String size;
        const Shape.size([this.size = 'size']);
        const Shape.area() : this.size('area');
        const factory Shape.scale() = Shape<T>.area;
        int get area => 4;
        int scale(int by) => area * by;
      }
      class Tile extends Shape<int> { const Tile() : super.area(); int get twice => super.scale(2); }
      typedef Form = Shape<int>;
      Form preset([Form shape = const self.Shape.scale(), Function make = Form.size]) => const Form.size('made');
      void main() {
        var make = self.Shape<int>.scale, scale = const Tile().scale;
        print([make().size, scale(3), Form.area().area, Tile().twice, Form.scale().size]);
        if (const Form.area() case const Shape<int>.scale() && Shape(:var size, :var scale)) print('$size ${scale(1)}');
        if (const [Form.area()] case const [self.Shape<int>.area()]) print(preset().size);
      }
    expect:
      stdout: |
        [area, 12, 4, 8, area]
        area 4
        made

  - id: constructors-beside-extension-type-members
    title: An extension type's constructors may be named like its representation, accessors and methods
    rules: [constructor-clash]
    needs: [extension-types]
    source: |
      import 'main.dart' as self;
      extension type const Angle<T>.degrees(int degrees) {
        Angle.turns(int count) : this.degrees(360 * count);
        factory Angle.call() { print('factory'); return Angle.degrees(1); }
        int get turns => degrees ~/ 360;
        set turns(int count) => print('to $count');
        int call() => degrees;
      }
      typedef Turn = Angle<int>;
      class Dial {
        final Object? at, made;
        Dial(Angle? angle) : at = angle?.degrees, made = self.Angle.turns(2)();
      }
      int? spin(Angle? angle) => angle?.turns += 1;
      void main() {
        Turn.call();
        var angle = Turn.turns(1)..turns = 5, call = angle.call;
        if (angle case const Angle.degrees(360) && Angle(:var turns)) print([turns, call(), angle(), spin(angle)]);
        print(Dial(angle).made);
      }
    expect:
      stdout: |
        factory
        to 5
        to 2
        [1, 360, 360, 2]
        720

  - id: constructors-beside-enum-members
    title: An enum's constructors may be named like its field, accessors and methods
    rules: [constructor-clash]
    source: |
      enum Coin<T> {
        dime<int>.cents(10);
        final int cents;
        const Coin.cents(this.cents);
        factory Coin.worth() => dime as Coin<T>;
        factory Coin.call() => Coin.worth();
        int get worth => cents;
        set worth(int value) => print('worth $value');
        bool call() => worth > 5;
      }
      typedef Money = Coin<int>;
      void spend(Coin coin, Coin? maybe) {
        coin..worth += 1;
        var cents = maybe?.cents;
        if (coin()) print([cents, coin.call.call(), maybe?.worth = 3]);
        if (coin case Coin(:var worth)) print(worth);
      }
      void main() => spend(Money.call(), Coin.worth());
    expect:
      stdout: |
        worth 11
        worth 3
        [10, true, 3]
        10

  - id: extension-members-beside-class-statics
    title: A class's statics and an extension's instance members of the same names are written and called apart
    rules: [extension-workaround]
    source: |
      class Fan {
        static int speed = 1;
        static String get mode => 'static';
        static set mode(String text) => print('static $text');
        static bool call() => false;
      }
      extension Controls on Fan {
        int get speed => 50;
        set speed(int value) => print('own $value');
        String get mode => 'own';
        bool call() => true;
      }
      class Room { final Object a, b; Room(Fan fan) : a = Controls(fan).speed += 1, b = Fan.mode += '!'; }
      bool isOn(Fan fan) => Controls(fan)();
      void use(Fan fan, Fan? maybe) {
        Controls(fan).speed = Fan.speed += 1;
        var mode = Controls(maybe)?.mode, test = Controls(fan).call;
        if (Controls(fan).call()) print([mode, test(), isOn(fan), Controls(fan).mode, Fan?.call(), -Controls(fan).speed]);
        print(Controls(fan).mode);
        print(Room(fan..speed = 0).b);
      }
      void main() => use(Fan(), Fan());
    expect:
      stdout: |
        own 2
        [own, true, true, own, false, -50]
        own
        own 0
        own 51
        static static!
        static!

  - id: mixin-members-beside-inherited-statics
    title: A mixin's instance members may be named like the statics of its on-type, and super finds them
    rules: [statics-not-inherited]
    source: |
      class Base { static int count = -1, isFull = -1, add = -1, call = -1; }
      mixin Counter<T> on Base {
        int count = 0;
        bool get isFull => count > 2;
        set add(int more) => count += more;
        int call() => count;
      }
      class Tally extends Base with Counter<int> {
        int run() {
          super.add = 1;
          add = 1;
          var before = super.count++, peek = super.call;
          if (super.isFull) print([before, super(), peek(), call(), (call)()]);
          print(super.count *= 2);
          if (isFull) print(-super.call());
          return super.count;
        }
      }
      void main() {
        var tally = Tally(), maybe = <Tally?>[tally].first;
        print(tally.run());
        print([maybe?..add = 1..count -= 2..call()].first!.count);
        if (tally case Counter(:var count)) print([count, Base.count]);
      }
    expect:
      stdout: |
        [2, 3, 3, 3, 3]
        6
        -6
        6
        5
        [5, -1]

  - id: mixin-statics-beside-subclass-members
    title: A mixin's statics keep their meaning under any name when a subclass reuses the names
    rules: [statics-not-inherited]
    source: |
      import 'main.dart' as self;
      mixin Pool<T> {
        static const most = 8;
        static int used = 0;
        static int get free => most - used;
        static set free(int count) => used = most - count;
        static int take() { print('take'); return ++used; }
        static int drain() { take(); var left = free -= 1; print(free = left); return free; }
      }
      class Worker with Pool<int> { int most = -1, used = -1, free = -1, take = -1; }
      typedef Shared = Pool<int>;
      int? release() => Shared?.free = 8;
      int peek([int Function() next = Shared.take, int limit = self.Pool.most]) => next() + limit;
      void main() {
        self.Pool.free = 6;
        Shared.take();
        var free = Shared?.free, taken = self.Pool.take();
        if (8 case Shared.most) print([free, taken, Pool.drain(), self.Pool?.free, release()]);
        print(peek());
        print(Pool.used);
        if (Pool.take case Pool.take) print(Worker().free);
      }
    expect:
      stdout: |
        take
        take
        take
        2
        [5, 4, 2, 2, 8]
        take
        9
        1
        -1

  - id: extension-statics-beside-instance-members
    title: An extension's statics may be named like the instance members of its on-type
    rules: [extension-workaround]
    source: |
      import 'main.dart' as self;
      class Cart { int total = 5; bool isEmpty = false; void clear() => print('cart'); }
      extension Carts on Cart {
        static const total = 100;
        static bool _isEmpty = true;
        static bool get isEmpty => _isEmpty;
        static set isEmpty(bool value) => _isEmpty = value;
        static void clear() => print('all carts');
        int get share { clear(); return total ~/ this.total; }
      }
      class Till { final Object sum, empty; Till(Cart cart) : sum = (cart..total += 1).total, empty = switch (cart) { Cart(:var isEmpty) => isEmpty }; }
      Cart emptied(Cart cart) => cart..isEmpty = true;
      void main() {
        var cart = Cart()..clear();
        (self.Carts.clear)();
        if (Carts.isEmpty &= true) print(cart.share);
        if (100 case Carts.total) print([Till(cart).sum, Carts.isEmpty = false, Carts.isEmpty]);
        if (cart.isEmpty |= true) print(emptied(cart).total = 7);
      }
    expect:
      stdout: |
        cart
        all carts
        all carts
        20
        [6, false, false]
        7

  - id: enum-statics-beside-extension-members
    title: An enum's values and statics may be named like an extension's members
    rules: [extension-workaround]
    source: |
      import 'main.dart' as self;
      enum Light<T> {
        red, green;
        static int changes = 0;
        static Light get next => green;
        static set next(Light light) => print('next ${light.name}');
        static bool stops(Light light) => switch (light) { red => true, _ => false };
      }
      extension on Light { bool get red => index == 0; int get changes => -1; String get next => 'own'; String stops() => 'own'; }
      typedef Lamp = Light;
      Light start([Light light = self.Light.red]) => Lamp.red;
      void main() {
        var first = Lamp.red;
        Light.next = Light.next;
        print([Lamp?.red, first.red, Light.stops(Light.red), start().stops(), Lamp.changes += 2]);
        print(self.Light.next.next);
        if (first case Light(red: true, :var changes)) print(changes);
      }
    expect:
      stdout: |
        next green
        [Light.red, true, true, own, 2]
        own
        -1

  - id: extension-type-statics-beside-subtype-members
    title: An extension type may reuse the names of the statics of one that it implements
    rules: [statics-not-inherited]
    needs: [extension-types]
    source: |
      extension type Unit(int n) {
        static int base = 10;
        static int get step => 2;
        static set step(int value) => print('step $value');
        static int round(int value) => value - value % base;
      }
      extension type Metre(int n) implements Unit {
        int get base => n;
        int get step => -n;
        int round() => n + 1;
      }
      int coarse() => Unit.round(27);
      int widen() => Unit.base *= 2;
      void main() {
        Unit.step += 1;
        var metre = Metre(5);
        print([coarse(), widen(), metre.base, metre.step]);
        print(metre.round());
        print(-(Unit.step = 4) + Unit.base);
      }
    expect:
      stdout: |
        step 3
        [20, 20, 5, -5]
        6
        step 4
        16

  - id: shorthands-beside-instance-members
    title: A shorthand means the static or the constructor, though an instance member has its name
    rules: [constructor-clash, extension-workaround]
    needs: [dot-shorthands, extension-types]
    source: |
      enum Pace { slow, fast; static Pace get usual => slow; }
      mixin Beat { static Beat? last; static Beat start() => Drum(); void play() => print('beat'); }
      class Drum with Beat { int last = 0, start = 0; }
      extension type Bar.length(int length) { factory Bar.half() => Bar.length(2); Bar? get half => length > 1 ? Bar.length(length ~/ 2) : null; }
      class Tune<T> { final int key; const Tune.key(this.key); }
      extension on Pace { bool get slow => index == 0; bool get usual => false; }
      Beat begin() => .start.call()..play();
      void show(Bar? bar, [Pace pace = .slow]) => print('$bar ${pace.slow}');
      void main() {
        show(.half().half?.half);
        show(.length(8)..half);
        var paces = <Pace>[.usual..slow, .slow..slow];
        Beat? none = .last?..play();
        print([paces, none, begin() == .last]);
        if (const Tune<int>.key(1) case const .key(1)) print(Pace.fast == .usual);
        if (Pace.slow case .slow) print('slow');
      }
    expect:
      stdout: |
        null true
        8 true
        beat
        [[Pace.slow, Pace.slow], null, false]
        false
        slow
    desugared: |
      enum Pace { slow, fast; static Pace get usual => slow; }
      mixin Beat { static Beat? last; static Beat start() => Drum(); void play() => print('beat'); }
      class Drum with Beat { int last = 0, start = 0; }
      extension type Bar.length(int length) { factory Bar.half() => Bar.length(2); Bar? get half => length > 1 ? Bar.length(length ~/ 2) : null; }
      class Tune<T> { final int key; const Tune.key(this.key); }
      extension on Pace { bool get slow => index == 0; bool get usual => false; }
      Beat begin() => Beat.start.call()..play();
      void show(Bar? bar, [Pace pace = Pace.slow]) => print('$bar ${pace.slow}');
      void main() {
        show(Bar.half().half?.half);
        show(Bar.length(8)..half);
        var paces = <Pace>[Pace.usual..slow, Pace.slow..slow];
        Beat? none = Beat.last?..play();
        print([paces, none, begin() == Beat.last]);
        if (const Tune<int>.key(1) case const Tune.key(1)) print(Pace.fast == Pace.usual);
        if (Pace.slow case Pace.slow) print('slow');
      }

  - id: enum-clashes-of-every-sort
    title: In an enum, every sort of static member clashes with an instance member or constructor of its name
    rules: [declared-clash, constructor-clash]
    source: |
      enum Gear {
        low;
        const Gear();
        final int ratio = 1; static int ratio = 2;
        set mode(int value) {} static int get mode => 0;
        void shift() {} static set shift(int value) {}
        factory Gear.find() => low; static void find() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: final int ratio = 1; static int ratio = 2
          kind: name-clash
        - at: 'set mode(int value) {} static int get mode => 0'
          kind: name-clash
        - at: 'void shift() {} static set shift(int value) {}'
          kind: name-clash
        - at: 'factory Gear.find() => low; static void find() {}'
          kind: name-clash

  - id: extension-type-clashes-of-every-sort
    title: In an extension type, every sort of static member clashes with an instance member or constructor of its name
    rules: [declared-clash, constructor-clash]
    needs: [extension-types]
    source: |
      extension type Gram(int mass) { static int mass = 0; }
      extension type Litre(int n) { int get full => 1; static void full() {} }
      extension type Volt(int n) { set peak(int value) {} static int peak = 0; }
      extension type Watt(int n) { void peak() {} static int get peak => 0; }
      extension type Ohm.zero(int n) { static int zero = 0; }
      extension type Amp(int n) { factory Amp.of() => Amp(0); static void of() {} }
      void main() {}
    expect:
      diagnostics:
        - at: 'extension type Gram(int mass) { static int mass = 0; }'
          kind: name-clash
        - at: 'extension type Litre(int n) { int get full => 1; static void full() {} }'
          kind: name-clash
        - at: 'extension type Volt(int n) { set peak(int value) {} static int peak = 0; }'
          kind: name-clash
        - at: 'extension type Watt(int n) { void peak() {} static int get peak => 0; }'
          kind: name-clash
        - at: 'extension type Ohm.zero(int n) { static int zero = 0; }'
          kind: name-clash
        - at: 'extension type Amp(int n) { factory Amp.of() => Amp(0); static void of() {} }'
          kind: name-clash

  - id: mixin-and-extension-clashes-of-every-sort
    title: In a mixin, an extension or a class, a static clashes with a namesake of any other sort
    rules: [declared-clash, constructor-clash]
    source: |
      mixin Sized { int width = 0; static int get width => 1; }
      mixin Tinted { int get shade => 0; static set shade(int value) {} }
      extension Padded on String { void pad() {} static int pad = 0; }
      extension Turned on int { int get turn => 0; static void turn() {} }
      class Door { int get isOpen => 0; static int isOpen = 0; }
      class Lock { Lock.open(); static void open() {} }
      class Key { factory Key.cut() => throw 0; static int get cut => 0; }
      void main() {}
    expect:
      diagnostics:
        - at: 'mixin Sized { int width = 0; static int get width => 1; }'
          kind: name-clash
        - at: 'mixin Tinted { int get shade => 0; static set shade(int value) {} }'
          kind: name-clash
        - at: 'extension Padded on String { void pad() {} static int pad = 0; }'
          kind: name-clash
        - at: 'extension Turned on int { int get turn => 0; static void turn() {} }'
          kind: name-clash
        - at: 'class Door { int get isOpen => 0; static int isOpen = 0; }'
          kind: name-clash
        - at: 'class Lock { Lock.open(); static void open() {} }'
          kind: name-clash
        - at: 'class Key { factory Key.cut() => throw 0; static int get cut => 0; }'
          kind: name-clash

  - id: statics-are-not-reached-through-values
    title: No form of access on a value, super or an extension application finds a static member
    rules: [separate-access]
    source: |
      class Meter<T> {
        static int total = 0;
        static void reset() {}
        static void call() {}
      }
      extension Dials on Meter { static int get count => 0; }
      class Taxi extends Meter<int> {
        final Object fare;
        Taxi(Meter meter) : fare = meter.total;
        Object peek() => super.total;
      }
      void use(Meter meter, Meter? maybe) {
        maybe?.total += 1;
        print(meter..reset());
        var reset = meter.reset;
        if (meter case Meter(:var total)) {}
        print([Dials(meter).count]);
        meter.total = 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'Taxi(Meter meter) : fare = meter.total'
          kind: undefined-member
        - at: Object peek() => super.total
          kind: undefined-member
        - at: maybe?.total += 1
          kind: undefined-member
        - at: print(meter..reset())
          kind: undefined-member
        - at: var reset = meter.reset
          kind: undefined-member
        - at: 'if (meter case Meter(:var total)) {}'
          kind: undefined-member
        - at: 'print([Dials(meter).count])'
          kind: undefined-member
        - at: meter.total = 2
          kind: undefined-member

  - id: instance-members-are-not-reached-through-types
    title: No name of a type finds an instance member
    rules: [separate-access]
    source: |
      import 'main.dart' as self;
      class Lamp { int watts = 0; void dim() {} }
      typedef Light = Lamp;
      void main() {
        print(-Lamp.watts);
        Light.dim();
        self.Lamp.watts = 40;
        const dim = Lamp.dim;
      }
    expect:
      diagnostics:
        - at: print(-Lamp.watts)
          kind: undefined-member
        - at: Light.dim()
          kind: undefined-member
        - at: self.Lamp.watts = 40
          kind: undefined-member
        - at: const dim = Lamp.dim
          kind: undefined-member

  - id: call-method-beside-constructor
    title: A class with a constructor named call is still called through its instance method
    rules: [constructor-clash]
    source: |
      class Bell {
        int rings = 0;
        Bell.call() { print('cast'); }
        factory Bell.rings(int count) => Bell.call()..rings = count;
        int call() { print('ring'); return ++rings; }
      }
      class Chime extends Bell { Chime() : super.call(); int twice() => super() + super(); }
      typedef Gong = Bell;
      int strike(Bell bell) => bell();
      void test(Bell bell, Bell? maybe) {
        bell();
        maybe?.call();
        maybe?.rings += 10;
        var count = bell(), again = maybe?.call;
        if (maybe?.rings case 13) print([count, again!(), strike(bell), -(bell.rings += 1)]);
      }
      void main() {
        Gong.call();
        var bell = [Gong.rings(0)].single;
        test(bell, bell);
        print(Chime().twice());
      }
    expect:
      stdout: |
        cast
        cast
        ring
        ring
        ring
        ring
        ring
        [13, 14, 15, -16]
        cast
        ring
        ring
        3

  - id: prefixed-extension-beside-statics
    title: A generic extension behind a prefix adds instance members that are named like its on-type's statics
    rules: [extension-workaround]
    source: |
      import 'jug.dart' show Jug;
      import 'pouring.dart' as kitchen;
      int level(Jug<int> jug) => kitchen.Pouring(jug).level;
      void main() {
        var jug = Jug<int>()..level = 3;
        print([jug(), level(jug), Jug?.level]);
        print(Jug.isFull);
        if (jug.isFull |= true) print([1].map(Jug.call).first);
      }
    files:
      jug.dart: |
        class Jug<T> {
          static int level = -1;
          static bool get isFull => false;
          static String call(int n) => 'static $n';
          int litres = 0;
        }
      pouring.dart: |
        import 'jug.dart';
        extension Pouring<T> on Jug<T> {
          int get level => litres;
          set level(int value) => litres = value;
          bool get isFull => litres > 9;
          set isFull(bool value) => print('full: $value');
          Type call() => T;
        }
    expect:
      stdout: |
        [int, 3, -1]
        false
        full: true
        static 1
