# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-instance-same-name]
cases:
  - id: bare-name-in-instance-method
    title: A bare name is ambiguous in an instance method of a class that declares both
    rules: [bare-name-ambiguous]
    source: |
      class Report {
        static String title() => 'static';
        String title() => 'instance';
        String heading() => title();
      }
      void main() {}
    expect:
      diagnostics:
        - at: heading() => title()
          kind: ambiguous-name

  - id: bare-name-in-static-method
    title: A bare name is ambiguous in static code too, where only one meaning could work
    rules: [bare-name-ambiguous]
    source: |
      class Report {
        static const title = 'static';
        final String title = 'instance';
        static String heading() => title;
      }
      void main() {}
    expect:
      diagnostics:
        - at: heading() => title
          kind: ambiguous-name

  - id: bare-name-assigned
    title: Assigning to a bare name is ambiguous although only the instance member has a setter
    rules: [bare-name-ambiguous]
    source: |
      class Dial {
        static int get level => 3;
        set level(int value) {}
        void reset() {
          level = 0;
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: level = 0
          kind: ambiguous-name

  - id: bare-name-in-extension
    title: A bare name is ambiguous in an extension that declares both
    rules: [bare-name-ambiguous, every-declaration]
    source: |
      extension Units on int {
        static String get unit => 'static';
        String get unit => 'instance';
        String get label => '$this $unit';
      }
      void main() {}
    expect:
      diagnostics:
        - at: $this $unit
          kind: ambiguous-name

  - id: bare-name-does-not-reach-top-level
    title: An ambiguous bare name does not fall through to a top-level declaration
    rules: [bare-name-ambiguous]
    source: |
      const title = 'top level';
      class Report {
        static const title = 'static';
        String get title => 'instance';
        String heading() => title;
      }
      void main() {}
    expect:
      diagnostics:
        - at: heading() => title
          kind: ambiguous-name

  - id: parameter-shadows-both
    title: A parameter shadows both members, which stay reachable by qualified names
    rules: [bare-name-lexical, qualified-access]
    source: |
      class Report {
        static const title = 'static';
        final String title = 'instance';
        String all(String title) => '$title ${Report.title} ${this.title}';
      }
      void main() => print(Report().all('parameter'));
    expect:
      stdout: |
        parameter static instance
    desugared: |
      class Report {
        static const staticTitle = 'static';
        final String title = 'instance';
        String all(String title) => '$title ${Report.staticTitle} ${this.title}';
      }
      void main() => print(Report().all('parameter'));

  - id: bare-name-in-subclass
    title: In a subclass that declares neither, a bare name is the instance member
    rules: [bare-name-lexical]
    source: |
      class Report {
        static String get title => 'static';
        String get title => 'instance';
      }
      class Summary extends Report {
        String heading() => title;
      }
      void main() => print(Summary().heading());
    expect:
      stdout: |
        instance
    desugared: |
      class Report {
        static String get staticTitle => 'static';
        String get title => 'instance';
      }
      class Summary extends Report {
        String heading() => title;
      }
      void main() => print(Summary().heading());

  - id: bare-assignment-beside-inherited-field
    title: A bare assignment changes the declared static variable and not the inherited field
    rules: [bare-name-lexical]
    source: |
      class Base {
        int count = 1;
      }
      class Counter extends Base {
        static int count = 10;
        void bump() => count++;
      }
      void main() {
        var counter = Counter()..bump();
        print('${Counter.count} ${counter.count}');
      }
    expect:
      stdout: |
        11 1
    desugared: |
      class Base {
        int count = 1;
      }
      class Counter extends Base {
        static int staticCount = 10;
        void bump() => staticCount++;
      }
      void main() {
        var counter = Counter()..bump();
        print('${Counter.staticCount} ${counter.count}');
      }

  - id: override-makes-bare-name-ambiguous
    title: Overriding the inherited member brings it into the body and makes the bare name ambiguous
    rules: [bare-name-ambiguous]
    source: |
      class Person {
        int get groups => 2;
      }
      class Adult extends Person {
        static const groups = 16;
        int get groups => 3;
        int total() => groups;
      }
      void main() {}
    expect:
      diagnostics:
        - at: total() => groups
          kind: ambiguous-name

  - id: setter-halves-are-ambiguous
    title: A bare name is ambiguous between a static setter and an instance getter
    rules: [bare-name-ambiguous]
    source: |
      class Dial {
        static set level(int value) {}
        int get level => 1;

        int qualified() => this.level;
        int bare() => level;
      }

      void main() {}
    expect:
      diagnostics:
        - at: bare() => level
          kind: ambiguous-name
