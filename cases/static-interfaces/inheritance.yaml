# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: static-superclass-gives-defaults
    title: A static superclass supplies the members that the class does not declare
    rules: [static-superclass]
    source: |
      abstract class Format {
        const Format();
        String get suffix => 'txt';
        bool get binary => false;
      }

      class Note static extends Format {}

      class Photo static extends Format {
        static const suffix = 'png';
      }

      String describe<X static extends Format>() => '${X.suffix} ${X.binary}';

      void main() => print([describe<Note>(), describe<Photo>()]);
    expect:
      stdout: |
        [txt false, png false]
    desugared: |
      abstract class Format {
        const Format();
        String get suffix => 'txt';
        bool get binary => false;
      }

      class MetaNote extends Format {}

      class MetaPhoto extends Format {
        String get suffix => 'png';
      }

      String describe(Format meta) => '${meta.suffix} ${meta.binary}';

      void main() => print([describe(MetaNote()), describe(MetaPhoto())]);

  - id: inherited-code-calls-constructor
    title: Inherited code reaches the class's constructor through the member that it implements
    rules: [static-superclass, members-implement]
    source: |
      abstract class Parses<T> {
        const Parses();
        T parse(String text);
        List<T> parseAll(String line) => [for (var word in line.split(' ')) parse(word)];
      }

      class Tag static extends Parses<Tag> {
        final String name;
        Tag.parse(String text) : name = text.toUpperCase();
      }

      void main() => print(Tag.parseAll('red green').last.name);
    expect:
      stdout: |
        GREEN
    desugared: |
      abstract class Parses<T> {
        const Parses();
        T parse(String text);
        List<T> parseAll(String line) => [for (var word in line.split(' ')) parse(word)];
      }

      class Tag {
        final String name;
        Tag.parse(String text) : name = text.toUpperCase();
      }

      class MetaTag extends Parses<Tag> {
        Tag parse(String text) => Tag.parse(text);
      }

      void main() => print(MetaTag().parseAll('red green').last.name);

  - id: static-mixins-apply-in-order
    title: Mixins after a static superclass apply in order, and reach it by super
    rules: [static-superclass, clause]
    source: |
      class Titled {
        final String title;
        const Titled() : title = 'report';
      }

      mixin Loud on Titled {
        String get title => super.title.toUpperCase();
      }

      mixin Draft on Titled {
        String get title => 'draft ${super.title}';
      }

      class Early static extends Titled with Loud, Draft {}

      class Late static extends Titled with Draft, Loud {}

      void main() => print([Early.title, Late.title]);
    expect:
      stdout: |
        [draft REPORT, DRAFT REPORT]
    desugared: |
      class Titled {
        final String title;
        const Titled() : title = 'report';
      }

      mixin Loud on Titled {
        String get title => super.title.toUpperCase();
      }

      mixin Draft on Titled {
        String get title => 'draft ${super.title}';
      }

      class MetaEarly extends Titled with Loud, Draft {}

      class MetaLate extends Titled with Draft, Loud {}

      void main() => print([MetaEarly().title, MetaLate().title]);

  - id: static-superclass-sees-type-arguments
    title: A static superclass gets the type arguments of the run-time type
    rules: [static-superclass, metaobject-values]
    source: |
      class Opens<E> {
        const Opens();
        List<E> emptyList() => <E>[];
      }

      class Crate<E> static extends Opens<E> {}

      void main() {
        Crate<Object> crate = Crate<int>();
        Object type = crate.runtimeType;
        print((type as Opens).emptyList().runtimeType);
        print(Crate<String>.emptyList().runtimeType);
      }
    expect:
      stdout: |
        List<int>
        List<String>
    desugared: |
      class Opens<E> {
        const Opens();
        List<E> emptyList() => <E>[];
      }

      class MetaCrate<E> extends Opens<E> {}

      class Crate<E> {
        Object get meta => MetaCrate<E>();
      }

      void main() {
        Crate<Object> crate = Crate<int>();
        print((crate.meta as Opens).emptyList().runtimeType);
        print(MetaCrate<String>().emptyList().runtimeType);
      }

  - id: inherited-member-implements-interface
    title: A member inherited from the static superclass implements a static interface
    rules: [static-superclass, checked-at-declaration]
    source: |
      abstract class Versioned {
        int get version;
      }

      class FirstVersion {
        const FirstVersion();
        int get version => 1;
      }

      enum Channel static extends FirstVersion static implements Versioned { stable }

      int versionOf<X static extends Versioned>() => X.version;

      void main() => print(versionOf<Channel>());
    expect:
      stdout: |
        1
    desugared: |
      abstract class Versioned {
        int get version;
      }

      class FirstVersion {
        const FirstVersion();
        int get version => 1;
      }

      class MetaChannel extends FirstVersion implements Versioned {}

      int versionOf(Versioned meta) => meta.version;

      void main() => print(versionOf(MetaChannel()));

  - id: clause-on-mixin-application
    title: A mixin application may have the clause, and its forwarded constructors count
    rules: [clause, members-implement]
    source: |
      abstract class Sizes<T> {
        T ofSize(int size);
      }

      class Sheet {
        final int size;
        Sheet.ofSize(this.size);
      }

      mixin Lined {}

      class Page = Sheet with Lined static implements Sizes<Page>;

      X standard<X static extends Sizes<X>>() => X.ofSize(4);

      void main() => print(standard<Page>().size);
    expect:
      stdout: |
        4
    desugared: |
      class Sheet {
        final int size;
        Sheet.ofSize(this.size);
      }

      mixin Lined {}

      class Page = Sheet with Lined;

      X standard<X>(X Function(int) ofSize) => ofSize(4);

      void main() => print(standard<Page>(Page.ofSize).size);

  - id: abstract-member-of-static-superclass
    title: An abstract member of the static superclass is owed
    rules: [metaobject-class]
    source: |
      abstract class Table {
        const Table();
        String get name;
        String get query => 'select from $name';
      }

      class Order static extends Table {
        static const name = 'orders';
      }

      class Refund static extends Table {}

      void main() {}
    expect:
      diagnostics:
        - at: class Refund
          kind: missing-implementation

  - id: static-overrides-inherited-member
    title: A static must be a correct override of the inherited member of its name
    rules: [metaobject-class]
    source: |
      class Paged {
        const Paged();
        int get pageSize => 20;
      }

      class Log static extends Paged {
        static const pageSize = 'all';
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Log static extends Paged {\n  static const pageSize"
          kind: invalid-override

  - id: static-superclass-needs-const-constructor
    title: The static superclass needs a constant constructor
    rules: [metaobject-class]
    source: |
      class Fixed {
        const Fixed();
      }

      class Mutable {
        Mutable();
      }

      class Good static extends Fixed {}

      class Bad static extends Mutable {}

      void main() {}
    expect:
      diagnostics:
        - at: class Bad
          kind: [not-constant, invalid-constructor]

  - id: static-superclass-takes-no-arguments
    title: The static superclass's unnamed constructor is called with no arguments
    rules: [metaobject-class]
    source: |
      class Prefixed {
        final String prefix;
        const Prefixed(this.prefix);
      }

      class Ticket static extends Prefixed {}

      void main() {}
    expect:
      diagnostics:
        - at: class Ticket
          kind: [invalid-constructor, argument-mismatch]

  - id: static-mixin-needs-its-on-type
    title: A static mixin needs its on-type among the static superclasses, not the ordinary ones
    rules: [metaobject-class, independent-of-subtyping]
    source: |
      class Base {
        const Base();
      }

      mixin Extra on Base {}

      class Good static extends Base with Extra {}

      class Bad extends Base static extends Object with Extra {}

      void main() {}
    expect:
      diagnostics:
        - at: class Bad
          kind: invalid-supertype

  - id: static-clauses-obey-modifiers
    title: Another library's base class may be statically extended, and not statically implemented
    rules: [metaobject-class]
    source: |
      import 'codec.dart';

      class Extends static extends Codec {}

      class Implements static implements Codec {}

      void main() {}
    files:
      codec.dart: |
        base class Codec {
          const Codec();
        }
    expect:
      diagnostics:
        - at: class Implements
          kind: invalid-supertype

  - id: static-clauses-have-an-order
    title: "`static extends` comes before `static implements`"
    rules: [clause]
    source: |
      class Base {
        const Base();
      }

      abstract class Marker {}

      class Good static extends Base static implements Marker {}

      class Bad static implements Marker static extends Base {}

      void main() {}
    expect:
      diagnostics:
        - at: class Bad
          kind: syntax

  - id: static-with-needs-static-extends
    title: A static mixin is written after `static extends`, not as `static with`
    rules: [clause]
    source: |
      mixin Extra {}

      class Good static extends Object with Extra {}

      class Bad static with Extra {}

      void main() {}
    expect:
      diagnostics:
        - at: class Bad
          kind: syntax
