# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: call-by-name-is-the-constructor
    title: "`X.call(\u2026)` reaches the unnamed constructor"
    rules: [members-implement, constructors-through-bound]
    source: |
      abstract class Creates<T> {
        T call(int size);
      }

      class Buffer static implements Creates<Buffer> {
        Buffer(int size) {
          print('constructed $size');
        }
      }

      X create<X static extends Creates<X>>() => X.call(8);

      void main() => create<Buffer>();
    expect:
      stdout: |
        constructed 8
    desugared: |
      class Buffer {
        Buffer(int size) {
          print('constructed $size');
        }
      }

      X create<X>(X Function(int) statics) => statics.call(8);

      void main() => create<Buffer>(Buffer.new);

  - id: static-call-method
    title: "`X(\u2026)` runs a static method named call where that implements the bound's"
    rules: [members-implement, constructors-through-bound]
    source: |
      abstract class Creates<T> {
        T call();
      }

      class Registry static implements Creates<Registry> {
        static final shared = Registry._();
        Registry._();
        static Registry call() => shared;
      }

      X create<X static extends Creates<X>>() => X();

      void main() => print(identical(create<Registry>(), Registry.shared));
    expect:
      stdout: |
        true
    desugared: |
      class Registry {
        static final shared = Registry._();
        Registry._();
        static Registry call() => shared;
      }

      X create<X>(X Function() statics) => statics();

      void main() => print(identical(create<Registry>(Registry.call), Registry.shared));
