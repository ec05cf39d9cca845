# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: enums-need-no-clause
    title: Enum parameters, switches and comparisons need no clause
    rules: [context-fallback]
    control: Shipped dot shorthands already give these results.
    source: |
      enum Fit { cover, contain }
      String describe(Fit? fit) => switch (fit) {
        .cover => 'crops',
        _ => fit == .contain ? 'shrinks' : 'unset',
      };
      void main() => print([describe(.cover), describe(.contain), describe(null)]);
    expect:
      stdout: |
        [crops, shrinks, unset]
    desugared: |
      enum Fit { cover, contain }
      String describe(Fit? fit) => switch (fit) {
        Fit.cover => 'crops',
        _ => fit == Fit.contain ? 'shrinks' : 'unset',
      };
      void main() => print([describe(Fit.cover), describe(Fit.contain), describe(null)]);

  - id: promoted-context-warns
    title: A scope that comes from promotion gets a warning, and the declared type does not
    rules: [promotion-warning]
    source: |
      void reset(num amount) {
        if (amount is double) {
          amount = .parse('1');
          print(amount);
        }
        amount = 0;
        amount = .parse('2');
        print(amount);
      }
      void main() => reset(0.5);
    expect:
      stdout: |
        1.0
        2
      diagnostics:
        - at: amount = .parse('1')
          kind: inferred-default-scope
          severity: warning
    desugared: |
      void reset(num amount) {
        if (amount is double) {
          amount = double.parse('1');
          print(amount);
        }
        amount = 0;
        amount = num.parse('2');
        print(amount);
      }
      void main() => reset(0.5);

  - id: promotion-to-non-null-is-quiet
    title: Promotion that only removes null gets no warning
    rules: [promotion-warning]
    source: |
      enum Fit { cover, contain }
      void update(Fit? nullable, Object anything) {
        if (nullable != null) nullable = .contain;
        if (anything is Fit) anything = .contain;
        print('$nullable $anything');
      }
      void main() => update(Fit.cover, Fit.cover);
    expect:
      stdout: |
        Fit.contain Fit.contain
      diagnostics:
        - at: anything = .contain
          kind: inferred-default-scope
          severity: warning
    desugared: |
      enum Fit { cover, contain }
      void update(Fit? nullable, Object anything) {
        if (nullable != null) nullable = Fit.contain;
        if (anything is Fit) anything = Fit.contain;
        print('$nullable $anything');
      }
      void main() => update(Fit.cover, Fit.cover);

  - id: inferred-context-warns
    title: A scope that comes from an inferred type argument gets a warning, and a written one does not
    rules: [inference-warning]
    source: |
      enum Fit { cover, contain }
      T same<T>(T value) => value;
      void main() {
        Fit inferred = same(.cover);
        Fit written = same<Fit>(.contain);
        print('$inferred $written');
      }
    expect:
      stdout: |
        Fit.cover Fit.contain
      diagnostics:
        - at: same(.cover)
          kind: inferred-default-scope
          severity: warning
    desugared: |
      enum Fit { cover, contain }
      T same<T>(T value) => value;
      void main() {
        Fit inferred = same(Fit.cover);
        Fit written = same<Fit>(Fit.contain);
        print('$inferred $written');
      }

  - id: clause-on-generic-parameter-is-quiet
    title: A clause on a generic parameter needs no context and gets no warning
    rules: [inference-warning, parameter-clause]
    source: |
      enum Fit { cover, contain }
      class Box<T> {
        final T value;
        Box(this.value);
        Box.scoped(this.value in Fit);
      }
      void main() {
        final scoped = Box.scoped(.contain);
        Box<Fit> plain = Box(.cover);
        print('${scoped.runtimeType} ${scoped.value} ${plain.value}');
      }
    expect:
      stdout: |
        Box<Fit> Fit.contain Fit.cover
      diagnostics:
        - at: Box(.cover)
          kind: inferred-default-scope
          severity: warning
    desugared: |
      enum Fit { cover, contain }
      class Box<T> {
        final T value;
        Box(this.value);
        Box.scoped(this.value);
      }
      void main() {
        final scoped = Box.scoped(Fit.contain);
        Box<Fit> plain = Box(Fit.cover);
        print('${scoped.runtimeType} ${scoped.value} ${plain.value}');
      }
