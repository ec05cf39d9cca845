# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: switch-statement
    title: The cases of a switch statement are looked up in its scope
    rules: [switch-clause]
    source: |
      class Status {
        static const ok = 200, missing = 404;
      }
      void report(int code) {
        switch (code) in Status {
          case .ok:
            print('ok');
          case .missing:
            print('missing');
          case 500:
            print('broken');
        }
      }
      void main() => [404, 500, 200].forEach(report);
    expect:
      stdout: |
        missing
        broken
        ok
    desugared: |
      class Status {
        static const ok = 200, missing = 404;
      }
      void report(int code) {
        switch (code) {
          case Status.ok:
            print('ok');
          case Status.missing:
            print('missing');
          case 500:
            print('broken');
        }
      }
      void main() => [404, 500, 200].forEach(report);

  - id: switch-expression-is-exhaustive
    title: Constants of the scope cover the enum values that they stand for
    rules: [switch-clause]
    source: |
      enum Side { left, right }
      class Mirror {
        static const left = Side.right, right = Side.left;
      }
      String seen(Side side) => switch (side) in Mirror {
        .left => 'left',
        .right => 'right',
      };
      void main() => print([seen(Side.left), seen(Side.right)]);
    expect:
      stdout: |
        [right, left]
    desugared: |
      enum Side { left, right }
      class Mirror {
        static const left = Side.right, right = Side.left;
      }
      String seen(Side side) => switch (side) {
        Mirror.left => 'left',
        Mirror.right => 'right',
      };
      void main() => print([seen(Side.left), seen(Side.right)]);

  - id: scope-does-not-make-exhaustive
    title: Naming every value of the scope does not cover a wider scrutinee
    rules: [switch-clause]
    source: |
      enum Side { left, right }
      String seen(Object side) => switch (side) in Side {
        .left => 'left',
        .right => 'right',
      };
      void main() {}
    expect:
      diagnostics:
        - at: switch (side)
          kind: non-exhaustive

  - id: scrutinee-type-is-not-searched
    title: With a clause, the scrutinee's type is no longer searched
    rules: [switch-clause, only-the-scope]
    source: |
      enum Side { left, right }
      class Ship {
        static const port = Side.left;
      }
      String call(Side side) => switch (side) in Ship {
        .port => 'port',
        .right => 'starboard',
        _ => 'adrift',
      };
      void main() {}
    expect:
      diagnostics:
        - at: ".right => 'starboard'"
          kind: undefined-member

  - id: case-has-to-be-constant
    title: A case from the scope has to be constant
    rules: [switch-clause]
    source: |
      class Status {
        static final ok = 200;
      }
      String describe(int code) => switch (code) in Status {
        .ok => 'ok',
        _ => 'other',
      };
      void main() {}
    expect:
      diagnostics:
        - at: ".ok => 'ok'"
          kind: [not-constant, constant-evaluation]

  - id: logical-and-relational-patterns
    title: A clause reaches through logical patterns and into relational ones
    rules: [switch-reach]
    source: |
      class Status {
        static const ok = 200, created = 201, client = 400, server = 500;
      }
      String describe(int code) => switch (code) in Status {
        (.ok || .created) => 'fine',
        >= .client && < .server => 'refused',
        == .server => 'broken',
        _ => 'other',
      };
      void main() => print([201, 404, 500, 302].map(describe).toList());
    expect:
      stdout: |
        [fine, refused, broken, other]
    desugared: |
      class Status {
        static const ok = 200, created = 201, client = 400, server = 500;
      }
      String describe(int code) => switch (code) {
        (Status.ok || Status.created) => 'fine',
        >= Status.client && < Status.server => 'refused',
        == Status.server => 'broken',
        _ => 'other',
      };
      void main() => print([201, 404, 500, 302].map(describe).toList());

  - id: guards-and-bodies-use-context
    title: A guard and a body keep their own contexts
    rules: [switch-reach, context-fallback]
    source: |
      enum Side { left, right }
      class Mirror {
        static const left = Side.right, right = Side.left;
      }
      Side? test(Side side) => switch (side) in Mirror {
        .left when side == .right => .left,
        _ => null,
      };
      void main() => print([test(Side.left), test(Side.right)]);
    expect:
      stdout: |
        [null, Side.left]
    desugared: |
      enum Side { left, right }
      class Mirror {
        static const left = Side.right, right = Side.left;
      }
      Side? test(Side side) => switch (side) {
        Mirror.left when side == Side.right => Side.left,
        _ => null,
      };
      void main() => print([test(Side.left), test(Side.right)]);

  - id: subpatterns-are-not-reached
    title: A clause does not reach the fields of a record pattern
    rules: [switch-reach]
    source: |
      class Status {
        static const ok = 200;
      }
      String describe((int, String) reply) => switch (reply) in Status {
        (.ok, var body) => body,
        _ => 'failed',
      };
      void main() {}
    expect:
      diagnostics:
        - at: (.ok, var body)
          kind: undefined-member

  - id: switch-scope-is-checked
    title: A switch cannot name a function as its scope
    rules: [scope-kinds, switch-clause]
    source: |
      int status() => 200;
      String describe(int code) => switch (code) in status {
        _ => 'any',
      };
      void main() {}
    expect:
      diagnostics:
        - at: switch (code) in status
          kind: invalid-default-scope

  - id: collection-and-object-patterns-are-not-reached
    title: A clause does not reach the parts of a list, map or object pattern
    rules: [switch-reach]
    source: |
      enum Level { low, high }

      class Swapped {
        static const low = Level.high;
      }

      class Gauge {
        final Level level = Level.low;
      }

      String read(Object value) => switch (value) in Swapped {
        <Level>[.low] => 'list',
        <int, Level>{0: .low} => 'map',
        Gauge(level: .low) => 'gauge',
        .low => 'swapped',
        _ => 'other',
      };

      void main() => print([[Level.low], {0: Level.low}, Gauge(), Level.high, Level.low].map(read));
    expect:
      stdout: |
        (list, map, gauge, swapped, other)
    desugared: |
      enum Level { low, high }

      class Swapped {
        static const low = Level.high;
      }

      class Gauge {
        final Level level = Level.low;
      }

      String read(Object value) => switch (value) {
        <Level>[Level.low] => 'list',
        <int, Level>{0: Level.low} => 'map',
        Gauge(level: Level.low) => 'gauge',
        Swapped.low => 'swapped',
        _ => 'other',
      };

      void main() => print([[Level.low], {0: Level.low}, Gauge(), Level.high, Level.low].map(read));

  - id: constant-creation-as-case
    title: A switch's clause reaches const .id(…) in a case
    rules: [constant-shorthand]
    source: |
      class Insets {
        const Insets.all(int width);
      }
      String name(Object padding) => switch (padding) in Insets { const .all(0) => 'insets', _ => 'other' };
      void main() => print([name(const Insets.all(0)), name(0)]);
    expect:
      stdout: |
        [insets, other]
    desugared: |
      class Insets {
        const Insets.all(int width);
      }
      String name(Object padding) => switch (padding) { const Insets.all(0) => 'insets', _ => 'other' };
      void main() => print([name(const Insets.all(0)), name(0)]);
