# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: evaluation-order
    title: Operands are evaluated left to right, and each once
    source: |
      final log = <Object?>[];
      T l<T>(Object n, T v) { log.add(n); return v; }
      class A { int _v = 0; int? q; int get v => l('get', _v); set v(int x) { _v = l('set$x', x); }
        int operator [](int i) => l('[]', i); void operator []=(int i, int x) { log.add('[]=$x'); }
        void Function(int) get f => l('f', (x) {}); void m(int a, {int? b, int? c}) {} A get self => l('self', this);
        static void Function(int) get s => l('s', (x) {}); bool operator ==(Object o) => l('==', true); String toString() => l('str', ''); }
      class B extends A { void t() { super.f(l(1, 1)); super.v++; super[l(2, 2)] += l(3, 3); f(l(4, 4)); } }
      extension on A { void Function(int) get x => l('x', (x) {}); int get y => l('y', 1); set y(int v) { log.add('y$v'); } }
      void Function(int) get top => l('top', (x) {});
      void t(void Function() f) { log.clear(); try { f(); } catch (e) { log.add(e.runtimeType); } print(log); }
      void main() {
        A? none; final a = A();
        t(() => l(0, a).v += l(1, 2));
        t(() => l(0, a)[l(1, 1)]++);
        t(() => l(0, a).f(l(1, 1)));
        t(() => (l(0, a) as dynamic).f(l(1, 1)));
        t(() => A.s(l(1, 1)));
        t(() => top(l(1, 1)));
        t(() => l(0, a).m(c: l(1, 1), l(2, 2), b: l(3, 3)));
        t(() => l(0, none)?.self.v = l(1, 1));
        t(() => l(0, a).q ??= l(1, 1));
        t(() => l(0, a).q ??= l(1, 1));
        t(() { l(0, a)..v = l(1, 1)..self.m(l(2, 2)); });
        t(() { l(0, none)?..v = l(1, 1); });
        t(B().t);
        t(() => l(0, a).x(l(1, 1)));
        t(() => l(0, a).y += l(1, 1));
        t(() => l(0, a) == l(1, null));
        t(() => l(0, a) != l(1, a));
        t(() => '${l(0, a)}${l(1, 1)}');
        t(() => {l(0, 0): l(1, 1), ...l(2, {}), if (l(3, true)) l(4, 4): l(5, 5)});
        t(() => (b: l(0, 0), l(1, 1), a: l(2, 2)));
        t(() => (l(0, null) as dynamic).m(l(1, 1)));
        t(() => (l(0, a) as dynamic).m(l(1, 'x'), b: l(2, 2)));
        t(() => l(0, none)!.m(l(1, 1)));
        t(() => a.m(l<dynamic>(1, 'x'), b: l(2, 2)));
        t(() { var i = 0; log.add([i++, i, i += i++ + ++i, i]); });
        t(() { var x = [0, 1]; var i = 0; x[i++] = i++; x[--i] += i = 5; log.add(x); });
        t(() { var f = (int x) => log.add('old'); f((() { f = (x) => log.add('new'); return 1; })()); });
        t(() { var p = a; p.v = (p = A())._v + 7; log.add(a._v); });
      }
    expect:
      stdout: |
        [0, get, 1, set2]
        [0, 1, [], []=2]
        [0, 1, f]
        [0, 1, f]
        [s, 1]
        [top, 1]
        [0, 1, 2, 3]
        [0]
        [0, 1]
        [0]
        [0, 1, set1, self, 2]
        [0]
        [f, 1, get, set1, 2, [], 3, []=5, 4, f]
        [0, x, 1]
        [0, y, 1, y2]
        [0, 1]
        [0, 1, ==]
        [0, 1, str]
        [0, 1, 2, 3, 4, 5]
        [0, 1, 2]
        [0, 1, NoSuchMethodError]
        [0, 1, 2, _TypeError]
        [0, _TypeError]
        [1, _TypeError]
        [[0, 1, 5, 5]]
        [[1, 6]]
        [old]
        [set7, 7]

  - id: constructors
    title: Constructors initialize in order and forward their parameters
    source: |
      T l<T>(T v) { print(v); return v; }
      class A { final a = l('A.a'); final int x; final String y; A(this.x, {this.y = 'y'}) { l('A $x $y $this'); } A.o([this.x = 4]) : y = l('o'); String toString() => 'A'; }
      mixin M on A { final m = l('M.m'); late final n = l('M.n$x'); String toString() => 'M${super.toString()}'; }
      class B extends A with M { final b = l('B.b'); final int z; B(super.x, {super.y}) : z = l(x + 1) { l('B'); } B.o([super.x]) : z = 0, super.o(); B.r() : this(l(9), y: l('r')); }
      class C = A with M;
      class D<T extends num> { final List<T> l = []; T? v; D(this.v); factory D.f(T v) = E<T>; factory D.g([T? v]) = E<T>.d; static D<S> s<S extends num>(S s) => D(s); }
      class E<T extends num> extends D<T> { E(super.v); E.d([Object? o = 'dflt']) : super(null) { print(o); } }
      class F { int x; final int Function() g; F(this.x) : g = (() => x) { x++; } }
      class G { final int Function() g; int r = 0; G(int x) : g = (() => x) { x++; r = x; } }
      class H { final double d; H([this.d = 1]); } class I extends H { I([super.d = 2]); } class J extends H { J([super.d]); }
      void main() {
        B(1); print(B.o().n); B.r(); C(2); C.o(); (C.new)(3); (B.o)();
        print([D(1).l.runtimeType, D.f(1.5).runtimeType, D.g().runtimeType, (D.g)<int>().runtimeType, (D.new as dynamic)(1).runtimeType, D.s(1).runtimeType, D.f.runtimeType, D.g.runtimeType, C.new.runtimeType, B.new.runtimeType]);
        print([F(1).g(), F(1).x, G(1).g(), I().d, J().d]);
        try { (D.new as dynamic)<String>('x'); } catch (e) { print(e is TypeError); }
        try { (D.f as dynamic)(); } catch (e) { print(e is NoSuchMethodError); }
      }
    expect:
      stdout: |
        B.b
        2
        M.m
        A.a
        A 1 y MA
        B
        B.b
        M.m
        A.a
        o
        M.n4
        M.n4
        9
        r
        B.b
        10
        M.m
        A.a
        A 9 r MA
        B
        M.m
        A.a
        A 2 y MA
        M.m
        A.a
        o
        M.m
        A.a
        A 3 y MA
        B.b
        M.m
        A.a
        o
        dflt
        dflt
        [List<int>, E<double>, E<num>, E<int>, D<num>, D<int>, <Y0 extends num>(Y0) => D<Y0>, <Y0 extends num>([Y0?]) => D<Y0>, (int, {String y}) => C, (int, {String y}) => B]
        [1, 2, 2, 2.0, 1.0]
        true
        true

  - id: patterns
    title: Patterns bind, fail and assign in order
    source: |
      sealed class S {} class P extends S { final int x, y; P(this.x, this.y); } class Q<T> extends S { final T v; Q(this.v); }
      extension on int { bool get big => this > 9; }
      void t(Object? Function() f) { try { print(f()); } catch (e) { print('${e.runtimeType} $e'); } }
      String d(Object? o) => switch (o) { null => 'null', 0 || 1 => 'bit', 2.0 => 'two', int(big: true) && < 100 => 'big', [] => 'empty', [var a] => 'one $a', [int a, ...var r, int b] => '$a $r $b ${r.runtimeType}', {'k': int? v} => 'k $v',
        (var a, b: var b) when a == b => 'same', (_, b: _) => 'rec', P(x: 0, :var y) || P(x: var y, y: 0) => 'axis $y', Q<int>(v: > 0) => 'pos', Q(:final v?) => 'q $v', String(length: var n && != 0) => 'len $n', const (List<int>) => 'type', _ => 'other' };
      void main() {
        print([null, 1, 1.0, 2, 50, 500, [], [1], [1, 2], <num>[1, 2.5, 3], {'k': null}, {'j': 1}, (1, b: 1), (1, b: 2), P(0, 3), P(4, 0), Q(1), Q(-1), Q(null), 'ab', '', List<int>].map(d).toList());
        t(() { var [a, b] = [1]; return a; });
        t(() { var {'a': a} = {'b': 1}; return a; });
        t(() { var (a!, _) = (null as int?, 1); return a; });
        t(() { var (a as int,) = ('x' as Object,); return a; });
        t(() { var a = 1, b = 2; (a, b) = (b, a); return ([a, b] = [b + 1, a + 1], a, b); });
        t(() { var a = 0; try { [a, _] = [1]; } catch (_) {} return a; });
        t(() { final fs = [for (var (i, j) = (0, 5); i < 2; (i, j) = (i + 1, j - 1)) () => (i, j)]; return fs.map((f) => f()).toList(); });
        t(() => [for (final MapEntry(:key, :value) in {1: 2}.entries) key + value, if (3 case int x when x > 2) x else 0]);
        t(() { final fs = []; switch ((1, 2)) { case (var a, 3) when () { fs.add(() => a); return false; }(): case (_, var a) when () { fs.add(() => a); return true; }(): a = 9; } return fs.map((f) => f()).toList(); });
        t(() { double x; (x,) = (1,); var (double y, z) = (2, 3); return [x, y]; });
        t(() => switch (double.nan) { double.nan => 1, _ => 2 });
        t(() => switch (-0.0) { 0.0 => 1, _ => 2 });
        t(() { switch ('x' as dynamic) { case > 1: return 1; } return 0; });
        t(() => [(1, 2) == (1, 2), (a: 1) == (b: 1), (1,).hashCode == (1,).hashCode, (1, 2) is (num, Object), (1 as num, 2).runtimeType]);
      }
    expect:
      stdout: |
        [null, bit, bit, two, big, other, empty, one 1, 1 [] 2 List<int>, 1 [2.5] 3 List<num>, k null, other, same, rec, axis 3, axis 4, pos, q -1, other, len 2, other, type]
        StateError Bad state: Pattern matching error
        StateError Bad state: Pattern matching error
        _TypeError Null check operator used on a null value
        _TypeError type 'String' is not a subtype of type 'int' in type cast
        ([2, 3], 2, 3)
        0
        [(0, 5), (1, 4)]
        [3, 3]
        [2]
        [1.0, 2.0]
        2
        1
        NoSuchMethodError NoSuchMethodError: Class 'String' has no instance method '>'.
        Receiver: "x"
        Tried calling: >(1)
        [true, false, true, true, (int, int)]

  - id: core-behaviour
    title: Collections behave as on the VM when they are changed, viewed or misused
    source: |
      import 'dart:collection';
      void t(Object? Function() f) { try { print(f()); } catch (e) { print(e is Error && e is! UnsupportedError && e is! StateError ? (e is RangeError ? 'range' : e is TypeError ? 'type' : e is ConcurrentModificationError ? 'cme' : e is ArgumentError ? 'arg' : e) : e); } }
      class K { final int h; K(this.h); int get hashCode { print('hash'); return h; } bool operator ==(o) { print('eq'); return o is K && o.h == h; } }
      class ML extends ListBase<int> { final l = <int>[]; int get length => l.length; set length(n) => l.length = n; int operator [](i) => l[i]; operator []=(i, v) => l[i] = v; void add(v) => l.add(v); }
      void main() {
        List<num> n = <int>[1, 2]; Map<Object, num> m = <String, int>{'a': 1}; Set<num> s = <int>{1};
        t(() => n + <num>[1]);
        t(() => n..addAll(<num>[1]));
        t(() => n.indexOf(1.5));
        t(() => n.contains(1.5));
        t(() => n.reduce((a, b) => a));
        t(() => n.firstWhere((x) => false, orElse: () => 1.5));
        t(() => n.followedBy(<num>[1]));
        t(() => n.fold<num>(0, (a, b) => a + b));
        t(() => n..sort((a, b) => 0));
        t(() => n.toList().runtimeType);
        t(() => n..insert(0, 1.5));
        t(() => n..first = 1.5);
        t(() => n.sublist(1).runtimeType);
        t(() => m[1]);
        t(() => m.putIfAbsent('b', () => 1));
        t(() => m.update('a', (x) => 1));
        t(() => m..addAll(<Object, num>{}));
        t(() => m.remove(1));
        t(() => s.union(<num>{1}));
        t(() => s.difference({1.5}));
        t(() => s.lookup(1.0));
        t(() => s.add(1.5));
        t(() => m.entries.first);
        t(() => m.keys.contains(1));
        t(() => m.entries is Iterable<MapEntry<String, int>>);
        t(() => {K(1): 1}[K(1)]);
        t(() => {K(1): 1}.keys.contains(K(2)));
        t(() => [K(1)].contains(K(1)));
        t(() { final l = [1, 2]; l.forEach((x) => l.removeLast()); return l; });
        t(() { final l = [1]; return l..addAll(l); });
        t(() { final l = [1, 2]; for (final x in l) l[1] = 5; return l; });
        t(() { final x = {1: 1}; x.forEach((k, v) => x[k] = 2); return x; });
        t(() { final x = {1, 2}; for (final e in x) x.remove(e); return x; });
        t(() { final q = Queue.of([1]); for (final e in q) { q.removeFirst(); q.add(2); } return q; });
        t(() => List.filled(1, 0)..removeWhere((_) => false));
        t(() => List.filled(0, 0)..clear());
        t(() => const <int>[]..addAll([]));
        t(() => const <int>[]..shuffle());
        t(() => const [1]..setAll(0, []));
        t(() => const [1]..fillRange(0, 0, 1));
        t(() => const [1]..first = 1);
        t(() => const <int>[]..first = 1);
        t(() => const <int>[].removeLast());
        t(() => <int>[].removeLast());
        t(() => [1]..length = 2);
        t(() => [1]..fillRange(0, 1));
        t(() => [1, 2, 3]..setRange(1, 3, [9, 8, 7], 1));
        var c = 0; final lazy = [1, 2, 3].map((x) { c++; return x; }); for (final f in <Object? Function()>[() => lazy.first, () => lazy.last, () => lazy.length, () => lazy.skip(2).toList(), () => lazy.take(2).length, () => lazy.contains(2), () => lazy.isNotEmpty, () => lazy.take(2).last, () => lazy.skip(1).length, () => lazy.indexed.length, () => lazy.cast<num>().length, () => lazy.followedBy([1]).length, () => lazy.lastOrNull, () => lazy.where((x) => true).isEmpty, () => lazy.toString(), () => lazy.elementAtOrNull(2), () => lazy.lastWhere((x) => true)]) { c = 0; f(); print(c); }
        t(() => ML()..addAll([3, 1, 2])..sort()..insert(0, 7)..remove(2));
        t(() => [1].iterator.current);
        t(() => Iterable.generate(200));
        t(() => Iterable<int>.generate(1 << 40).skip(1 << 39).first);
        t(() => Iterable<String>.generate(1));
        t(() => Map.fromIterable([1], value: (x) => x + 1));
        t(() => [3, 'a']..sort());
        t(() => [Object(), Object()]..sort());
      }
    expect:
      stdout: |
        type
        type
        -1
        false
        type
        type
        type
        3
        [1, 2]
        List<int>
        type
        type
        List<int>
        null
        1
        1
        type
        null
        type
        {1}
        1
        type
        MapEntry(a: 1)
        false
        true
        hash
        hash
        eq
        1
        hash
        hash
        false
        eq
        true
        cme
        cme
        [1, 5]
        {1: 2}
        cme
        cme
        Unsupported operation: Cannot remove from a fixed-length list
        Unsupported operation: Cannot clear a fixed-length list
        Unsupported operation: Cannot add to an unmodifiable list
        Unsupported operation: Cannot modify an unmodifiable list
        Unsupported operation: Cannot modify an unmodifiable list
        Unsupported operation: Cannot modify an unmodifiable list
        Unsupported operation: Cannot modify an unmodifiable list
        Unsupported operation: Cannot modify an unmodifiable list
        Unsupported operation: Cannot remove from an unmodifiable list
        range
        type
        type
        [1, 8, 7]
        1
        1
        0
        1
        0
        2
        0
        1
        0
        0
        0
        0
        1
        1
        3
        1
        1
        [7, 1, 3]
        type
        (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, ...)
        549755813888
        arg
        {1: 2}
        type
        type

  - id: dynamic-index-is-cast-before-the-value
    source: |
      class Row { void operator []=(int index, Object? value) {} }
      dynamic step(Object value) { print(value); return value; }
      void main() { Row()[step('index')] = step('value'); }
    expect:
      stdout: index
      throws:
        type: TypeError
