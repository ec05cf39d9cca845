# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: header-through-prefix-and-alias
    title: A primary constructor is invoked and torn off through a prefix or an alias
    rules: [constructor-name, constants]
    source: |
      import 'pin.dart' as map;
      typedef Mark = map.Pin<int>;
      map.Pin<int> home() => const Mark(0);
      void drop([map.Pin<int> pin = const map.Pin(1), Function make = Mark.new]) => print([pin.at, make(2).at]);
      void main() {
        drop();
        drop(Mark(3), map.Pin<int>.new);
        var make = map.Pin<int>.new, made = Mark(4);
        print([map.Pin(5).at, make(6).at, Mark(made.at).at]);
        if (home() case const map.Pin<int>(0)) print('home');
        if (const [Mark(7)] case const [Mark(7)]) print('seven');
        if (Mark.new case map.Pin<int> Function(int) _) print('typed');
      }
    files:
      pin.dart: |
        class const Pin<T>(final T at);
    expect:
      stdout: |
        [1, 2]
        [3, 2]
        [5, 6, 4]
        home
        seven
        typed
    desugared:
      source: |
        import 'pin.dart' as map;
        typedef Mark = map.Pin<int>;
        map.Pin<int> home() => const Mark(0);
        void drop([map.Pin<int> pin = const map.Pin(1), Function make = Mark.new]) => print([pin.at, make(2).at]);
        void main() {
          drop();
          drop(Mark(3), map.Pin<int>.new);
          var make = map.Pin<int>.new, made = Mark(4);
          print([map.Pin(5).at, make(6).at, Mark(made.at).at]);
          if (home() case const map.Pin<int>(0)) print('home');
          if (const [Mark(7)] case const [Mark(7)]) print('seven');
          if (Mark.new case map.Pin<int> Function(int) _) print('typed');
        }
      files:
        pin.dart: |
          class Pin<T> { final T at; const Pin(this.at); }

  - id: extension-type-header-in-every-place
    title: An extension type's primary constructor runs its body part under any name, wherever it is invoked
    rules: [extension-types, body-part]
    needs: [extension-types]
    source: |
      import 'main.dart' as self;
      extension type Id(final int value) { this { print('id $value'); } }
      typedef Key = Id;
      Id next(Id last) => self.Id(last.value + 1);
      void main() {
        self.Id(1);
        (Key.new)(2);
        var id = Key(3);
        switch (next(id).value) { case 4: print([self.Id.new].first(5)); }
        if (Key(6) case Id(:var value)) print(value);
      }
    expect:
      stdout: |
        id 1
        id 2
        id 3
        id 4
        id 5
        5
        id 6
        6
    desugared: |
      import 'main.dart' as self;
      extension type Id._(int value) { Id(this.value) { print('id $value'); } }
      typedef Key = Id;
      Id next(Id last) => self.Id(last.value + 1);
      void main() {
        self.Id(1);
        (Key.new)(2);
        var id = Key(3);
        switch (next(id).value) { case 4: print([self.Id.new].first(5)); }
        if (Key(6) case Id(:var value)) print(value);
      }

  - id: declared-fields-through-super
    title: A subclass reads and writes the fields of a header through super and by bare name
    rules: [declaring-parameters]
    source: |
      class Counter<T>(var int count, var bool isOn);
      class Clicker() extends Counter<int> {
        this : super(1, false);
        int get count => -1;
        int click() {
          super.count += 1;
          var before = super.count;
          print(super.count *= 3);
          print(isOn);
          if (super.isOn |= true) print([before, super.count++, -super.count]);
          return super.count = 0;
        }
      }
      void main() => print(Clicker().click());
    expect:
      stdout: |
        6
        false
        [2, 6, -7]
        0
    desugared: |
      class Counter<T> { int count; bool isOn; Counter(this.count, this.isOn); }
      class Clicker extends Counter<int> {
        Clicker() : super(1, false);
        int get count => -1;
        int click() {
          super.count += 1;
          var before = super.count;
          print(super.count *= 3);
          print(isOn);
          if (super.isOn |= true) print([before, super.count++, -super.count]);
          return super.count = 0;
        }
      }
      void main() => print(Clicker().click());

  - id: declared-fields-after-null-aware
    title: The fields of a header are reached after ?. and .., in an enum and an extension type too
    rules: [declaring-parameters, enums, extension-types]
    needs: [extension-types]
    source: |
      enum Size(final int cm) { small(10) }
      extension type Tags(final List<String> names) ;
      class Box<T>(var int load);
      class Label {
        final int? load;
        Label(Box? box) : load = (box?..load += 1)?.load;
      }
      int? width(Size? size) => size?.cm;
      List<String>? names(Tags? tags) => tags?.names;
      Box emptied(Box box) => box..load = 0;
      void pack(Box? box, Size size, Tags tags) {
        tags..names.add('fragile');
        var load = box?.load *= 2;
        print(box?.load -= 1);
        if (box?.load case 3) print([load, box?.load = 7, Label(box).load, emptied(box!).load]);
        var Size(:cm) = size;
        switch (size..cm) { case Size(): print(size.cm + cm); }
        print([width(size), names(tags)]);
      }
      void main() => pack(Box<int>(2), Size.small, Tags([]));
    expect:
      stdout: |
        3
        [4, 7, 8, 0]
        20
        [10, [fragile]]
    desugared: |
      enum Size { small(10); final int cm; const Size(this.cm); }
      extension type Tags(List<String> names) {}
      class Box<T> { int load; Box(this.load); }
      class Label {
        final int? load;
        Label(Box? box) : load = (box?..load += 1)?.load;
      }
      int? width(Size? size) => size?.cm;
      List<String>? names(Tags? tags) => tags?.names;
      Box emptied(Box box) => box..load = 0;
      void pack(Box? box, Size size, Tags tags) {
        tags..names.add('fragile');
        var load = box?.load *= 2;
        print(box?.load -= 1);
        if (box?.load case 3) print([load, box?.load = 7, Label(box).load, emptied(box!).load]);
        var Size(:cm) = size;
        switch (size..cm) { case Size(): print(size.cm + cm); }
        print([width(size), names(tags)]);
      }
      void main() => pack(Box<int>(2), Size.small, Tags([]));

  - id: shorthands-invoke-header
    title: A shorthand invokes or tears off a primary constructor, at the head of any chain
    rules: [other-designs, constants]
    needs: [dot-shorthands, extension-types]
    source: |
      class const Link<T>(final T value, [final Link<T>? next]) {
        void show() => print('$T $value');
      }
      extension type const Mile(final int count) { Mile? get half => count.isEven ? Mile(count ~/ 2) : null; }
      Link<int> first() => .new(1)..show();
      void walk(Mile? left) => print(left);
      void main() {
        walk(.new.call(8).half?.half);
        walk(.new(3)..half);
        var links = <Link<num>?>[.new(2)..show(), .new(3).next?.next, first()];
        print([links.length, links[1] == .new(4).next]);
        if (Mile(5) case const .new(5)) print('five');
      }
    expect:
      stdout: |
        2
        3
        num 2
        int 1
        [3, true]
        five
    desugared: |
      class Link<T> { final T value; final Link<T>? next; const Link(this.value, [this.next]);
        void show() => print('$T $value');
      }
      extension type const Mile(int count) { Mile? get half => count.isEven ? Mile(count ~/ 2) : null; }
      Link<int> first() => Link.new(1)..show();
      void walk(Mile? left) => print(left);
      void main() {
        walk(Mile.new.call(8).half?.half);
        walk(Mile.new(3)..half);
        var links = <Link<num>?>[Link.new(2)..show(), Link.new(3).next?.next, first()];
        print([links.length, links[1] == Link.new(4).next]);
        if (Mile(5) case const Mile.new(5)) print('five');
      }

  - id: header-members-are-checked-in-every-form
    title: The constructor and the fields of a header keep their types and finality in every form of access
    rules: [declaring-parameters, extension-types, constructor-name]
    needs: [dot-shorthands, extension-types]
    source: |
      import 'main.dart' as self;
      class Door(final int width, var bool isOpen);
      extension type Code(final int digits);
      typedef Gate = Door;
      void use(Door door, Door? maybe, Code code) {
        maybe?.width = 2;
        door..isOpen = 'yes';
        if (door case const Door(1, true)) {}
        Gate(1);
        print([self.Code('1')]);
        Code made = .new();
        code.digits = 4;
      }
      void main() {}
    expect:
      diagnostics:
        - at: maybe?.width = 2
          kind: [not-assignable, undefined-member]
        - at: 'door..isOpen = ''yes'''
          kind: type-mismatch
        - at: 'if (door case const Door(1, true)) {}'
          kind: not-constant
        - at: Gate(1)
          kind: argument-mismatch
        - at: 'print([self.Code(''1'')])'
          kind: type-mismatch
        - at: Code made = .new()
          kind: argument-mismatch
        - at: code.digits = 4
          kind: [not-assignable, undefined-member]

  - id: final-header-field-with-setter
    title: A compound assignment reads a final field of the header and calls a setter of its name
    rules: [declaring-parameters, enums, extension-types]
    needs: [extension-types]
    source: |
      enum Tier(final int rank) { gold(1); set rank(int next) => print('tier $next'); }
      extension type Score(final int points) { set points(int next) => print('score $next'); }
      int raise(Score score) => score.points += 5;
      void main() {
        Tier.gold.rank += 1;
        print(Tier.gold.rank++);
        print(raise(Score(10)));
      }
    expect:
      stdout: |
        tier 2
        tier 2
        1
        score 15
        15
    desugared: |
      enum Tier { gold(1); final int rank; const Tier(this.rank); set rank(int next) => print('tier $next'); }
      extension type Score(int points) { set points(int next) => print('score $next'); }
      int raise(Score score) => score.points += 5;
      void main() {
        Tier.gold.rank += 1;
        print(Tier.gold.rank++);
        print(raise(Score(10)));
      }
