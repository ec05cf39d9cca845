# Each title is the verdict that a correct Dart must get, so most expectations here are wrong.
cases:
  - id: prints
    title: pass
    source: void main() => print('né ${6 * 7}');
    expect: {stdout: né 42}
  - id: rejected
    title: pass
    source: int x = 'text'; void main() {}
    expect: {diagnostics: [{at: "'text'", kind: type-mismatch}]}
  - id: rejected-in-library
    title: pass
    source: import 'lib/a b.dart'; void main() {}
    files: {lib/a b.dart: "\nvar x = 1.absent;"}
    expect: {diagnostics: [{file: lib/a b.dart, line: 2, kind: undefined-member}]}
  - id: rejected-by-constant-evaluation
    title: pass
    source: const x = 1 ~/ 0; void main() {}
    expect: {diagnostics: [{line: 1, kind: constant-evaluation}]}
  - id: throws
    title: pass
    source: void main() { print('before'); (1 as Object) as String; }
    expect: {stdout: before, throws: {type: TypeError}}
  - id: throws-late
    title: pass
    source: |
      class Own { toString() => 'two\nlines + more'; }
      void main() async {
        Future(() => throw Own());
        Future(() => print('never'));
        print('first');
      }
    expect: {stdout: first, throws: {type: Own, message: "two\nlines + more"}}
  - id: takes-arguments
    title: pass
    source: void main(List<String> args) => print(args);
    expect: {stdout: '[]'}
  - id: prints-like-the-compiler
    title: pass
    source: "void main() => print('main.dart:1:1: Error: no');"
    expect: {stdout: 'main.dart:1:1: Error: no'}
  - id: wrong-output
    title: fail [wrong-output]
    source: void main() => print(1);
    expect: {stdout: 2}
  - id: missing-error
    title: fail [missing-error]
    source: int x = 1; void main() {}
    expect: {diagnostics: [{line: 1, kind: type-mismatch}]}
  - id: unexpected-error
    title: fail [unexpected-error]
    source: void main() => print(absent);
    expect: {stdout: ''}
  - id: no-main
    title: fail [unexpected-error]
    source: class C {}
    expect: {stdout: ''}
  - id: wrong-error
    title: fail [wrong-error]
    source: var x = 1.absent; void main() {}
    expect: {diagnostics: [{line: 1, kind: type-mismatch}]}
  - id: syntax-error-for-semantic
    title: fail [wrong-error]
    source: int x = 'text' void main() {}
    expect: {diagnostics: [{line: 1, kind: type-mismatch}]}
  - id: missing-throw
    title: fail [missing-throw]
    source: void main() {}
    expect: {throws: {type: StateError}}
  - id: unexpected-throw
    title: fail [unexpected-throw]
    source: void main() => throw StateError('x');
    expect: {stdout: ''}
  - id: wrong-throw
    title: fail [wrong-throw]
    source: void main() => throw StateError('FormatException');
    expect: {throws: {type: FormatException}}
  - id: hangs
    title: timeout
    source: void main() { while (true) {} }
    expect: {stdout: ''}
  - id: floods
    title: crash
    source: void main() { while (true) print('x' * 1000); }
    expect: {stdout: ''}
