# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: premade-handler
    title: Today a function typedef has none of its extension's statics
    rules: [through-extension-name]
    source: |
      typedef Handler = String Function(int code);
      extension Handlers on Handler { static String ignore(int code) => 'ignored $code'; }
      void main() {
        Handler handler = Handler.ignore;
        print(handler(404));
      }
    expect:
      diagnostics:
        - at: Handler.ignore
          kind: undefined-member
    under:
      typedef-statics:
        title: A function typedef has the statics of an extension on it
        rules: [typedef-injection]
        stdout: |
          ignored 404
        desugared: |
          typedef Handler = String Function(int code);
          extension Handlers on Handler { static String ignore(int code) => 'ignored $code'; }
          void main() {
            Handler handler = Handlers.ignore;
            print(handler(404));
          }
      static-extensions:
        title: The draft injects nothing into a function typedef
        rules: [no-on-declaration]
        control: The draft leaves function types as they are today.
        diagnostics:
          - at: Handler.ignore
            kind: undefined-member

  - id: typedef-accessors
    title: A typedef's statics are read, written, called and used as constants
    rules: [typedef-injection]
    needs: [typedef-statics]
    source: |
      typedef String Logger(String line);
      extension Loggers on Logger {
        static const prefix = '>';
        static int calls = 0;
        static String quote(String line) => '$prefix $line';
      }
      void main() {
        Logger.calls = 1;
        Logger.calls++;
        const Logger logger = Logger.quote;
        print([Logger.quote('${Logger.calls}'), identical(logger, Loggers.quote)]);
      }
    expect:
      stdout: |
        [> 2, true]
    desugared: |
      typedef String Logger(String line);
      extension Loggers on Logger {
        static const prefix = '>';
        static int calls = 0;
        static String quote(String line) => '$prefix $line';
      }
      void main() {
        Loggers.calls = 1;
        Loggers.calls++;
        const Logger logger = Loggers.quote;
        print([Loggers.quote('${Loggers.calls}'), identical(logger, Loggers.quote)]);
      }

  - id: typedef-name-decides
    title: Only the typedef that the extension names gets its statics, not an equal type
    rules: [typedef-is-nominal]
    needs: [typedef-statics]
    source: |
      typedef Start = void Function();
      typedef Stop = void Function();
      typedef Begin = Start;
      extension Starts on Start { static void now() {} }
      extension Any on void Function() { static void later() {} }
      void main() {
        Start.now();
        Stop.now();
        Begin.now();
        Start.later();
      }
    expect:
      diagnostics:
        - at: Stop.now()
          kind: undefined-member
        - at: Begin.now()
          kind: undefined-member
        - at: Start.later()
          kind: undefined-member

  - id: equal-typedefs-apart
    title: Two typedefs of one function type have separate statics
    rules: [typedef-is-nominal]
    needs: [typedef-statics]
    source: |
      typedef Start = void Function();
      typedef Stop = void Function();
      extension Starts on Start { static String get label => 'start'; }
      extension Stops on Stop { static String get label => 'stop'; }
      void main() => print([Start.label, Stop.label, Start == Stop]);
    expect:
      stdout: |
        [start, stop, true]
    desugared: |
      typedef Start = void Function();
      typedef Stop = void Function();
      extension Starts on Start { static String get label => 'start'; }
      extension Stops on Stop { static String get label => 'stop'; }
      void main() => print([Starts.label, Stops.label, Start == Stop]);

  - id: typedef-of-other-types
    title: A nullable on-type, a record typedef and a class get nothing
    rules: [typedef-is-nominal]
    needs: [typedef-statics]
    source: |
      typedef Task = void Function();
      typedef Pair = (int, int);
      class Job {}
      extension Tasks on Task { static const one = 1; }
      extension MaybeTasks on Task? { static const two = 2; }
      extension Pairs on Pair { static const three = 3; }
      extension Jobs on Job { static const four = 4; }
      void main() {
        print(Task.one);
        print(Task.two);
        print(Pair.three);
        print(Job.four);
      }
    expect:
      diagnostics:
        - at: Task.two
          kind: undefined-member
        - at: Pair.three
          kind: undefined-member
        - at: Job.four
          kind: undefined-member

  - id: typedef-two-extensions
    title: A name that two extensions give one typedef is ambiguous
    rules: [typedef-injection]
    needs: [typedef-statics]
    source: |
      typedef Task = void Function();
      extension Quiet on Task { static void idle() {} }
      extension Loud on Task { static void idle() {} }
      void main() {
        Quiet.idle();
        Task.idle();
      }
    expect:
      diagnostics:
        - at: Task.idle()
          kind: ambiguous-extension

  - id: typedef-prefixed-and-hidden
    title: A prefix reaches a typedef's statics, and a hidden extension gives none
    rules: [typedef-injection]
    needs: [typedef-statics]
    source: |
      import 'task.dart' as lib hide Loud;
      void main() => print(lib.Task.idle());
    files:
      task.dart: |
        typedef Task = String Function();
        extension Quiet on Task { static String idle() => 'quiet'; }
        extension Loud on Task { static String idle() => 'loud'; }
    expect:
      stdout: |
        quiet
    desugared: |
      import 'task.dart' as lib hide Loud;
      void main() => print(lib.Quiet.idle());

  - id: generic-typedef-static
    title: A generic typedef's statics are reached without type arguments
    rules: [typedef-injection]
    needs: [typedef-statics]
    source: |
      typedef Test<T> = bool Function(T value);
      extension Tests on Test<int> { static bool always(Object? value) => true; }
      void main() {
        Test.always('any');
        Test<int>.always(1);
      }
    expect:
      diagnostics:
        - at: Test<int>.always
          kind: type-arguments

  - id: typedef-has-no-shorthands
    title: A shorthand goes by the function type, which has no statics
    rules: [typedef-is-nominal]
    needs: [typedef-statics, dot-shorthands]
    source: |
      typedef Task = void Function();
      extension Tasks on Task { static void idle() {} }
      void main() {
        Task named = Task.idle;
        Task short = .idle;
      }
    expect:
      diagnostics:
        - at: short = .idle
          kind: undefined-member

  - id: typedef-literal-unchanged
    title: Any other name after a function typedef is still a member of its Type
    rules: [typedef-injection]
    needs: [typedef-statics]
    control: No extension on the typedef has that name.
    source: |
      typedef Task = void Function();
      extension Tasks on Task { static void idle() {} }
      extension on Type { String get origin => 'a member of Type'; }
      void main() => print(Task.origin);
    expect:
      stdout: |
        a member of Type
    desugared: |
      typedef Task = void Function();
      extension Tasks on Task { static void idle() {} }
      extension on Type { String get origin => 'a member of Type'; }
      void main() => print(Task.origin);

  - id: typedef-factories
    title: With static extensions a typedef has named and unnamed factories, which return functions
    rules: [typedef-factories]
    needs: [typedef-statics, static-extensions]
    source: |
      typedef Step = int Function(int);
      extension Steps on Step {
        factory Step(int amount) => (n) => n + amount;
        factory Step.twice(Step step) => (n) => step(step(n));
      }
      void main() {
        print(Step.twice(Step(3))(1));
        final repeat = Step.twice;
        print(repeat(new Step(10))(1));
      }
    expect:
      stdout: |
        7
        21
    desugared: |
      typedef Step = int Function(int);
      extension Steps on Step {
        static Step by(int amount) => (n) => n + amount;
        static Step twice(Step step) => (n) => step(step(n));
      }
      void main() {
        print(Steps.twice(Steps.by(3))(1));
        final repeat = Steps.twice;
        print(repeat(Steps.by(10))(1));
      }

  - id: generic-typedef-factory
    title: A factory of a generic typedef infers the extension's type arguments
    rules: [typedef-factories]
    needs: [typedef-statics, static-extensions]
    source: |
      typedef Source<T> = List<T> Function();
      extension Sources<T> on Source<T> {
        factory Source.of(T item) => () => <T>[item];
      }
      void main() {
        Source<num> numbers = Source.of(1);
        print([numbers().runtimeType, Source.of('a')().runtimeType]);
      }
    expect:
      stdout: |
        [List<num>, List<String>]
    desugared: |
      typedef Source<T> = List<T> Function();
      extension Sources on Source {
        static Source<T> of<T>(T item) => () => <T>[item];
      }
      void main() {
        Source<num> numbers = Sources.of(1);
        print([numbers().runtimeType, Sources.of('a')().runtimeType]);
      }

  - id: typedef-constructor-errors
    title: A typedef's constructor is a factory, has the typedef's name and returns its type
    rules: [typedef-factories]
    needs: [typedef-statics, static-extensions]
    source: |
      typedef Step = int Function(int);
      extension Steps on Step {
        factory Step.same() => (n) => n;
        factory Step.number() => 1;
        factory Other.same2() => (n) => n;
        Step.again() : this.same();
      }
      void main() {}
    expect:
      diagnostics:
        - at: Step.number()
          kind: type-mismatch
        - at: Other.same2()
          kind: invalid-constructor
        - at: Step.again()
          kind: invalid-constructor
