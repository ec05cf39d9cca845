# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: void-receiver
    title: A void value takes no extension, not even one on every type
    rules: [void-and-never]
    source: |
      extension Tagged<T> on T {
        String get tag => 'tagged';
      }

      void nothing() {}
      Object? anything() => null;

      void main() {
        print(anything().tag);
        print(nothing().tag);
      }
    expect:
      diagnostics:
        - at: nothing().tag
          kind: void-use

  - id: never-receiver
    title: A receiver of type Never has every member, so no extension applies to it
    rules: [void-and-never]
    source: |
      extension Labelled on Object {
        String get label => 'labelled';
      }

      Never fail() => throw StateError('unreachable');
      Type resultType<R>(R Function() _) => R;

      void main() {
        print(resultType(() => fail().label));
        print(resultType(() => 1.label));
      }
    expect:
      stdout: |
        Never
        String

  - id: object-member-of-dynamic
    title: A member of Object keeps its type on a dynamic receiver, so its result takes extensions
    rules: [dynamic-receiver, static-type]
    source: |
      extension Shout on String {
        String get shout => toUpperCase();
      }

      class Hex {
        @override
        String toString([String prefix = '']) => '${prefix}ff';
      }

      void main() {
        dynamic value = Hex();
        print(value.toString().shout);
        var prefixed = value.toString('0x');
        print(prefixed);
        print(prefixed.shout);
      }
    expect:
      stdout: |
        FF
        0xff
      throws:
        type: NoSuchMethodError

  - id: dynamic-call-with-other-arguments
    title: A dynamic call that does not fit the instance member does not fall back to an extension that it fits
    rules: [dynamic-receiver]
    source: |
      class Mailer {
        String send(String text, {required String to, String from = 'me'}) => '$from to $to: $text';
      }

      extension Lenient on Mailer {
        String send([String? text, String? more]) => 'extension';
      }

      void attempt(Object? Function() call) {
        try {
          print(call());
        } on NoSuchMethodError {
          print('no such method');
        }
      }

      void main() {
        dynamic mailer = Mailer();
        attempt(() => mailer.send('hi', to: 'Ada'));
        attempt(() => mailer.send('hi'));
        attempt(() => mailer.send('hi', 'there'));
      }
    expect:
      stdout: |
        me to Ada: hi
        no such method
        no such method

  - id: call-on-class-function
    title: "A value of type Function is called itself, and takes an extension's other members"
    rules: [instance-wins, all-forms]
    source: |
      extension Traced on Function {
        String call(int value) => 'extension';
        String get kind => 'some function';
      }

      String half(int value) => '${value ~/ 2}';

      void main() {
        Function function = half;
        print([function(8), function.call(6), function.kind]);
        print(Traced(function)(8));
      }
    expect:
      stdout: |
        [4, 3, some function]
        extension

  - id: record-field-blocks-setter
    title: "An extension cannot add a setter to a record's field"
    rules: [base-name]
    bugs: [dart-lang/sdk#50157]
    source: |
      extension Movable on ({int x}) {
        set x(int value) {}
        set y(int value) {}
      }

      void main() {
        var point = (x: 1);
        point.y = 2;
        point.x = 3;
      }
    expect:
      diagnostics:
        - at: point.x = 3
          kind: [undefined-member, not-assignable]

  - id: promoted-field
    title: Promotion of a private final field switches a call to the instance member, and a public field is not promoted
    rules: [static-type]
    source: |
      class Animal {}

      class Dog extends Animal {
        String get sound => 'woof';
      }

      extension Silent on Animal {
        String get sound => 'silence';
      }

      class Home {
        final Animal _pet = Dog();
        final Animal guest = Dog();
      }

      void main() {
        var home = Home();
        print(home._pet.sound);
        if (home._pet is Dog) print(home._pet.sound);
        if (home.guest is Dog) print(home.guest.sound);
      }
    expect:
      stdout: |
        silence
        woof
        silence

  - id: import-prefix-is-no-receiver
    title: A name after an import prefix is never an extension member
    rules: [accessibility]
    source: |
      import 'units.dart' as units;

      extension Described on Object? {
        String get description => 'a value';
      }

      void main() {
        print(units.metre.description);
        print(units.description);
      }
    files:
      units.dart: |
        const metre = 1;
    expect:
      diagnostics:
        - at: units.description
          kind: undefined-name

  - id: type-variable-as-receiver
    title: A type variable before a dot is a Type, and takes the extensions on Type
    rules: [static-type]
    source: |
      extension Described on Type {
        String get description => 'the type $this';
      }

      String describe<T>() => T.description;

      void main() => print(describe<List<int>>());
    expect:
      stdout: |
        the type List<int>

  - id: dynamic-call-with-other-names
    title: A dynamic call does not choose an extension by a named argument or by type arguments
    rules: [dynamic-receiver]
    source: |
      class Cache {
        String read<T>({String key = 'default'}) => '$T $key';
      }

      extension Expiring on Cache {
        String read<T, E>({String key = '', int maxAge = 0}) => 'extension';
      }

      void attempt(Object? Function() call) {
        try {
          print(call());
        } on NoSuchMethodError {
          print('no such method');
        }
      }

      void main() {
        dynamic cache = Cache();
        attempt(() => cache.read<int>(key: 'a'));
        attempt(() => cache.read(maxAge: 5));
        attempt(() => cache.read<int, String>());
      }
    expect:
      stdout: |
        int a
        no such method
        no such method
