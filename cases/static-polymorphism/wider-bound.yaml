# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: tear-off-checked-through-wider-bound
    title: An abstract static that is torn off through a wider bound is checked against its static type
    rules: [caller-check-through-bound]
    source: |
      abstract class Logs<T> {
        abstract static void log(T value);
      }

      class Counter implements Logs<int> {
        static void log(int count) => print(count + 1);
      }

      void use<X extends Logs<num>>() {
        X.log(1);
        void Function(num) log = X.log;
        print('torn off');
      }

      void main() => use<Counter>();
    expect:
      stdout: |
        2
      throws:
        type: TypeError
    desugared: |
      class Logs<T> {
        final void Function(T) log;
        Logs(this.log);
      }

      void use(Logs<num> statics) {
        (statics as dynamic).log(1);
        void Function(num) log = statics.log;
        print('torn off');
      }

      void main() => use(Logs<int>((count) => print(count + 1)));
