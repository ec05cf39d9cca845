# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: type-from-default
    title: With no type, a declaring parameter has the type of its default value
    rules: [inferred-types]
    source: |
      class Style([var size = 1, final tags = const ['a'], var pair = (1.5, on: true)]);
      extension Static<T> on T { Type get staticType => T; }
      void main() {
        var style = Style();
        print([style.size.staticType, style.tags.staticType, style.pair.staticType]);
      }
    expect:
      stdout: |
        [int, List<String>, (double, {bool on})]
    desugared: |
      class Style {
        int size; final List<String> tags; (double, {bool on}) pair;
        Style([this.size = 1, this.tags = const ['a'], this.pair = (1.5, on: true)]);
      }
      extension Static<T> on T { Type get staticType => T; }
      void main() {
        var style = Style();
        print([style.size.staticType, style.tags.staticType, style.pair.staticType]);
      }

  - id: type-from-default-binds-callers
    title: The inferred type is that of the parameter and of the setter
    rules: [inferred-types]
    source: |
      class Style({var size = 1});
      void main() {
        Style(size: 'big');
        Style().size = 1.5;
      }
    expect:
      diagnostics:
        - at: "Style(size: 'big')"
          kind: type-mismatch
        - at: Style().size = 1.5
          kind: type-mismatch

  - id: no-type-is-nullable-object
    title: With no default, or a default of null, the type is Object? and not dynamic
    rules: [inferred-types]
    source: |
      const Null nothing = null;
      class Box(var any, {final empty = null, var alias = nothing}) {
        final size = any.length;
      }
      void use(Box box) {
        box.alias = 'anything';
        box.any.length;
        int count = box.empty;
      }
      void main() {}
    expect:
      diagnostics:
        - at: final size = any.length;
          kind: [undefined-member, nullable-receiver]
        - at: box.any.length
          kind: [undefined-member, nullable-receiver]
        - at: int count = box.empty
          kind: type-mismatch

  - id: signature-shows-inferred-types
    title: A plain parameter with no type stays dynamic, default value or not
    rules: [inferred-types, plain-parameters]
    source: |
      class Mixed(loose, var strict, [plain = 1, final field = 1, var none = null]);
      void main() => print(Mixed.new.runtimeType);
    expect:
      stdout: |
        (dynamic, Object?, [dynamic, int, Object?]) => Mixed
    desugared: |
      class Mixed {
        Object? strict; final int field; Object? none;
        Mixed(loose, this.strict, [plain = 1, this.field = 1, this.none = null]);
      }
      void main() => print(Mixed.new.runtimeType);

  - id: type-from-overridden-getter
    title: An overridden getter's type, with type arguments put in, wins over the default value's
    rules: [inferred-types]
    source: |
      abstract class Scaled<T> { List<T> get steps; double get factor; }
      class Zoom(final steps, {final factor = 2}) implements Scaled<num>;
      void main() {
        var zoom = Zoom([1]);
        print('${zoom.steps.runtimeType} ${zoom.factor}');
      }
    expect:
      stdout: |
        List<num> 2.0
    desugared: |
      abstract class Scaled<T> { List<T> get steps; double get factor; }
      class Zoom implements Scaled<num> { final steps; final factor; Zoom(this.steps, {this.factor = 2}); }
      void main() {
        var zoom = Zoom([1]);
        print('${zoom.steps.runtimeType} ${zoom.factor}');
      }

  - id: type-from-overridden-setter
    title: With no getter to override, a setter gives the type
    rules: [inferred-types]
    source: |
      mixin Logged { set level(num next) {} set tag(String? next) {} }
      class Logger(var level, [final tag]) with Logged;
      void main() => print(Logger.new.runtimeType);
    expect:
      stdout: |
        (num, [String?]) => Logger
    desugared: |
      mixin Logged { set level(num next) {} set tag(String? next) {} }
      class Logger with Logged { var level; final tag; Logger(this.level, [this.tag]); }
      void main() => print(Logger.new.runtimeType);

  - id: type-from-combined-getters
    title: Several overridden getters give their combined type, and so does a field that was itself inferred
    rules: [inferred-types]
    source: |
      abstract class Wide { num get size; }
      class Narrow([final size = 0]);
      class Both(final size) implements Wide, Narrow;
      void main() => print('${Both.new.runtimeType} ${Both(3).size.isOdd}');
    expect:
      stdout: |
        (int) => Both true
    desugared: |
      abstract class Wide { num get size; }
      class Narrow { final int size; Narrow([this.size = 0]); }
      class Both implements Wide, Narrow { final size; Both(this.size); }
      void main() => print('${Both.new.runtimeType} ${Both(3).size.isOdd}');

  - id: default-must-fit-overridden-type
    title: A default value has to fit the type that is inherited
    rules: [inferred-types]
    source: |
      abstract class Sized { int get size; }
      class Bad({final size = 'big'}) implements Sized;
      class Missing([final size]) implements Sized;
      void main() {}
    expect:
      diagnostics:
        - at: "'big'"
          kind: type-mismatch
        - at: final size]
          kind: not-initialized

  - id: fields-infer-from-parameters
    title: A field with no type is inferred from the parameters that its initializer uses
    rules: [inferred-types, initializer-scope]
    source: |
      class Batch<T>(List<T> items, {final limit = 2}) {
        final head = items.first;
        final spare = limit - items.length;
        var entry = (items, limit);
      }
      extension Static<T> on T { Type get staticType => T; }
      void main() {
        var batch = Batch(['a']);
        print([batch.head.staticType, batch.spare.staticType, batch.entry.staticType]);
      }
    expect:
      stdout: |
        [String, int, (List<String>, int)]
    desugared: |
      class Batch<T> {
        final int limit; final T head; final int spare; (List<T>, int) entry;
        Batch(List<T> items, {this.limit = 2}) : head = items.first, spare = limit - items.length, entry = (items, limit);
      }
      extension Static<T> on T { Type get staticType => T; }
      void main() {
        var batch = Batch(['a']);
        print([batch.head.staticType, batch.spare.staticType, batch.entry.staticType]);
      }

  - id: field-infers-beside-initializing-formal
    title: Inferring a field needs only the types of the parameters that it uses
    rules: [inferred-types, initializer-scope]
    source: |
      class Range(this.low, int size) {
        final int low;
        final high = low + size;
        static final unit = Range(0, 1);
      }
      void main() => print(Range.unit.high.isOdd);
    expect:
      stdout: |
        true
    desugared: |
      class Range {
        final int low;
        final int high;
        Range(this.low, int size) : high = low + size;
        static final unit = Range(0, 1);
      }
      void main() => print(Range.unit.high.isOdd);
