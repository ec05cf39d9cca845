# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: class-members-keep-the-extension-type
    title: Before erasure, a generic class's members take and give the extension type and not its representation
    rules: [statically-distinct]
    source: |
      import 'main.dart' as self;
      extension type Id(int n) {}
      class Box<T> {
        T? item;
        Box();
        factory Box.of(T item) => Box();
        static List<T> pair<T>(T item) => [];
        T get first => item!;
        set only(T value) {}
        bool has(T value) => true;
        bool operator >(T value) => true;
      }
      typedef IdBox = Box<Id>;
      void use(IdBox box, IdBox? maybe) {
        box.item ??= 1;
        int first = box.first;
        maybe?..only = 2;
        bool Function(int) has = box.has;
        if (box case > 3) {}
        print(IdBox.of(4));
        self.Box.pair<Id>(5);
      }
      void main() {}
    expect:
      diagnostics:
        - at: box.item ??= 1
          kind: type-mismatch
        - at: int first = box.first
          kind: type-mismatch
        - at: maybe?..only = 2
          kind: type-mismatch
        - at: bool Function(int) has = box.has
          kind: type-mismatch
        - at: 'if (box case > 3) {}'
          kind: type-mismatch
        - at: print(IdBox.of(4))
          kind: type-mismatch
        - at: self.Box.pair<Id>(5)
          kind: type-mismatch

  - id: mixin-members-keep-the-extension-type
    title: A mixin's members keep the extension type through super and bare names
    rules: [statically-distinct]
    source: |
      extension type Id(int n) {}
      mixin Keyed<T> {
        T? key;
        static List<T> all<T>() => [];
        T get current => key!;
        set next(T value) {}
        bool call(T value) => true;
        int operator [](T at) => 0;
      }
      class Row with Keyed<Id> {
        int get number => current;
        void change() {
          super.key = 1;
          next = 2;
          if (this(3)) {}
          print(-super[4]);
          List<int> numbers = Keyed.all<Id>();
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: int get number => current
          kind: type-mismatch
        - at: super.key = 1
          kind: type-mismatch
        - at: next = 2
          kind: type-mismatch
        - at: 'if (this(3)) {}'
          kind: type-mismatch
        - at: 'print(-super[4])'
          kind: type-mismatch
        - at: List<int> numbers = Keyed.all<Id>()
          kind: type-mismatch

  - id: enum-members-keep-the-extension-type
    title: A generic enum's members and constructors keep the extension type
    rules: [statically-distinct]
    source: |
      extension type const Id(int n) {}
      enum Field<T> {
        owner<Id>(1);
        final T preset;
        const Field(this.preset);
        factory Field.holding(T value) => throw value!;
        static List<T> presets<T>() => [];
        T get shown => preset;
        set current(T value) {}
        void check(T value) {}
        bool operator <(T value) => true;
      }
      void use(Field<Id> field) {
        int preset = field.preset;
        int shown = field.shown;
        field.current = 2;
        field.check(3);
        field < 4;
        Field<Id>.holding(5);
        List<int> all = Field.presets<Id>();
      }
      void main() {}
    expect:
      diagnostics:
        - at: owner<Id>(1)
          kind: type-mismatch
        - at: int preset = field.preset
          kind: type-mismatch
        - at: int shown = field.shown
          kind: type-mismatch
        - at: field.current = 2
          kind: type-mismatch
        - at: field.check(3)
          kind: type-mismatch
        - at: field < 4
          kind: type-mismatch
        - at: Field<Id>.holding(5)
          kind: type-mismatch
        - at: List<int> all = Field.presets<Id>()
          kind: type-mismatch

  - id: extension-members-keep-the-extension-type
    title: A generic extension's members keep the extension type, applied implicitly or explicitly
    rules: [statically-distinct]
    source: |
      extension type Id(int n) {}
      extension Ends<T> on List<T> {
        static List<T> none<T>() => [];
        T get head => first;
        set head(T value) {}
        void push(T value) {}
        List<T> operator <<(T value) => this;
      }
      class Cursor {
        final int at;
        Cursor(List<Id> ids) : at = ids.head;
      }
      void use(List<Id> ids) {
        Ends(ids).head = 1;
        ids.push(2);
        ids << 3;
        List<int> none = Ends.none<Id>();
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'Cursor(List<Id> ids) : at = ids.head'
          kind: type-mismatch
        - at: Ends(ids).head = 1
          kind: type-mismatch
        - at: ids.push(2)
          kind: type-mismatch
        - at: ids << 3
          kind: type-mismatch
        - at: List<int> none = Ends.none<Id>()
          kind: type-mismatch

  - id: extension-type-members-keep-the-extension-type
    title: A generic extension type's members and constructors keep an extension type argument
    rules: [statically-distinct]
    source: |
      extension type Id(int n) {}
      extension type Ref<T>(T target) {
        factory Ref.to(T target) = Ref;
        static List<T> none<T>() => [];
        T get value => target;
        set value(T next) {}
        void swap(T next) {}
        bool operator [](T other) => true;
      }
      void use(Ref<Id> ref) {
        int target = ref.target;
        int value = ref.value;
        ref.value = 1;
        ref.swap(2);
        ref[3];
        Ref<Id>(4);
        Ref<Id>.to(5);
        List<int> none = Ref.none<Id>();
      }
      void main() {}
    expect:
      diagnostics:
        - at: int target = ref.target
          kind: type-mismatch
        - at: int value = ref.value
          kind: type-mismatch
        - at: ref.value = 1
          kind: type-mismatch
        - at: ref.swap(2)
          kind: type-mismatch
        - at: 'ref[3]'
          kind: type-mismatch
        - at: Ref<Id>(4)
          kind: type-mismatch
        - at: Ref<Id>.to(5)
          kind: type-mismatch
        - at: List<int> none = Ref.none<Id>()
          kind: type-mismatch
