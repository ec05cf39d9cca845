# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-wins]
cases:
  - id: extension-wins-over-enum-and-mixin
    title: An extension wins over an enum's and a mixin's members, in an initializer list and a condition too
    rules: [extension-first]
    source: |
      mixin Priced { bool get isFree => false; }
      enum Seat with Priced {
        aisle;
        final int row = 1;
        String call() => 'own';
        int operator [](int at) => 0;
      }
      extension Promo on Seat {
        bool get isFree => true;
        int get row => 30;
        String call() => 'promo';
        int operator [](int at) => at;
      }
      class Booking {
        final Object? row, label;
        Booking(Seat seat, Seat? spare) : row = spare?.row, label = seat();
      }
      void main() {
        var seat = Seat.aisle, booking = Booking(Seat.aisle, Seat.aisle);
        var label = seat.call;
        if (seat.isFree) print([booking.row, booking.label, label(), seat[4]]);
      }
    expect:
      stdout: |
        [30, promo, promo, 4]
    desugared: |
      mixin Priced { bool get isFree => false; }
      enum Seat with Priced {
        aisle;
        final int row = 1;
        String call() => 'own';
        int operator [](int at) => 0;
      }
      extension Promo on Seat {
        bool get isFree => true;
        int get row => 30;
        String call() => 'promo';
        int operator [](int at) => at;
      }
      class Booking {
        final Object? row, label;
        Booking(Seat seat, Seat? spare) : row = Promo(spare)?.row, label = Promo(seat)();
      }
      void main() {
        var seat = Seat.aisle, booking = Booking(Seat.aisle, Seat.aisle);
        var label = Promo(seat).call;
        if (Promo(seat).isFree) print([booking.row, booking.label, label(), Promo(seat)[4]]);
      }

  - id: prefixed-extension-wins-writes
    title: A generic extension behind a prefix wins writes, cascades and updates over an extension type's own members
    rules: [extension-first]
    needs: [extension-types]
    source: |
      import 'box.dart';
      import 'logging.dart' as log;
      int raise(Box<int> box) => box.size += 1;
      void main() {
        var box = Box<int>([5]);
        box..size = 2..[0] *= 2;
        print(raise(box));
        print(-box);
      }
    files:
      box.dart: |
        extension type Box<T>(List<T> items) {
          int get size => 0;
          set size(int value) {}
          T operator [](int at) => throw 'own';
          int operator -() => 0;
        }
      logging.dart: |
        import 'box.dart';
        extension Logged<T> on Box<T> {
          int get size => 10;
          set size(int value) => print('size $value');
          T operator [](int at) => items[at];
          void operator []=(int at, T value) => print('item $value');
          int operator -() => -10;
        }
    expect:
      stdout: |
        size 2
        item 10
        size 11
        11
        -10
    desugared: |
      import 'box.dart';
      import 'logging.dart' as log;
      int raise(Box<int> box) => log.Logged(box).size += 1;
      void main() {
        var box = Box<int>([5]);
        log.Logged(box).size = 2; log.Logged(box)[0] *= 2;
        print(raise(box));
        print(-log.Logged(box));
      }

  - id: super-keeps-members-in-every-form
    title: Every form of super access keeps the mixed-in member, where this gets the extension's
    rules: [extension-first-bare-names]
    source: |
      mixin Motor<T> {
        int speed = 1;
        set gear(int value) => print('own gear');
        bool operator [](int limit) => true;
        String call() => 'own';
      }
      extension Tuned on Motor { int get speed => 99; set gear(int value) => print('tuned gear'); bool operator [](int limit) => false; String call() => 'tuned'; }
      class Van with Motor<int> {
        int drive() {
          super.gear = 1;
          gear = 2;
          var start = super.call;
          if (super[50]) print([super(), start(), this(), speed]);
          return super.speed += 1;
        }
      }
      void main() => print(Van().drive());
    expect:
      stdout: |
        own gear
        tuned gear
        [own, own, tuned, 99]
        2
    desugared: |
      mixin Motor<T> {
        int speed = 1;
        set gear(int value) => print('own gear');
        bool operator [](int limit) => true;
        String call() => 'own';
      }
      extension Tuned on Motor { int get speed => 99; set gear(int value) => print('tuned gear'); bool operator [](int limit) => false; String call() => 'tuned'; }
      class Van with Motor<int> {
        int drive() {
          super.gear = 1;
          Tuned(this).gear = 2;
          var start = super.call;
          if (super[50]) print([super(), start(), Tuned(this)(), Tuned(this).speed]);
          return super.speed += 1;
        }
      }
      void main() => print(Van().drive());
