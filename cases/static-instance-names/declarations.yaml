# yaml-language-server: $schema=../../schemas/cases.schema.json
# A front end that has seen a clash may also reject uses of the name, so those errors are optional.
cases:
  - id: static-and-instance-method
    title: A class cannot declare a static and an instance method with one name
    rules: [declared-clash]
    source: |
      class Vector {
        final int x;
        Vector(this.x);
        static int dot(Vector a, Vector b) => a.x * b.x;
        int dot(Vector other) => Vector.dot(this, other);
      }
      void main() => print(Vector(2).dot(Vector(3)));
    expect:
      diagnostics:
        - at:
            - static int dot
            - int dot(Vector other)
          kind: name-clash
        - at: Vector(2).dot
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: An instance method may delegate to a static one of its name
        rules: [both-allowed, qualified-access]
        stdout: |
          6
        desugared: |
          class Vector {
            final int x;
            Vector(this.x);
            static int staticDot(Vector a, Vector b) => a.x * b.x;
            int dot(Vector other) => Vector.staticDot(this, other);
          }
          void main() => print(Vector(2).dot(Vector(3)));

  - id: static-and-instance-field
    title: A class cannot declare a static and an instance field with one name
    rules: [declared-clash]
    source: |
      class Job {
        static int count = 10;
        int count = 1;
      }
      void main() {
        var job = Job();
        print('${Job.count += 5} ${++job.count}');
      }
    expect:
      diagnostics:
        - at:
            - static int count
            - int count = 1;
          kind: name-clash
        - at: ${Job.count += 5}
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: A static and an instance field of one name are separate variables
        rules: [both-allowed, qualified-access]
        stdout: |
          15 2
        desugared: |
          class Job {
            static int staticCount = 10;
            int count = 1;
          }
          void main() {
            var job = Job();
            print('${Job.staticCount += 5} ${++job.count}');
          }

  - id: static-getter-and-instance-setter
    title: A static getter clashes with an instance setter
    rules: [declared-clash]
    source: |
      class Dial {
        static int get level => 3;
        set level(int value) => print('set $value');
      }
      void main() {
        Dial().level = Dial.level;
      }
    expect:
      diagnostics:
        - at:
            - static int get level
            - set level
          kind: name-clash
        - at: Dial().level
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: A static getter may stand beside an instance setter
        rules: [both-allowed]
        stdout: |
          set 3
        desugared: |
          class Dial {
            static int get staticLevel => 3;
            set level(int value) => print('set $value');
          }
          void main() {
            Dial().level = Dial.staticLevel;
          }

  - id: static-getter-and-static-setter
    title: A getter and a setter share a name when both are static
    rules: [declared-clash]
    source: |
      class Dial {
        static int get level => 3;
        static set level(int value) => print('set $value');
      }
      void main() {
        Dial.level += 1;
      }
    expect:
      stdout: |
        set 4

  - id: clash-in-mixin
    title: A mixin cannot declare both
    rules: [declared-clash]
    source: |
      mixin Tagged {
        static String tag() => 'static';
        String tag() => 'instance';
      }
      class Item with Tagged {}
      void main() => print('${Tagged.tag()} ${Item().tag()}');
    expect:
      diagnostics:
        - at:
            - tag() => 'static'
            - tag() => 'instance'
          kind: name-clash
        - at: Tagged.tag()
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: A mixin may declare both
        rules: [every-declaration]
        stdout: |
          static instance
        desugared: |
          mixin Tagged {
            static String staticTag() => 'static';
            String tag() => 'instance';
          }
          class Item with Tagged {}
          void main() => print('${Tagged.staticTag()} ${Item().tag()}');

  - id: clash-in-extension
    title: An extension cannot declare both
    rules: [declared-clash]
    source: |
      extension Units on int {
        static String get unit => 'static';
        String get unit => 'instance';
      }
      void main() => print('${Units.unit} ${1.unit} ${Units(1).unit}');
    expect:
      diagnostics:
        - at:
            - unit => 'static'
            - unit => 'instance'
          kind: name-clash
        - at: Units.unit
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: An extension may declare both
        rules: [every-declaration]
        stdout: |
          static instance instance
        desugared: |
          extension Units on int {
            static String get staticUnit => 'static';
            String get unit => 'instance';
          }
          void main() => print('${Units.staticUnit} ${1.unit} ${Units(1).unit}');

  - id: clash-with-representation
    title: An extension type's static member clashes with its representation variable
    rules: [declared-clash]
    needs: [extension-types]
    source: |
      extension type Id(int value) {
        static String get value => 'static';
      }
      void main() => print('${Id.value} ${Id(7).value}');
    expect:
      diagnostics:
        - at:
            - Id(int value)
            - static String get value
          kind: name-clash
        - at: Id.value
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: An extension type's static member may be named like its representation variable
        rules: [every-declaration]
        stdout: |
          static 7
        desugared: |
          extension type Id(int value) {
            static String get staticValue => 'static';
          }
          void main() => print('${Id.staticValue} ${Id(7).value}');

  - id: enum-value-and-instance-getter
    title: An enum value clashes with an instance getter
    rules: [declared-clash]
    source: |
      enum Access {
        read, write;

        bool get write => this == Access.write;
      }
      void main() => print('${Access.read.write} ${Access.write.write}');
    expect:
      diagnostics:
        - at:
            - read, write
            - bool get write
          kind: name-clash
        - at: Access.read.write
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: An enum value may be named like an instance getter
        rules: [every-declaration]
        stdout: |
          false true
        desugared: |
          enum Access {
            read, write;

            bool get canWrite => this == Access.write;
          }
          void main() => print('${Access.read.canWrite} ${Access.write.canWrite}');

  - id: static-and-constructor
    title: A static method clashes with a named constructor
    rules: [constructor-clash]
    source: |
      class Config {
        Config.load();
        static String load() => 'static';
      }
      void main() {}
    expect:
      diagnostics:
        - at:
            - Config.load()
            - static String load
          kind: name-clash
        - at: Config.load()
          kind: name-clash
          optional: true
        - at: static String load
          kind: name-clash
          optional: true
    under:
      static-instance-same-name:
        title: A static method still clashes with a constructor
        rules: [other-clashes-stay]
        control: Both would be written `Config.load`.
        diagnostics:
          - at:
              - Config.load()
              - static String load
            kind: name-clash
          - at: Config.load()
            kind: name-clash
            optional: true
          - at: static String load
            kind: name-clash
            optional: true

  - id: static-field-and-factory
    title: A static field clashes with a factory constructor
    rules: [constructor-clash]
    source: |
      class Cache {
        Cache();
        static final empty = Cache();
        factory Cache.empty() => Cache();
      }
      void main() {}
    expect:
      diagnostics:
        - at:
            - static final empty
            - factory Cache.empty
          kind: name-clash
        - at: static final empty
          kind: name-clash
          optional: true
        - at: factory Cache.empty
          kind: name-clash
          optional: true

  - id: instance-member-and-constructor
    title: An instance member may be named like a constructor
    rules: [constructor-clash]
    source: |
      class Stack {
        final int size;
        Stack.empty() : size = 0;
        bool get empty => size == 0;
      }
      void main() => print(Stack.empty().empty);
    expect:
      stdout: |
        true

  - id: two-static-members
    title: Two static members cannot share a name
    rules: [declared-clash]
    source: |
      class Limits {
        static int max = 1;
        static int max() => 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int max()
          kind: name-clash
    under:
      static-instance-same-name:
        title: Two static members still cannot share a name
        rules: [other-clashes-stay]
        control: Only a static and an instance member may pair up.
        diagnostics:
          - at: static int max()
            kind: name-clash

  - id: extension-gives-the-pair
    title: An extension supplies the instance half of the pair
    rules: [extension-workaround]
    source: |
      class Vector {
        final int x;
        Vector(this.x);
        static int dot(Vector a, Vector b) => a.x * b.x;
      }
      extension Dot on Vector {
        int dot(Vector other) => Vector.dot(this, other) + 100;
      }
      void main() {
        print(Vector.dot(Vector(2), Vector(3)));
        print(Vector(2).dot(Vector(3)));
      }
    expect:
      stdout: |
        6
        106

  - id: workaround-inside-the-class
    title: In the class, a bare name is the static member and this.name the extension's
    rules: [extension-workaround]
    source: |
      class Report {
        static String get title => 'static';
        String both() => '$title ${this.title}';
      }
      extension Titles on Report {
        String get title => 'extension';
      }
      void main() => print(Report().both());
    expect:
      stdout: |
        static extension
    under:
      static-instance-same-name:
        title: The workaround keeps its meaning
        rules: [bare-name-lexical]
        control: The class body declares only one of the two.
        stdout: |
          static extension
        desugared: |
          class Report {
            static String get title => 'static';
            String both() => '$title ${this.title}';
          }
          extension Titles on Report {
            String get title => 'extension';
          }
          void main() => print(Report().both());

  - id: workaround-is-not-dynamic
    title: A dynamic call reaches neither half of the workaround
    rules: [extension-workaround, separate-access]
    source: |
      class Report {
        static String get title => 'static';
      }
      extension Titles on Report {
        String get title => 'extension';
      }
      void main() {
        dynamic report = Report();
        print(report.title);
      }
    expect:
      throws:
        type: NoSuchMethodError

  - id: static-through-instance
    title: A static member is not reached through an instance
    rules: [separate-access]
    source: |
      class Report {
        static String title() => 'static';
      }
      void main() => print(Report().title());
    expect:
      diagnostics:
        - at: Report().title()
          kind: undefined-member
    under:
      static-instance-same-name:
        title: An instance access does not fall back to a static member
        rules: [qualified-access]
        control: No instance member has the name.
        diagnostics:
          - at: Report().title()
            kind: undefined-member

  - id: instance-through-class
    title: An instance member is not reached through the class
    rules: [separate-access]
    source: |
      class Report {
        String title() => 'instance';
      }
      void main() => print(Report.title());
    expect:
      diagnostics:
        - at: Report.title()
          kind: undefined-member

  - id: instance-member-in-static-code
    title: A bare name in static code does not reach an instance member
    rules: [separate-access]
    source: |
      class Counter {
        int count = 0;
        static int of(Counter counter) => counter.count;
        static int current() => count;
      }

      void main() {}
    expect:
      diagnostics:
        - at: current() => count
          kind: [no-this, undefined-name]
