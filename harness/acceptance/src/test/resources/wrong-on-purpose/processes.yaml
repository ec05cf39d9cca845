# As outcomes.yaml, for what only an implementation with a process of its own can do.
cases:
  - id: lacks-flag
    title: unsupported
    needs: [metaobjects]
    source: void main() {}
    expect: {diagnostics: [{line: 1}]}
  - id: has-experiment
    title: pass
    needs: [variance]
    source: class C<out T> {} void main() => print(C<int>);
    expect: {stdout: C<int>}
  - id: experiment-does-not-leak
    title: pass
    source: class C<out T> {} void main() {}
    expect: {diagnostics: [{line: 1, kind: syntax}]}
  - id: exits-like-the-compiler
    title: crash
    source: |
      import 'dart:io';
      void main() { stderr.writeln('main.dart:2:1: Error: x'); exit(254); }
    expect: {diagnostics: [{line: 2}]}
  - id: exits-early
    title: fail [wrong-output]
    source: import 'dart:io'; void main() { print(1); exit(0); }
    expect: {stdout: "1\n2"}
  - id: kills-its-host
    title: crash
    # The split URI keeps the adapter from seeing the import, so this runs in a shared host first.
    source: import 'dart' ':io'; void main() { Process.killPid(pid, ProcessSignal.sigkill); sleep(Duration(seconds:9)); }
    expect: {stdout: ''}
  - id: waits-for-ever
    title: timeout
    source: import 'dart:async'; void main() { Timer.periodic(Duration(hours:1), (_) {}); }
    expect: {stdout: ''}
