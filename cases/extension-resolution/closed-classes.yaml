# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: sealed-class-takes-extensions
    title: Another library's sealed class takes an extension
    rules: [closed-receivers]
    source: |
      import 'result.dart';

      extension Describing on Result {
        String get text => switch (this) { Ok() => 'ok', Failed() => 'failed' };
      }
      void show(Result result) => print(result.text);
      void main() => show(Failed());
    files:
      result.dart: |
        sealed class Result {}
        class Ok extends Result {}
        class Failed extends Result {}
    expect:
      stdout: |
        failed
    under:
      sealed-blocks-extensions:
        title: An implicit call on another library's sealed class is an error
        rules: [closed-class-blocks]
        diagnostics:
          - at: result.text
            kind: extension-blocked

  - id: final-class-takes-wide-extension
    title: An extension on Object applies to another library's final class
    rules: [closed-receivers]
    source: |
      import 'key.dart';

      extension Quoting on Object {
        String quoted() => '<$this>';
      }
      void main() => print(Key().quoted());
    files:
      key.dart: |
        final class Key {
          String toString() => 'key';
        }
    expect:
      stdout: |
        <key>
    under:
      sealed-blocks-extensions:
        title: The receiver's type blocks the call, whatever the on-type
        rules: [closed-class-blocks]
        diagnostics:
          - at: Key().quoted()
            kind: extension-blocked

  - id: core-classes-take-extensions
    title: The final classes int and String take extensions
    rules: [closed-receivers]
    source: |
      extension Hex on int {
        String get hex => toRadixString(16);
      }
      extension Prefixing on String {
        String get prefixed => '0x$this';
      }
      void main() => print(255.hex.prefixed);
    expect:
      stdout: |
        0xff
    under:
      sealed-blocks-extensions:
        title: Platform classes stay open to extensions
        rules: [closed-class-limits]
        control: Only non-platform classes block.
        stdout: |
          0xff
        desugared: |
          extension Hex on int {
            String get hex => toRadixString(16);
          }
          extension Prefixing on String {
            String get prefixed => '0x$this';
          }
          void main() => print(255.hex.prefixed);
