# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: conditional-against-null-aware
    title: A space between ? and the dot turns a null-aware access into a conditional
    rules: [tokens]
    source: |
      enum Mark { yes, no }
      extension on bool {
        String get yes => 'getter on $this';
      }
      void show(bool? maybe, bool sure) {
        Map<String?, Mark> map = {maybe?.yes: Mark.no};
        Set<Mark> set = {sure? .yes: Mark.no};
        print('$map $set');
      }
      void main() => show(true, true);
    expect:
      stdout: |
        {getter on true: Mark.no} {Mark.yes}
    desugared: |
      enum Mark { yes, no }
      extension on bool {
        String get yes => 'getter on $this';
      }
      void show(bool? maybe, bool sure) {
        Map<String?, Mark> map = {maybe?.yes: Mark.no};
        Set<Mark> set = {sure? Mark.yes: Mark.no};
        print('$map $set');
      }
      void main() => show(true, true);

  - id: conditional-needs-the-space
    title: ?. is one token even where a conditional would make sense
    rules: [tokens]
    source: |
      enum Mark { yes, no }
      void main() {}
      Mark spaced(bool sure) => sure ? .yes : .no;
      Mark joined(bool sure) { return sure ?.yes : Mark.no; }
    expect:
      diagnostics:
        - at: 'sure ?.yes : Mark.no'
          kind: syntax

  - id: dot-before-digit-is-a-number
    title: A dot before a digit starts a number, and one before a letter a shorthand
    rules: [tokens]
    source: |
      class Scale {
        static const e5 = Scale();
        const Scale();
      }
      void show(double number, Scale scale) => print('$number ${scale.runtimeType}');
      void main() => show(.5e1, .e5);
    expect:
      stdout: |
        5.0 Scale
    desugared: |
      class Scale {
        static const e5 = Scale();
        const Scale();
      }
      void show(double number, Scale scale) => print('$number ${scale.runtimeType}');
      void main() => show(.5e1, Scale.e5);

  - id: dot-on-next-line-continues
    title: A dot at the start of a line continues the expression before it
    rules: [tokens, selector-chain]
    source: |
      class Step {
        final String path;
        Step(this.path);
        static Step get next => Step('static');
      }
      extension on Step {
        Step get next => Step('$path, instance');
      }
      void main() {
        Step step =
            .next
            .next;
        print(step.path);
      }
    expect:
      stdout: |
        static, instance
    desugared: |
      class Step {
        final String path;
        Step(this.path);
        static Step get next => Step('static');
      }
      extension on Step {
        Step get next => Step('$path, instance');
      }
      void main() {
        Step step =
            Step.next
            .next;
        print(step.path);
      }

  - id: contextual-keywords-as-names
    title: Built-in identifiers and contextual keywords can follow the dot
    rules: [grammar]
    source: |
      enum Verb { get, set, show, async }
      void main() {
        List<Verb> verbs = [.get, .set, .show, .async];
        print(verbs);
      }
    expect:
      stdout: |
        [Verb.get, Verb.set, Verb.show, Verb.async]
    desugared: |
      enum Verb { get, set, show, async }
      void main() {
        List<Verb> verbs = [Verb.get, Verb.set, Verb.show, Verb.async];
        print(verbs);
      }

  - id: name-is-required
    title: The unnamed constructor cannot be written as a dot and arguments
    rules: [grammar]
    source: |
      class Point {}
      void main() {}
      Point named() => .new();
      Point bare() => .();
    expect:
      diagnostics:
        - at: '.()'
          kind: syntax

  - id: new-keyword-cannot-precede
    title: The keyword new cannot precede a shorthand
    rules: [grammar]
    source: |
      class Point {
        const Point.origin();
      }
      void main() {}
      Point constant() => const .origin();
      Point fresh() => new .origin();
    expect:
      diagnostics:
        - at: new .origin()
          kind: syntax

  - id: const-needs-arguments
    title: const before a shorthand needs an argument list
    rules: [grammar]
    source: |
      enum Size { small, large }
      void main() {}
      Size plain() => .small;
      Size marked() => const .large;
    expect:
      diagnostics:
        - at: const .large
          kind: syntax

  - id: shorthand-is-not-assignable
    title: A shorthand cannot be the target of an assignment
    rules: [grammar]
    source: |
      class Theme {
        static Theme current = Theme();
      }
      void main() {}
      Theme read() => .current;
      Theme write() => .current = Theme();
    expect:
      diagnostics:
        - at: '.current = Theme()'
          kind: [syntax, not-assignable]

  # The analyzer's parser accepts the next three forms and leaves them to a later phase, so either phase may object.
  - id: pattern-has-no-selectors
    title: A shorthand constant pattern cannot go on with a selector
    rules: [grammar]
    source: |
      enum Size { small, large }
      void main() {}
      void check(Size size) {
        if (size case .small) print('small');
        if (size case .values.last) print('last');
      }
    expect:
      diagnostics:
        - at: '.values.last'
          kind: [syntax, invalid-pattern, not-constant, constant-evaluation]

  - id: new-is-no-pattern
    title: '.new is no constant pattern, though it is a constant'
    rules: [grammar]
    source: |
      void main() {}
      void check(Object value) {
        if (value case const (.new)) print('in parentheses');
        if (value case .new) print('bare');
      }
    expect:
      diagnostics:
        - at: case .new
          kind: [syntax, invalid-pattern]

  - id: pattern-creation-needs-const
    title: An object creation in a pattern needs const
    rules: [grammar]
    source: |
      class Point {
        const Point.at(int x);
      }
      void main() {}
      void check(Point point) {
        if (point case const .at(0)) print('zero');
        if (point case .at(1)) print('one');
      }
    expect:
      diagnostics:
        - at: '.at(1)'
          kind: [syntax, invalid-pattern, not-constant]

  - id: statement-cannot-start-with-dot
    title: A statement cannot start with a shorthand, even one that has a context
    rules: [statement-start]
    disputed:
      text: >-
        The specification forbids the statement. Dart's front ends accept it, and upstream may drop the rule.
      url: https://github.com/dart-lang/language/pull/4745
    source: |
      bool complain() => throw 'refused';
      void main() {
        (.parse('true') || complain());
        .parse('false') || complain();
      }
    expect:
      diagnostics:
        - at: ".parse('false') || complain();"
          kind: syntax

  - id: parenthesised-statement
    title: A statement may start with a parenthesis before a shorthand
    rules: [statement-start]
    source: |
      bool report() {
        print('right operand ran');
        return true;
      }
      void main() {
        (.parse('true') || report());
        print('between');
        (.parse('false') || report());
      }
    expect:
      stdout: |
        between
        right operand ran
    desugared: |
      bool report() {
        print('right operand ran');
        return true;
      }
      void main() {
        (bool.parse('true') || report());
        print('between');
        (bool.parse('false') || report());
      }

  # Such a statement has no context either, which is as good a reason as the grammar.
  - id: static-call-as-statement
    title: A statement cannot call a static method of the enclosing class by shorthand
    rules: [statement-start, no-declaration]
    source: |
      class Job {
        static Job create() => .new();
        static void restart() {
          .create();
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: '.create();'
          kind: [syntax, undefined-member]
