# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: variables-through-bound
    title: A static variable or accessor is read, written and updated through a bound in every place
    rules: [dispatch-through-bound, members-implement]
    source: |
      abstract class Counted<N> {
        abstract N count;
        bool get isBusy;
        set isBusy(bool value);
      }
      class Job static implements Counted<int> {
        static int count = 1;
        static bool get isBusy => count > 2;
        static set isBusy(bool value) => print('busy $value');
      }
      class Ticket<X static extends Counted<int>> {
        final int number;
        Ticket() : number = X.count++;
      }
      int work<X static extends Counted<int>>() {
        X.count += 1;
        var number = Ticket<X>().number, before = X.count;
        if (X.isBusy) X.isBusy &= false;
        print([number, before, X.isBusy = true, -X.count]);
        return X.count *= 2;
      }
      void main() => print([work<Job>(), Job.count]);
    expect:
      stdout: |
        busy false
        busy true
        [2, 3, true, -3]
        [6, 6]
    desugared: |
      abstract class Counted<N> {
        abstract N count;
        bool get isBusy;
        set isBusy(bool value);
      }
      class Job {
        static int count = 1;
        static bool get isBusy => count > 2;
        static set isBusy(bool value) => print('busy $value');
      }
      class MetaJob implements Counted<int> {
        int get count => Job.count;
        set count(int value) => Job.count = value;
        bool get isBusy => Job.isBusy;
        set isBusy(bool value) => Job.isBusy = value;
      }
      class Ticket<X> {
        final int number;
        Ticket(Counted<int> meta) : number = meta.count++;
      }
      int work<X>(Counted<int> meta) {
        meta.count += 1;
        var number = Ticket<X>(meta).number, before = meta.count;
        if (meta.isBusy) meta.isBusy &= false;
        print([number, before, meta.isBusy = true, -meta.count]);
        return meta.count *= 2;
      }
      void main() => print([work<Job>(MetaJob()), Job.count]);

  - id: mixin-interface-through-bound
    title: The methods of a mixin that is a static interface are called and torn off in every place
    rules: [dispatch-through-bound, clause]
    source: |
      mixin Checker {
        bool accepts(String text);
        void announce();
      }
      enum Answer static implements Checker {
        yes, no;
        static bool accepts(String text) => values.asNameMap().containsKey(text);
        static void announce() => print('yes or no');
      }
      class Field<X static extends Checker> {
        final bool Function(String) test;
        Field() : test = X.accepts;
      }
      void ask<X static extends Checker>() {
        X.announce();
        var known = X.accepts('yes');
        if (X.accepts('no')) print([known, !X.accepts('no'), Field<X>().test('maybe')]);
        print(['no', 'so'].where(X.accepts));
      }
      void main() => ask<Answer>();
    expect:
      stdout: |
        yes or no
        [true, false, false]
        (no)
    desugared: |
      mixin Checker {
        bool accepts(String text);
        void announce();
      }
      enum Answer {
        yes, no;
        static bool accepts(String text) => values.asNameMap().containsKey(text);
        static void announce() => print('yes or no');
      }
      class MetaAnswer implements Checker {
        bool accepts(String text) => Answer.accepts(text);
        void announce() => Answer.announce();
      }
      class Field<X> {
        final bool Function(String) test;
        Field(Checker meta) : test = meta.accepts;
      }
      void ask<X>(Checker meta) {
        meta.announce();
        var known = meta.accepts('yes');
        if (meta.accepts('no')) print([known, !meta.accepts('no'), Field<X>(meta).test('maybe')]);
        print(['no', 'so'].where(meta.accepts));
      }
      void main() => ask<Answer>(MetaAnswer());

  - id: members-through-bound-are-checked
    title: A variable, accessor or method has the interface's signature in every form of access
    rules: [dispatch-through-bound]
    source: |
      mixin Tuned<N> {
        N? pitch;
        N get lowest;
        set volume(N level);
        bool fits(N note);
      }
      class Range<X static extends Tuned<int>> {
        final String lowest;
        Range() : lowest = X.lowest;
      }
      void tune<X static extends Tuned<int>>() {
        X.pitch ??= 'a';
        print(X.volume = 0.5);
        if (X.fits()) {}
        print(<bool Function(String)>[X.fits]);
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'Range() : lowest = X.lowest'
          kind: type-mismatch
        - at: 'X.pitch ??= ''a'''
          kind: type-mismatch
        - at: print(X.volume = 0.5)
          kind: type-mismatch
        - at: 'if (X.fits()) {}'
          kind: argument-mismatch
        - at: 'print(<bool Function(String)>[X.fits])'
          kind: type-mismatch
