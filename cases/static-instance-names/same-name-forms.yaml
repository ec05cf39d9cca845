# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-instance-same-name]
cases:
  - id: both-are-updated
    title: A compound assignment, ?. and a cascade keep a static variable and its instance namesake apart
    rules: [qualified-access]
    source: |
      import 'main.dart' as self;
      class Shop<T> {
        static int sales = 100;
        int sales = 1;
      }
      class Stall extends Shop<int> { int sell() => super.sales += 1; }
      typedef Store = Shop<int>;
      class Audit {
        final int own, all;
        Audit(Shop shop) : own = shop.sales++, all = Store.sales++;
      }
      void trade(Stall stall, Shop? maybe) {
        stall..sales *= 10;
        self.Shop.sales -= 50;
        var seen = maybe?.sales;
        if (stall case Shop(:var sales)) print([sales, seen, stall.sell(), Audit(stall).all, stall.sales]);
        print(Shop.sales);
      }
      void main() { var stall = Stall(); trade(stall, stall); }
    expect:
      stdout: |
        [10, 10, 11, 50, 12]
        51
    desugared: |
      import 'main.dart' as self;
      class Shop<T> {
        static int allSales = 100;
        int sales = 1;
      }
      class Stall extends Shop<int> { int sell() => super.sales += 1; }
      typedef Store = Shop<int>;
      class Audit {
        final int own, all;
        Audit(Shop shop) : own = shop.sales++, all = Store.allSales++;
      }
      void trade(Stall stall, Shop? maybe) {
        stall..sales *= 10;
        self.Shop.allSales -= 50;
        var seen = maybe?.sales;
        if (stall case Shop(:var sales)) print([sales, seen, stall.sell(), Audit(stall).all, stall.sales]);
        print(Shop.allSales);
      }
      void main() { var stall = Stall(); trade(stall, stall); }

  - id: accessors-in-mixin-stay-apart
    title: A mixin's static and instance accessors of one name stay apart in every place
    rules: [every-declaration, qualified-access]
    source: |
      mixin Lit {
        static bool get isOn => false;
        static set isOn(bool value) => print('all $value');
        bool get isOn => true;
        set isOn(bool value) => print('one $value');
      }
      class Lamp with Lit { bool toggle() => super.isOn ^= true; }
      bool reset() => Lit.isOn = false;
      void main() {
        var lamp = Lamp()..isOn = true;
        if (lamp.isOn) Lit.isOn |= true;
        if (Lit.isOn) print('wrong');
        print([lamp.toggle(), reset(), !Lit.isOn, lamp.isOn = true]);
      }
    expect:
      stdout: |
        one true
        all true
        one false
        all false
        one true
        [false, false, true, true]
    desugared: |
      mixin Lit {
        static bool get anyIsOn => false;
        static set anyIsOn(bool value) => print('all $value');
        bool get isOn => true;
        set isOn(bool value) => print('one $value');
      }
      class Lamp with Lit { bool toggle() => super.isOn ^= true; }
      bool reset() => Lit.anyIsOn = false;
      void main() {
        var lamp = Lamp()..isOn = true;
        if (lamp.isOn) Lit.anyIsOn |= true;
        if (Lit.anyIsOn) print('wrong');
        print([lamp.toggle(), reset(), !Lit.anyIsOn, lamp.isOn = true]);
      }

  - id: methods-in-extension-stay-apart
    title: An extension's static and instance methods of one name are called and torn off apart
    rules: [every-declaration, qualified-access]
    source: |
      extension Sum<T> on List<T> {
        static String total() => 'static';
        String total() => 'of $length';
        static String call() => 'static call';
        String call() => 'call on $T';
      }
      String report([String Function() read = Sum.total]) => read();
      void show(List<int> list, List<int>? none) {
        var own = Sum(list).total;
        print([own(), report(), report(list.total), Sum(none)?.total(), list(), Sum.call()]);
        if (list case List(:var total)) print(total());
        if (Sum.total case Sum.total) print(Sum(list)());
      }
      void main() => show([1, 2], null);
    expect:
      stdout: |
        [of 2, static, of 2, null, call on int, static call]
        of 2
        call on int
    desugared: |
      extension Sum<T> on List<T> {
        static String staticTotal() => 'static';
        String total() => 'of $length';
        static String staticCall() => 'static call';
        String call() => 'call on $T';
      }
      String report([String Function() read = Sum.staticTotal]) => read();
      void show(List<int> list, List<int>? none) {
        var own = Sum(list).total;
        print([own(), report(), report(list.total), Sum(none)?.total(), list(), Sum.staticCall()]);
        if (list case List(:var total)) print(total());
        if (Sum.staticTotal case Sum.staticTotal) print(Sum(list)());
      }
      void main() => show([1, 2], null);

  - id: shorthands-mean-statics
    title: A shorthand means the value or static of an enum or extension type, and the selectors after it the instance member
    rules: [every-declaration, qualified-access]
    needs: [dot-shorthands, extension-types]
    source: |
      enum Door {
        open, shut;
        bool get open => index == 0;
      }
      extension type const Cents(int zero) {
        static const zero = Cents(0);
        static Cents round(int amount) => Cents(amount - amount % 10);
        Cents? round() => this.zero == 0 ? null : Cents(this.zero + 1);
      }
      Cents? tip() => .round(27).round()?.round();
      void pay(Door door, [Cents sum = .zero]) => print([door.open, sum.zero]);
      void main() {
        pay(.open);
        pay(Door.shut, .round(15)..round());
        if (Door.values.first case .open && Door(open: true)) print(<Cents?>[tip(), .zero]);
      }
    expect:
      stdout: |
        [true, 0]
        [false, 10]
        [22, 0]
    desugared: |
      enum Door {
        openValue, shut;
        bool get open => index == 0;
      }
      extension type const Cents(int zero) {
        static const staticZero = Cents(0);
        static Cents staticRound(int amount) => Cents(amount - amount % 10);
        Cents? round() => this.zero == 0 ? null : Cents(this.zero + 1);
      }
      Cents? tip() => Cents.staticRound(27).round()?.round();
      void pay(Door door, [Cents sum = Cents.staticZero]) => print([door.open, sum.zero]);
      void main() {
        pay(Door.openValue);
        pay(Door.shut, Cents.staticRound(15)..round());
        if (Door.values.first case Door.openValue && Door(open: true)) print(<Cents?>[tip(), Cents.staticZero]);
      }

  - id: bare-name-is-ambiguous-in-every-form
    title: A bare name that a body declares twice is ambiguous in every form of access and kind of declaration
    rules: [bare-name-ambiguous, every-declaration]
    needs: [extension-types]
    source: |
      mixin Sized {
        static int size = 0;
        int size = 1;
        void grow() { size += 1; }
      }
      extension on String {
        static void pad() {}
        void pad() {}
        Object get action => pad;
      }
      extension type Id(int value) {
        static const value = 0;
        bool get isZero => switch (this.value) { value => true, _ => false };
      }
      enum Turn {
        next;
        int get next => 1;
        List<Object> get both => [next];
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'void grow() { size += 1; }'
          kind: ambiguous-name
        - at: Object get action => pad
          kind: ambiguous-name
        - at: 'bool get isZero => switch (this.value) { value => true, _ => false }'
          kind: ambiguous-name
        - at: 'List<Object> get both => [next]'
          kind: ambiguous-name
