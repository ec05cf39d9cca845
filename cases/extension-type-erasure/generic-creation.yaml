# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: constructors-get-erased-argument
    title: Constructors and factories get the erased type argument under any name, torn off or constant
    rules: [run-time-erasure, constant-erasure]
    source: |
      import 'main.dart' as self;
      extension type Id(int n) {}
      class Tag<T> {
        const Tag();
        const factory Tag.same() = Tag<T>;
        factory Tag.logged() { print('made $T'); return Tag(); }
      }
      class IdTag extends Tag<Id> { const IdTag() : super(); }
      typedef Mark = Tag<Id>;
      Object fresh() => const Mark.same();
      Object preset([Object tag = const self.Tag<Id>.same(), Function make = Mark.new]) => '$tag ${make()}';
      void main() {
        Mark.logged();
        self.Tag<Id>.logged();
        var make = Mark.same;
        print([identical(fresh(), const Tag<int>()), make() is Tag<int>, IdTag() is Tag<int>, Mark().runtimeType]);
        print(preset());
        if (const Tag<int>() case const Mark.same() && const self.Tag<Id>()) print('same');
        if (const <Tag<Id>>[Tag()] case const [Mark()]) print(Mark.new is Tag<int> Function());
      }
    expect:
      stdout: |
        made int
        made int
        [true, true, true, Tag<int>]
        Instance of 'Tag<int>' Instance of 'Tag<int>'
        same
        true

  - id: static-methods-get-erased-argument
    title: A generic static method of any declaration gets the erased type argument
    rules: [run-time-erasure]
    source: |
      import 'main.dart' as self;
      extension type Id(int n) {}
      class Lists { static List<T> none<T>() { print('list of $T'); return []; } }
      mixin Sets { static Set<T> none<T>() => {}; }
      enum Maps { only; static Map<T, T> none<T>() => {}; static Object ids() => none<Id>(); }
      extension Rows on int { static List<List<T>> none<T>() => []; }
      extension type Pairs(int n) { static List<(T, T)> none<T>() => []; }
      typedef Bags = Sets;
      typedef Tables = Maps;
      class Holder { final Object made; Holder() : made = self.Pairs.none<Id>(); }
      void main() {
        Lists.none<Id>();
        var bag = Bags.none<Id>();
        print([bag is Set<int>, Maps.ids() is Map<int, int>, Holder().made is List<(int, int)>]);
        if (self.Maps.none<Id>() case Map<int, int> _) print(Rows?.none<Id>().runtimeType);
        print([Tables?.none<Id>()].first is Map<int, int>);
        print(self.Sets.none<Id>() is Set<int>);
        print(Sets.none<Id>() is Set<String>);
      }
    expect:
      stdout: |
        list of int
        [true, true, true]
        List<List<int>>
        true
        true
        false

  - id: extension-type-and-enum-creation-is-erased
    title: The constructors and factories of an extension type or enum get the erased type argument
    rules: [deep-erasure, constant-erasure]
    source: |
      extension type Id(int n) {}
      extension type const Kind<T>._(Type type) {
        const Kind() : this._(T);
        factory Kind.ofList() => Kind._(List<T>);
      }
      enum Codec<T> {
        number<int>();
        const Codec();
        factory Codec.find() => values.whereType<Codec<T>>().single;
      }
      typedef IdKind = Kind<Id>;
      class Column { final Object codec; Column() : codec = Codec<Id>.find(); }
      Object? listKind() => IdKind.ofList();
      void main() {
        const kind = Kind<Id>();
        print([kind, listKind(), Column().codec]);
        print(Kind<Id>.ofList());
        if (int case const IdKind()) print('matched');
      }
    expect:
      stdout: |
        [int, List<int>, Codec.number]
        List<int>
        matched

  - id: shorthands-get-erased-argument
    title: A shorthand infers an extension type as the type argument, which is then erased
    rules: [run-time-erasure, constant-erasure]
    needs: [dot-shorthands]
    source: |
      extension type Id(int n) {}
      class Tag<T> {
        const Tag();
        factory Tag.made() => Tag();
        static Tag<T> of<T>(T sample) => Tag();
        Tag<T>? get self => this;
        void show() => print(T);
      }
      class Shelf { final Tag<Id> tag; Shelf() : tag = .made()..show(); }
      Tag<Id> first() => .new()..show();
      void show(Tag<Id>? tag) => tag!.show();
      void main() {
        show(.of(Id(1)).self?.self);
        Tag<Id> kept = const .new();
        print(<Tag<Id>>[.of(Id(2))..show(), Shelf().tag, first()].length);
        print(kept == const Tag<int>());
        if (kept case const .new()) print('matched');
      }
    expect:
      stdout: |
        int
        int
        int
        int
        3
        true
        matched
    desugared: |
      extension type Id(int n) {}
      class Tag<T> {
        const Tag();
        factory Tag.made() => Tag();
        static Tag<T> of<T>(T sample) => Tag();
        Tag<T>? get self => this;
        void show() => print(T);
      }
      class Shelf { final Tag<Id> tag; Shelf() : tag = Tag.made()..show(); }
      Tag<Id> first() => Tag.new()..show();
      void show(Tag<Id>? tag) => tag!.show();
      void main() {
        show(Tag.of(Id(1)).self?.self);
        Tag<Id> kept = const Tag.new();
        print(<Tag<Id>>[Tag.of(Id(2))..show(), Shelf().tag, first()].length);
        print(kept == const Tag<int>());
        if (kept case const Tag.new()) print('matched');
      }

  - id: shorthands-for-other-declarations-are-erased
    title: A shorthand for a mixin's, an enum's or an extension type's generic member gets the erased type argument
    rules: [run-time-erasure, deep-erasure]
    needs: [dot-shorthands]
    source: |
      extension type Id(int n) {}
      mixin Typed<T> { static Typed<T> of<T>() => _Typed<T>(); Type get kind => T; }
      class _Typed<T> with Typed<T> {}
      enum Codec<T> {
        number<int>(), text<String>();
        const Codec();
        factory Codec.find() => values.whereType<Codec<T>>().single;
      }
      extension type Kind<T>._(Type type) { Kind() : this._(List<T>); Kind<T>? get self => this; }
      Codec<Id> codec() => .find();
      void main() {
        Typed<Id> typed = .of();
        var kind = typed.kind;
        Kind<Id>? list = .new()..self;
        print([kind, list, codec() == Codec<Id>.find(), codec().name]);
      }
    expect:
      stdout: |
        [int, List<int>, true, number]
    desugared: |
      extension type Id(int n) {}
      mixin Typed<T> { static Typed<T> of<T>() => _Typed<T>(); Type get kind => T; }
      class _Typed<T> with Typed<T> {}
      enum Codec<T> {
        number<int>(), text<String>();
        const Codec();
        factory Codec.find() => values.whereType<Codec<T>>().single;
      }
      extension type Kind<T>._(Type type) { Kind() : this._(List<T>); Kind<T>? get self => this; }
      Codec<Id> codec() => Codec.find();
      void main() {
        Typed<Id> typed = Typed.of();
        var kind = typed.kind;
        Kind<Id>? list = Kind.new()..self;
        print([kind, list, codec() == Codec<Id>.find(), codec().name]);
      }
