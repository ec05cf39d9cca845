format: 1
cases:
  - id: getter
    title: An instance getter is chosen over an extension's
    rules: [extension-resolution/instance-wins]
    source: |
      import 'lamp.dart';
      extension on Lamp { String get state => 'added'; }
      void main() => print(Lamp().state);
    files:
      lamp.dart: |
        class Lamp { String get state => 'own'; }
    expect:
      stdout: own
    under:
      extension-wins:
        stdout: added
        desugared: |
          void main() => print('added');
  - id: final-parameter
    source: |
      void show(final int n) => print(n);
      void main() => show(1);
    expect: {prints: ['1']}
  - id: rejected
    source: |
      int n = 'one';
      void main() {}
    expect:
      diagnostics:
        - {at: "'one'", kind: type-mismatch}
        - {line: 2, optional: true}
  - id: throwing
    source: |
      void main() => throw StateError('spent');
    expect:
      throws: {type: StateError, message: spent}
  - id: wrong-on-purpose
    source: |
      void main() => print('é <b>');
    expect: {stdout: e}
