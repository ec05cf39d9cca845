# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: context-type-is-not-searched
    title: With a clause, the parameter's own type is no longer searched
    rules: [only-the-scope]
    source: |
      enum Size { small, large }
      class Favourites {
        static const usual = Size.small;
      }
      void order(Size size in Favourites) {}
      void main() {
        order(.usual);
        order(.large);
      }
    expect:
      diagnostics:
        - at: order(.large)
          kind: undefined-member

  - id: superclass-of-scope-is-not-searched
    title: A scope does not offer the statics of its superclass
    rules: [only-the-scope]
    source: |
      class Ports {
        static const web = 80;
      }
      class SecurePorts extends Ports {}
      void listen(int port in SecurePorts) {}
      void main() => listen(.web);
    expect:
      diagnostics:
        - at: listen(.web)
          kind: undefined-member

  - id: local-name-beside-scope
    title: A bare name keeps its lexical meaning and a shorthand ignores it
    rules: [only-the-scope]
    source: |
      class Ports {
        static const web = 80;
      }
      void listen(int port in Ports) => print(port);
      void main() {
        const web = 8080;
        listen(web);
        listen(.web);
      }
    expect:
      stdout: |
        8080
        80
    desugared: |
      class Ports {
        static const web = 80;
      }
      void listen(int port) => print(port);
      void main() {
        const web = 8080;
        listen(web);
        listen(Ports.web);
      }

  - id: bare-name-is-not-searched
    title: A name without a dot is not looked up in the scope
    rules: [only-the-scope]
    source: |
      class Ports {
        static const web = 80;
      }
      void listen(int port in Ports) {}
      void main() => listen(web);
    expect:
      diagnostics:
        - at: listen(web)
          kind: undefined-name

  - id: mixin-and-extension-as-scopes
    title: A mixin and an extension can be scopes
    rules: [scope-kinds]
    source: |
      mixin Widths {
        static const standard = 80;
      }
      extension Heights on String {
        static const standard = 24;
      }
      void open(int width in Widths, int height in Heights) => print('$width x $height');
      void main() => open(.standard, .standard);
    expect:
      stdout: |
        80 x 24
    desugared: |
      mixin Widths {
        static const standard = 80;
      }
      extension Heights on String {
        static const standard = 24;
      }
      void open(int width, int height) => print('$width x $height');
      void main() => open(Widths.standard, Heights.standard);

  - id: extension-type-as-scope
    title: An extension type can be the scope of a parameter of its representation type
    rules: [scope-kinds]
    needs: [extension-types]
    source: |
      extension type Seconds(int value) implements int {
        Seconds.minutes(int count) : this(count * 60);
      }
      void wait(int seconds in Seconds) => print(seconds);
      void main() => wait(.minutes(2));
    expect:
      stdout: |
        120
    desugared: |
      extension type Seconds(int value) implements int {
        Seconds.minutes(int count) : this(count * 60);
      }
      void wait(int seconds) => print(seconds);
      void main() => wait(Seconds.minutes(2));

  - id: alias-as-scope
    title: An alias of a class can be a scope
    rules: [scope-alias]
    source: |
      class NetworkPorts {
        static const web = 80;
      }
      typedef Ports = NetworkPorts;
      void listen(int port in Ports) => print(port);
      void main() => listen(.web);
    expect:
      stdout: |
        80
    desugared: |
      class NetworkPorts {
        static const web = 80;
      }
      typedef Ports = NetworkPorts;
      void listen(int port) => print(port);
      void main() => listen(Ports.web);

  - id: function-alias-is-no-scope
    title: An alias of a function type cannot be a scope
    rules: [scope-kinds, scope-alias]
    source: |
      typedef Step = int Function(int);
      void run(Step step in Step) {}
      void main() {}
    expect:
      diagnostics:
        - at: step in Step
          kind: invalid-default-scope

  - id: type-variable-is-no-scope
    title: A type variable cannot be a scope, whatever its bound
    rules: [scope-kinds]
    source: |
      class Ports {
        static const web = 80;
      }
      void listen<P extends Ports>(int port in P) {}
      void main() {}
    expect:
      diagnostics:
        - at: port in P
          kind: invalid-default-scope

  - id: variable-is-no-scope
    title: A variable cannot be a scope
    rules: [scope-kinds]
    source: |
      const ports = [80, 443];
      void listen(int port in ports) {}
      void main() {}
    expect:
      diagnostics:
        - at: port in ports
          kind: invalid-default-scope

  - id: unknown-scope
    title: A scope has to be declared
    rules: [scope-kinds, scope-resolution]
    source: |
      void listen(int port in Ports) {}
      void main() {}
    expect:
      diagnostics:
        - at: port in Ports
          kind: [undefined-name, invalid-default-scope]

  - id: scope-resolves-at-the-clause
    title: A caller gets the scope that the clause names, not its own class of that name
    rules: [scope-resolution, clause-syntax]
    source: |
      import 'server.dart';
      class Ports {
        static const web = 8080;
      }
      void main() => listen(.web);
    files:
      server.dart: |
        import 'ports.dart' as net;
        void listen(int port in net.Ports) => print(port);
      ports.dart: |
        class Ports {
          static const web = 80;
        }
    expect:
      stdout: |
        80
    desugared:
      source: |
        import 'server.dart';
        import 'ports.dart' as fresh;
        class Ports {
          static const web = 8080;
        }
        void main() => listen(fresh.Ports.web);
      files:
        server.dart: |
          import 'ports.dart' as net;
          void listen(int port) => print(port);
        ports.dart: |
          class Ports {
            static const web = 80;
          }

  - id: private-member-of-scope
    title: A private scope offers other libraries its public members only
    rules: [scope-resolution]
    source: |
      import 'server.dart';
      void main() {
        listen(.web);
        listen(._debug);
      }
    files:
      server.dart: |
        class _Ports {
          static const web = 80;
          static const _debug = 9229;
        }
        void listen(int port in _Ports) {}
    expect:
      diagnostics:
        - at: listen(._debug)
          kind: undefined-member

  - id: extension-fills-empty-scope
    title: A caller fills another library's empty scope with a static extension
    rules: [static-extensions]
    needs: [static-extensions]
    source: |
      import 'server.dart';
      extension OfficePorts on Ports {
        static const intranet = 8443;
      }
      void main() => listen(.intranet);
    files:
      server.dart: |
        abstract final class Ports {}
        void listen(int port in Ports) => print(port);
    expect:
      stdout: |
        8443
    desugared:
      source: |
        import 'server.dart';
        extension OfficePorts on Ports {
          static const intranet = 8443;
        }
        void main() => listen(OfficePorts.intranet);
      files:
        server.dart: |
          abstract final class Ports {}
          void listen(int port) => print(port);

  - id: extension-static-is-not-in-scope
    title: Without static extensions, an extension on the scope adds nothing to it
    rules: [only-the-scope]
    source: |
      class Ports {}
      extension OfficePorts on Ports {
        static const intranet = 8443;
      }
      void listen(int port in Ports) => print(port);
      void main() => listen(.intranet);
    expect:
      diagnostics:
        - at: listen(.intranet)
          kind: undefined-member
    under:
      static-extensions:
        title: With static extensions, an extension on the scope adds to it
        rules: [static-extensions]
        stdout: |
          8443
        desugared: |
          class Ports {}
          extension OfficePorts on Ports {
            static const intranet = 8443;
          }
          void listen(int port) => print(port);
          void main() => listen(OfficePorts.intranet);

  - id: extension-on-context-type-is-not-searched
    title: Members that an extension adds to the parameter's type are not in the scope
    rules: [static-extensions, only-the-scope]
    needs: [static-extensions]
    source: |
      class Ports {}
      extension Limits on int {
        static const byteMax = 255;
      }
      void listen(int port in Ports) {}
      void main() {
        int limit = .byteMax;
        listen(.byteMax);
      }
    expect:
      diagnostics:
        - at: listen(.byteMax)
          kind: undefined-member

  - id: two-extensions-fill-one-name
    title: Two extensions that add one name to a scope make it ambiguous
    rules: [static-extensions]
    needs: [static-extensions]
    source: |
      class Ports {}
      extension Office on Ports {
        static const proxy = 3128;
      }
      extension Home on Ports {
        static const proxy = 8118;
      }
      void listen(int port in Ports) {}
      void main() => listen(.proxy);
    expect:
      diagnostics:
        - at: listen(.proxy)
          kind: ambiguous-extension

  - id: nullable-alias-is-no-scope
    title: An alias of a nullable type cannot be a scope
    rules: [scope-alias, scope-kinds]
    source: |
      class Ports {}

      typedef Known = Ports;
      typedef Maybe = Ports?;

      void listen(int port in Known) {}
      void connect(int port in Maybe) {}

      void main() {}
    expect:
      diagnostics:
        - at: port in Maybe
          kind: invalid-default-scope
