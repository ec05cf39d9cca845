# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: declaring-class-as-argument
    title: The abstract class itself cannot be the type argument
    rules: [type-argument-implements]
    source: |
      abstract class Unit {
        abstract static String get symbol;
      }

      class Gram implements Unit {
        static String get symbol => 'g';
      }

      String symbolOf<T extends Unit>() => T.symbol;

      void main() {
        symbolOf<Gram>();
        symbolOf<Unit>();
      }
    expect:
      diagnostics:
        - at: symbolOf<Unit>()
          kind: bound-violation

  - id: inferred-abstract-argument
    title: An inferred type argument that lacks the implementation is an error too
    rules: [type-argument-implements]
    source: |
      abstract class Event {
        abstract static String get topic;
      }

      class Click implements Event {
        static String get topic => 'click';
      }

      void publish<T extends Event>(T event) => print(T.topic);

      void main() {
        Event upcast = Click();
        publish(Click());
        publish(upcast);
      }
    expect:
      diagnostics:
        - at: publish(upcast)
          kind: bound-violation

  - id: abstract-argument-of-class
    title: A class's type argument is checked whether or not the class uses the static
    rules: [type-argument-implements]
    source: |
      abstract class Resource {
        abstract static String get scheme;
      }

      class Cache<T extends Resource> {}

      List<Resource> unconstrained = [];
      Cache<Resource>? constrained;

      void main() {}
    expect:
      diagnostics:
        - at: Cache<Resource>? constrained
          kind: bound-violation

  - id: tear-off-instantiation-is-checked
    title: Instantiating a torn-off generic function checks the type argument too
    rules: [type-argument-implements]
    source: |
      abstract class Task {
        abstract static int get priority;
      }

      class Backup implements Task {
        static const priority = 1;
      }

      void schedule<T extends Task>(T task) => print(T.priority);

      void main() {
        void Function(Backup) concrete = schedule;
        void Function(Task) general = schedule;
      }
    expect:
      diagnostics:
        - at: general = schedule
          kind: bound-violation

  - id: never-as-argument
    title: Never is below every bound but implements nothing
    rules: [type-argument-implements]
    source: |
      abstract class Source {
        abstract static int read();
      }

      int readFrom<T extends Source>() => T.read();

      void main() {
        readFrom<Never>();
      }
    expect:
      diagnostics:
        - at: readFrom<Never>()
          kind: bound-violation

  - id: abstract-class-with-factory
    title: An abstract class that implements everything may be the type argument
    rules: [type-argument-implements]
    source: |
      abstract class Openable {
        abstract static Openable.open();
      }

      abstract class File implements Openable {
        factory File.open() = LocalFile.open;
      }

      class LocalFile implements File {
        LocalFile.open();
      }

      T open<T extends Openable>() => T.open();

      void main() => print(open<File>().runtimeType);
    expect:
      stdout: |
        LocalFile
    desugared: |
      abstract class Openable {}

      abstract class File implements Openable {
        factory File.open() = LocalFile.open;
      }

      class LocalFile implements File {
        LocalFile.open();
      }

      T open<T extends Openable>(T Function() make) => make();

      void main() => print(open<File>(File.open).runtimeType);

  - id: abstract-class-with-generative
    title: An abstract class's generative constructor does not make it a valid type argument
    rules: [type-argument-implements]
    source: |
      abstract class Startable {
        abstract static Startable.start();
      }

      abstract class Worker implements Startable {
        Worker.start();
      }

      T launch<T extends Startable>() => T.start();

      void main() {
        launch<Worker>();
      }
    expect:
      diagnostics:
        - at: launch<Worker>()
          kind: bound-violation

  - id: type-variable-passed-on
    title: A type variable passes its implementations on to another generic declaration
    rules: [type-argument-implements, constructor-has-type-t]
    source: |
      abstract class Parsable {
        abstract static Parsable.parse(String text);
      }

      class Word implements Parsable {
        final String text;
        Word.parse(this.text);
        String toString() => '<$text>';
      }

      class Many<T extends Parsable> implements Parsable {
        final List<T> items;
        Many.parse(String text) : items = [for (var s in text.split(' ')) read<T>(s)];
      }

      T read<T extends Parsable>(String text) => T.parse(text);

      void main() => print(read<Many<Word>>('a b').items);
    expect:
      stdout: |
        [<a>, <b>]
    desugared: |
      class Word {
        final String text;
        Word.parse(this.text);
        String toString() => '<$text>';
      }

      class Many<T> {
        final List<T> items;
        Many.parse(String text, T Function(String) parse)
          : items = [for (var s in text.split(' ')) read<T>(s, parse)];
      }

      T read<T>(String text, T Function(String) parse) => parse(text);

      void main() =>
          print(read<Many<Word>>('a b', (s) => Many.parse(s, Word.parse)).items);
