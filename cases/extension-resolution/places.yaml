# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: extensions-in-initializer-list
    title: An initializer list uses extensions in every form, though it has no this
    rules: [all-forms, explicit-application]
    source: |
      extension Ends<T> on List<T> {
        T get head => this[0];
        set head(T value) => this[0] = value;
        List<T> twice() => this + this;
        T call() => last;
      }
      class Report {
        final Object? a, b, c, d, e;
        Report(List<int> data, List<int>? none)
            : a = data.head += 5,
              b = none?.twice(),
              c = Ends(data).twice(),
              d = ([0, 9]..head = 4)(),
              e = switch (data) { List(:var head) => head };
      }
      void main() {
        var report = Report([1, 2], null);
        print([report.a, report.b, report.c, report.d, report.e]);
      }
    expect:
      stdout: |
        [6, null, [6, 2, 6, 2], 9, 6]

  - id: prefixed-extension-in-every-form
    title: An extension that is imported with a prefix applies in every form of access
    rules: [accessibility, all-forms]
    source: |
      import 'bits.dart' as bits;
      bool lowest(int value) => bits.Bits(value)[0];
      int scaled(int value) => value(2);
      class Mask {
        final bool isSet;
        Mask(int value) : isSet = value.has(1);
      }
      void test(int value, int? none) {
        if (bits.Bits(value).has(2)) print([lowest(value), scaled(value), Mask(value).isSet]);
        switch (none?.width) { case null: print('no width'); }
        print(value.has.call(0));
        var same = value..show();
        if (same case int(:var width, :var has)) print('$width ${has(1)}');
        switch (value..show()) { case 5: print('five'); }
      }
      void main() => test(5, null);
    files:
      bits.dart: |
        extension Bits on int {
          int get width => bitLength;
          bool has(int bit) => this[bit];
          bool operator [](int bit) => (this >> bit).isOdd;
          int call(int shift) => this << shift;
          void show() => print(toRadixString(2));
        }
    expect:
      stdout: |
        [true, 20, false]
        no width
        true
        101
        3 false
        101
        five
