# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-overloading]
cases:
  - id: overload-on-argument-type
    title: The static type of an argument chooses the extension and the result type
    rules: [overload-by-arguments]
    source: |
      Type typeOf<T>(T value) => T;
      extension ByIndex on List<String> {
        String find(int index) => this[index];
      }
      extension ByValue on List<String> {
        int find(String value) => indexOf(value);
      }
      void main() {
        var words = ['a', 'b'];
        print('${words.find(1)} ${typeOf(words.find(1))}');
        print('${words.find('b')} ${typeOf(words.find('b'))}');
      }
    expect:
      stdout: |
        b String
        1 int
    desugared: |
      Type typeOf<T>(T value) => T;
      extension ByIndex on List<String> {
        String find(int index) => this[index];
      }
      extension ByValue on List<String> {
        int find(String value) => indexOf(value);
      }
      void main() {
        var words = ['a', 'b'];
        print('${ByIndex(words).find(1)} ${typeOf(ByIndex(words).find(1))}');
        print('${ByValue(words).find('b')} ${typeOf(ByValue(words).find('b'))}');
      }

  - id: overload-on-argument-name
    title: The name of an argument chooses the extension
    rules: [overload-by-arguments]
    source: |
      extension Left on String {
        String pad({int left = 0}) => '${'.' * left}$this';
      }
      extension Right on String {
        String pad({int right = 0}) => '$this${'.' * right}';
      }
      void main() {
        print('a'.pad(left: 2));
        print('a'.pad(right: 1));
      }
    expect:
      stdout: |
        ..a
        a.
    desugared: |
      extension Left on String {
        String pad({int left = 0}) => '${'.' * left}$this';
      }
      extension Right on String {
        String pad({int right = 0}) => '$this${'.' * right}';
      }
      void main() {
        print(Left('a').pad(left: 2));
        print(Right('a').pad(right: 1));
      }

  - id: overload-on-type-arguments
    title: A method that cannot take the written type arguments drops out
    rules: [overload-acceptance]
    source: |
      extension Plain on String {
        String tag() => 'plain';
      }
      extension Typed on String {
        String tag<T>() => 'typed $T';
      }
      void main() => print('a'.tag<int>());
    expect:
      stdout: |
        typed int
    desugared: |
      extension Plain on String {
        String tag() => 'plain';
      }
      extension Typed on String {
        String tag<T>() => 'typed $T';
      }
      void main() => print(Typed('a').tag<int>());

  - id: overload-on-callback-result
    title: A callback that returns null rules out the non-nullable variant
    rules: [overload-acceptance]
    source: |
      Type typeOf<T>(T value) => T;
      extension Maybe<T extends Object> on T {
        T? when(bool keep, {T? Function(T)? orElse}) => keep ? this : orElse?.call(this);
      }
      extension Surely<T extends Object> on T {
        T when(bool keep, {required T Function(T) orElse}) => keep ? this : orElse(this);
      }
      void main() {
        var maybe = 5.when(false, orElse: (n) => null);
        var surely = 5.when(false, orElse: (n) => n + 1);
        print('$maybe ${typeOf(maybe)}');
        print('$surely ${typeOf(surely)}');
      }
    expect:
      stdout: |
        null int?
        6 int
    desugared: |
      Type typeOf<T>(T value) => T;
      extension Maybe<T extends Object> on T {
        T? when(bool keep, {T? Function(T)? orElse}) => keep ? this : orElse?.call(this);
      }
      extension Surely<T extends Object> on T {
        T when(bool keep, {required T Function(T) orElse}) => keep ? this : orElse(this);
      }
      void main() {
        var maybe = Maybe(5).when(false, orElse: (n) => null);
        var surely = Surely(5).when(false, orElse: (n) => n + 1);
        print('$maybe ${typeOf(maybe)}');
        print('$surely ${typeOf(surely)}');
      }

  - id: overload-gives-argument-context
    title: An argument is inferred against each candidate's parameter and evaluated once
    rules: [overload-acceptance]
    source: |
      extension Scaling on String {
        String apply(double factor, int times) => 'factor $factor';
      }
      extension Joining on String {
        String apply(String suffix, int times) => 'suffix $suffix';
      }
      int once() {
        print('evaluated');
        return 1;
      }
      void main() => print('a'.apply(2, once()));
    expect:
      stdout: |
        evaluated
        factor 2.0
    desugared: |
      extension Scaling on String {
        String apply(double factor, int times) => 'factor $factor';
      }
      extension Joining on String {
        String apply(String suffix, int times) => 'suffix $suffix';
      }
      int once() {
        print('evaluated');
        return 1;
      }
      void main() => print(Scaling('a').apply(2, once()));

  - id: overload-across-unrelated-on-types
    title: Extensions on unrelated supertypes overload, and one that both beat stays out
    rules: [overload-by-arguments]
    source: |
      class Reader {}
      class Writer {}
      class Pipe implements Reader, Writer {}
      extension OnObject on Object {
        String move(String text) => 'object';
      }
      extension OnReader on Reader {
        String move(int count) => 'reader';
      }
      extension OnWriter on Writer {
        String move(String text) => 'writer';
      }
      void main() => print(Pipe().move('a'));
    expect:
      stdout: |
        writer
    desugared: |
      class Reader {}
      class Writer {}
      class Pipe implements Reader, Writer {}
      extension OnObject on Object {
        String move(String text) => 'object';
      }
      extension OnReader on Reader {
        String move(int count) => 'reader';
      }
      extension OnWriter on Writer {
        String move(String text) => 'writer';
      }
      void main() => print(OnWriter(Pipe()).move('a'));

  - id: overload-index-and-call
    title: An index operator and an implicit call overload too
    rules: [overload-by-arguments]
    source: |
      class Table {}
      extension ByNumber on Table {
        String operator [](int row) => 'row';
        String call() => 'all';
      }
      extension ByName on Table {
        String operator [](String column) => 'column';
        String call(int limit) => 'some';
      }
      void main() {
        var table = Table();
        print('${table[0]} ${table['id']}');
        print('${table()} ${table(5)}');
      }
    expect:
      stdout: |
        row column
        all some
    desugared: |
      class Table {}
      extension ByNumber on Table {
        String operator [](int row) => 'row';
        String call() => 'all';
      }
      extension ByName on Table {
        String operator [](String column) => 'column';
        String call(int limit) => 'some';
      }
      void main() {
        var table = Table();
        print('${ByNumber(table)[0]} ${ByName(table)['id']}');
        print('${ByNumber(table)()} ${ByName(table)(5)}');
      }

  - id: overload-narrowest-of-three
    title: The return type that is a proper subtype of all the others wins
    rules: [overload-by-return-type]
    source: |
      extension AsObject on String {
        Object read() => 'object';
      }
      extension AsInt on String {
        int read() => 1;
      }
      extension AsNum on String {
        num read() => 2.5;
      }
      void main() => print('a'.read());
    expect:
      stdout: |
        1
    desugared: |
      extension AsObject on String {
        Object read() => 'object';
      }
      extension AsInt on String {
        int read() => 1;
      }
      extension AsNum on String {
        num read() => 2.5;
      }
      void main() => print(AsInt('a').read());

  - id: overload-on-instantiated-return-type
    title: Return types are compared after the type arguments are filled in
    rules: [overload-by-return-type]
    source: |
      extension Element<T> on List<T> {
        T pick() => first;
      }
      extension Number<T> on List<T> {
        num pick() => -1;
      }
      void main() {
        print(<int>[7].pick());
        print(<Object>[7].pick());
      }
    expect:
      stdout: |
        7
        -1
    desugared: |
      extension Element<T> on List<T> {
        T pick() => first;
      }
      extension Number<T> on List<T> {
        num pick() => -1;
      }
      void main() {
        print(Element(<int>[7]).pick());
        print(Number(<Object>[7]).pick());
      }

  - id: overload-ignores-parameter-specificity
    title: A narrower parameter type does not break a tie
    rules: [overload-stays-ambiguous]
    source: |
      extension Wide on String {
        String add(num value) => 'num';
      }
      extension Narrow on String {
        String add(int value) => 'int';
      }
      void main() {
        print('a'.add(1.5));
        print('a'.add(1));
      }
    expect:
      diagnostics:
        - at: "'a'.add(1))"
          kind: ambiguous-extension

  - id: overload-with-no-candidate
    title: A call that no candidate accepts is ambiguous
    rules: [overload-stays-ambiguous]
    source: |
      extension ByIndex on String {
        String cut(int index) => 'index';
      }
      extension ByText on String {
        String cut(String text) => 'text';
      }
      void main() {
        print('a'.cut(0));
        print('a'.cut(true));
      }
    expect:
      diagnostics:
        - at: "'a'.cut(true)"
          kind: ambiguous-extension

  - id: overload-with-dynamic-argument
    title: A dynamic argument fits every candidate and chooses none
    rules: [overload-acceptance, overload-stays-ambiguous]
    source: |
      extension Repeating on String {
        String grow(int times) => this * times;
      }
      extension Appending on String {
        String grow(String text) => this + text;
      }
      void main() {
        dynamic amount = 2;
        print('a'.grow(2));
        print('b'.grow(amount));
      }
    expect:
      diagnostics:
        - at: "'b'.grow(amount)"
          kind: ambiguous-extension

  - id: overload-not-for-getters
    title: Getters stay ambiguous although one's type is narrower
    rules: [overload-stays-ambiguous]
    control: Only invocations of methods and operators overload.
    source: |
      extension Rough on String {
        num get size => 1.5;
      }
      extension Exact on String {
        int get size => 1;
      }
      void main() => print('a'.size);
    expect:
      diagnostics:
        - at: "'a'.size"
          kind: ambiguous-extension

  - id: overload-not-with-callable-getter
    title: A getter among the candidates keeps a call ambiguous
    rules: [overload-stays-ambiguous]
    control: Only methods and operators overload.
    source: |
      extension AsMethod on String {
        String run(int times) => 'method';
      }
      extension AsGetter on String {
        String Function() get run => () => 'getter';
      }
      void main() => print('a'.run(1));
    expect:
      diagnostics:
        - at: "'a'.run(1)"
          kind: ambiguous-extension
