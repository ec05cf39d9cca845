# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: nothing-is-evaluated
    title: Without the flag, an assertion has no effect
    rules: [disabled]
    source: |
      bool no() {
        print('evaluated');
        return false;
      }
      class C {
        C() : assert(no());
      }
      void main() {
        assert(no(), no());
        C();
        print('end');
      }
    expect:
      stdout: |
        end

  - id: false-condition-throws
    title: A false condition throws, and a true one does not
    rules: [condition]
    needs: [assertions]
    source: |
      void main() {
        assert(1 < 2);
        print('first');
        assert(2 < 1);
        print('second');
      }
    expect:
      stdout: |
        first
      throws: {type: AssertionError}

  - id: condition-runs-once
    title: The condition is evaluated once
    rules: [condition]
    needs: [assertions]
    source: |
      void main() {
        var count = 0;
        assert(++count > 0);
        print(count);
      }
    expect:
      stdout: |
        1

  - id: dynamic-condition-is-cast
    title: A dynamic condition must be a bool
    rules: [condition]
    needs: [assertions]
    source: |
      void main() {
        dynamic one = 1;
        assert(one);
      }
    expect:
      stdout: ''
      throws: {type: TypeError}

  - id: condition-may-await
    title: The condition and the message may await
    rules: [condition]
    needs: [assertions]
    source: |
      Future<T> later<T>(T value) async {
        print(value);
        return value;
      }
      void main() async {
        try {
          assert(await later(false), await later('why'));
        } on AssertionError catch (error) {
          print('caught ${error.message}');
        }
      }
    expect:
      stdout: |
        false
        why
        caught why

  - id: older-library
    title: A library of an older language version has its assertions checked too
    rules: [condition]
    needs: [assertions]
    source: |
      import 'old.dart';
      void main() => check();
    files:
      old.dart: |
        // @dart=2.19
        void check() {
          assert(false);
        }
    expect:
      stdout: ''
      throws: {type: AssertionError}

  - id: message-only-on-failure
    title: The message is evaluated only for a false condition
    rules: [message]
    needs: [assertions]
    source: |
      int note(int n) {
        print('message $n');
        return n;
      }
      void main() {
        assert(true, note(1));
        assert(false, note(2));
      }
    expect:
      stdout: |
        message 2
      throws: {type: AssertionError}

  - id: error-carries-the-message
    title: The error has the message object itself, or null
    rules: [message]
    needs: [assertions]
    source: |
      void main() {
        final reason = Object();
        try {
          assert(false, reason);
        } on AssertionError catch (error) {
          print(identical(error.message, reason));
        }
        try {
          assert(false);
        } on AssertionError catch (error) {
          print(error.message);
        }
      }
    expect:
      stdout: |
        true
        null

  - id: initializers-in-order
    title: An assertion runs between the initializers around it
    rules: [initializer]
    needs: [assertions]
    source: |
      bool step(String name) {
        print(name);
        return true;
      }
      class A {
        A() : assert(step('super'));
      }
      class B extends A {
        final bool x, y;
        B() : x = step('x'), assert(step('assert')), y = step('y');
      }
      void main() => B();
    expect:
      stdout: |
        x
        assert
        y
        super

  - id: const-constructor-at-run-time
    title: A constant constructor that is called without const checks at run time
    rules: [initializer]
    needs: [assertions]
    source: |
      class Positive {
        const Positive(int n) : assert(n > 0);
      }
      void main() {
        Positive(1);
        print('one');
        Positive(0);
      }
    expect:
      stdout: |
        one
      throws: {type: AssertionError}
