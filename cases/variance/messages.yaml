# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [covariance-check-message]
cases:
  - id: message-is-catchable
    title: The explained error is still a TypeError, and its text holds both the phrase and the name
    rules: [check-message]
    source: |
      class Form<T> {
        final bool Function(T) validator = (T _) => true;
      }

      void main() {
        Form<Object> form = Form<int>();
        try {
          form.validator(1);
        } on TypeError catch (error) {
          print(['$error'.contains('covariance check'), '$error'.contains('validator')]);
        }
      }
    expect:
      stdout: |
        [true, true]
    no-twin: No Dart gives this message.

  - id: message-names-failing-member
    title: In a chain of reads, the message names the member that failed and no other
    rules: [check-message]
    source: |
      class Inner<T> {
        final void Function(T) deliver = (T _) {};
      }

      class Outer<T> {
        final Inner<T> courier = Inner<T>();
      }

      void main() {
        Outer<num> outer = Outer<int>();
        try {
          outer.courier.deliver;
        } on TypeError catch (error) {
          print(['$error'.contains('courier'), '$error'.contains('deliver')]);
        }
      }
    expect:
      stdout: |
        [false, true]
    no-twin: No Dart gives this message.

  - id: message-for-null-aware-read
    title: A null-aware read is explained too, and is not checked when the receiver is null
    rules: [check-message]
    source: |
      class Timer<T> {
        final void Function(T) onTick = (T _) {};
      }

      void peek(Timer<num>? timer) => print(timer?.onTick);

      void main() {
        peek(null);
        peek(Timer<int>());
      }
    expect:
      stdout: |
        null
      throws:
        type: TypeError
        message: covariance check
    no-twin: No Dart gives this message.

  - id: parameter-check-is-not-explained
    title: Of a class's two checks, only the caller's says "covariance check"
    rules: [other-messages-unchanged, check-message]
    source: |
      class Mailbox<T> {
        final void Function(T) notify = (T _) {};
        void post(T letter) {}
      }

      void report(void Function() action) {
        try {
          action();
        } on TypeError catch (error) {
          print('$error'.contains('covariance check'));
        }
      }

      void main() {
        Mailbox<Object> box = Mailbox<String>();
        report(() => box.post(1));
        report(() => box.notify);
      }
    expect:
      stdout: |
        false
        true
    no-twin: No Dart gives this message.

  - id: cast-is-not-explained
    title: A written cast that fails on the same function types is no covariance check
    rules: [other-messages-unchanged]
    source: |
      class Relay<T> {
        final void Function(T) send = (T _) {};
      }

      void main() {
        try {
          Relay<int>().send as void Function(num);
        } on TypeError catch (error) {
          print('$error'.contains('covariance check'));
        }
      }
    expect:
      stdout: |
        false
    control: The message of a cast does not change.
    no-twin: The program is already plain Dart.

  - id: dynamic-call-is-not-explained
    title: A dynamic call of a callback with a wrong argument is no covariance check
    rules: [other-messages-unchanged]
    source: |
      class Gate<T> {
        final void Function(T) open = (T _) {};
      }

      void main() {
        dynamic gate = Gate<int>();
        try {
          gate.open('sesame');
        } on TypeError catch (error) {
          print('$error'.contains('covariance check'));
        }
      }
    expect:
      stdout: |
        false
    control: The message of a dynamic call does not change.
    no-twin: The program is already plain Dart.

  - id: error-inside-getter-is-not-explained
    title: A type error from within a checked getter is not blamed on the check
    rules: [other-messages-unchanged]
    source: |
      class Lazy<T> {
        dynamic stored = 'no function';
        void Function(T) get handler => stored;
      }

      void main() {
        Lazy<num> lazy = Lazy<int>();
        try {
          lazy.handler;
        } on TypeError catch (error) {
          print('$error'.contains('covariance check'));
        }
      }
    expect:
      stdout: |
        false
    control: The message of an implicit cast does not change.
    no-twin: The program is already plain Dart.
