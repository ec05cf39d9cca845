# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: class-modifiers-do-not-matter
    title: An extension type may implement final, base and sealed classes, mixins and enums of another library
    rules: [implements-class]
    source: |
      import 'kinds.dart';
      extension type A(Closed it) implements Closed {}
      extension type B(Leaf it) implements Family, Based, Marked {}
      extension type C(Tone it) implements Tone, Enum {}
      void main() => print([A(Closed()).name, B(Leaf()).mark, C(Tone.high).index]);
    files:
      kinds.dart: |
        final class Closed { String get name => 'closed'; }
        sealed class Family {}
        base class Based {}
        base mixin Marked { String get mark => 'marked'; }
        final class Leaf extends Based with Marked implements Family {}
        enum Tone { low, high }
    expect:
      stdout: |
        [closed, marked, 1]

  - id: class-must-be-a-supertype
    title: An implemented class cannot be narrower than the representation type, or unrelated to it
    rules: [implements-class]
    source: |
      extension type Wide(int value) implements num, Comparable<num> {}
      extension type Narrow(num value) implements int {}
      extension type Apart(List<num> items) implements Iterable<int> {}
      extension type Hopeful(dynamic value) implements String {}
      void main() {}
    expect:
      diagnostics:
        - at: implements int
          kind: invalid-supertype
        - at: implements Iterable<int>
          kind: invalid-supertype
        - at: implements String
          kind: invalid-supertype

  - id: nullable-representation-is-no-object
    title: A representation that may be null rules out implementing Object
    rules: [implements-class, nullability]
    source: |
      extension type Sure<T extends Object>(T value) implements Object {}
      extension type Maybe(int? value) implements Object {}
      extension type Any<T>(T value) implements Object {}
      void main() {}
    expect:
      diagnostics:
        - at: Maybe(int? value) implements Object
          kind: invalid-supertype
        - at: Any<T>(T value) implements Object
          kind: invalid-supertype

  - id: class-behind-an-opaque-representation
    title: A class cannot be implemented through a representation that hides it
    rules: [implements-class]
    source: |
      extension type Open(int value) implements int {}
      extension type Opaque(int value) {}
      extension type Through(Open inner) implements int {}
      extension type Blocked(Opaque inner) implements int {}
      void main() {}
    expect:
      diagnostics:
        - at: Blocked(Opaque inner) implements int
          kind: invalid-supertype

  - id: implements-own-representation
    title: An extension type may implement the extension type that is its representation, or a supertype of it
    rules: [implements-extension-type]
    bugs: [dart-lang/sdk#53739]
    source: |
      extension type Id(int number) { String get shown => '#$number'; }
      extension type UserId(Id id) implements Id {}
      extension type AdminId(UserId user) implements Id {}
      void main() {
        Id id = AdminId(UserId(Id(7)));
        print('${id.shown} ${UserId(Id(8)).shown}');
      }
    expect:
      stdout: |
        #7 #8

  - id: representation-must-fit-the-supertype
    title: The representation type has to fit the instantiated representation type of an implemented extension type
    rules: [implements-extension-type]
    bugs: [dart-lang/sdk#52849]
    source: |
      extension type Box<T>(T item) {}
      extension type Fits(int item) implements Box<num> {}
      extension type Wider(num item) implements Box<int> {}
      extension type Nullable(int? item) implements Fits {}
      void main() {}
    expect:
      diagnostics:
        - at: Wider(num item) implements Box<int>
          kind: invalid-supertype
        - at: Nullable(int? item) implements Fits
          kind: invalid-supertype

  - id: representations-are-compared-unerased
    title: Representation types that agree only after erasure do not fit
    rules: [implements-extension-type]
    source: |
      extension type Meters(int value) {}
      extension type Distance(Meters meters) {}
      extension type Height(Meters meters) implements Distance {}
      extension type Depth(int value) implements Distance {}
      void main() {}
    expect:
      diagnostics:
        - at: Depth(int value) implements Distance
          kind: invalid-supertype

  - id: implements-through-alias
    title: A superinterface may be named by a prefix or an alias
    rules: [implements-class, implements-extension-type]
    source: |
      import 'dart:core';
      import 'dart:core' as core;
      extension type Box<T>(T item) { Type get held => T; }
      typedef ListBox<T> = Box<List<T>>;
      extension type Row(List<int> item) implements ListBox<num>, core.Iterable<int> {}
      void main() => print('${Row([3]).held} ${Row([3]).first}');
    expect:
      stdout: |
        List<num> 3

  - id: function-and-record-superinterfaces
    title: Function and record types cannot be implemented, nor can their classes
    rules: [forbidden-superinterfaces]
    source: |
      typedef Action = void Function();
      typedef Pair = (int, int);
      extension type A(Action run) implements Action {}
      extension type B(Action run) implements Function {}
      extension type C(Pair xy) implements Pair {}
      extension type D(Pair xy) implements Record {}
      void main() {}
    expect:
      diagnostics:
        - at: implements Action
          kind: invalid-supertype
        - at: implements Function
          kind: invalid-supertype
        - at: implements Pair
          kind: invalid-supertype
        - at: implements Record
          kind: invalid-supertype

  - id: top-and-union-superinterfaces
    title: Top types, Null, nullable types and FutureOr cannot be implemented
    rules: [forbidden-superinterfaces]
    source: |
      import 'dart:async';
      typedef Nothing = void;
      typedef MaybeInt = int?;
      extension type A(int n) implements dynamic {}
      extension type B(int n) implements Nothing {}
      extension type C(int n) implements MaybeInt {}
      extension type D(int n) implements FutureOr<int> {}
      extension type E(Null n) implements Null {}
      void main() {}
    expect:
      diagnostics:
        - at: implements dynamic
          kind: invalid-supertype
        - at: implements Nothing
          kind: invalid-supertype
        - at: implements MaybeInt
          kind: invalid-supertype
        - at: implements FutureOr<int>
          kind: invalid-supertype
        - at: implements Null
          kind: invalid-supertype

  - id: type-variable-superinterface
    title: A type parameter cannot be implemented, directly or through an alias
    rules: [forbidden-superinterfaces]
    source: |
      typedef Same<T> = T;
      extension type Direct<T extends num>(T value) implements T {}
      extension type Hidden<T extends num>(T value) implements Same<T> {}
      void main() {}
    expect:
      diagnostics:
        - at: implements T
          kind: invalid-supertype
        - at: implements Same<T>
          kind: invalid-supertype

  - id: nullable-extension-type-superinterface
    title: A nullable extension type cannot be implemented
    rules: [forbidden-superinterfaces]
    source: |
      extension type Id(int value) {}
      extension type Key(int value) implements Id? {}
      void main() {}
    expect:
      diagnostics:
        - at: implements Id?
          kind: invalid-supertype

  - id: deferred-superinterface
    title: A deferred type cannot be implemented
    rules: [forbidden-superinterfaces]
    source: |
      import 'shape.dart' deferred as lazy;
      import 'shape.dart';
      extension type Now(Shape shape) implements Shape {}
      extension type Later(Shape shape) implements lazy.Shape {}
      void main() {}
    files:
      shape.dart: |
        class Shape {}
    expect:
      diagnostics:
        - at: implements lazy.Shape
          kind: [invalid-supertype, invalid-type]

  - id: superinterface-listed-twice
    title: Neither a class nor an extension type may be listed twice, under any name
    rules: [consistent-superinterfaces]
    bugs: [dart-lang/sdk#53791]
    source: |
      extension type Id(int value) {}
      typedef Key = Id;
      extension type A(int value) implements num, num {}
      extension type B(int value) implements Id, Key {}
      void main() {}
    expect:
      diagnostics:
        - at: implements num, num
          kind: invalid-supertype
        - at: implements Id, Key
          kind: invalid-supertype

  - id: class-with-two-instantiations
    title: A generic class cannot be implemented with two type arguments, even indirectly
    rules: [consistent-superinterfaces]
    bugs: [dart-lang/sdk#53799]
    source: |
      class Source<T> {}
      extension type Of<T>(Source<T> source) implements Source<T> {}
      extension type Same(Source<int> source) implements Of<int>, Source<int> {}
      extension type Mixed(Source<int> source) implements Of<int>, Source<num> {}
      void main() {}
    expect:
      diagnostics:
        - at: Mixed
          kind: invalid-supertype

  - id: extension-type-with-two-instantiations
    title: A generic extension type cannot be implemented with two type arguments
    rules: [consistent-superinterfaces]
    source: |
      extension type Unit<T>(int value) {}
      extension type Length(int value) implements Unit<String> {}
      extension type Time(int value) implements Unit<bool> {}
      extension type Speed(int value) implements Length, Time {}
      void main() {}
    expect:
      diagnostics:
        - at: Speed
          kind: invalid-supertype

  - id: class-cannot-build-on-extension-type
    title: A class cannot extend, implement or mix in an extension type
    rules: [not-a-superinterface]
    source: |
      class Engine {}
      extension type Motor(Engine engine) implements Engine {}
      typedef Drive = Motor;
      class A extends Motor {}
      abstract class B implements Drive {}
      class C with Motor {}
      class D = Object with Drive;
      void main() {}
    expect:
      diagnostics:
        - at: A extends Motor
          kind: invalid-supertype
        - at: B implements Drive
          kind: invalid-supertype
        - at: C with Motor
          kind: invalid-supertype
        - at: D = Object with Drive
          kind: invalid-supertype

  - id: mixin-and-enum-cannot-build-on-extension-type
    title: A mixin or an enum cannot have an extension type as a supertype
    rules: [not-a-superinterface]
    source: |
      extension type Tagged(Object _) implements Object {}
      mixin A on Tagged {}
      mixin B implements Tagged {}
      enum C implements Tagged { one }
      void main() {}
    expect:
      diagnostics:
        - at: A on Tagged
          kind: invalid-supertype
        - at: B implements Tagged
          kind: invalid-supertype
        - at: C implements Tagged
          kind: invalid-supertype

  - id: argument-of-a-superinterface
    title: An extension type may be a type argument of a class's superinterface
    rules: [not-a-superinterface]
    source: |
      extension type Meters(int value) { String get shown => '$value m'; }
      abstract class Gauge<T> { T read(); }
      mixin Doubled<T> on Gauge<T> { List<T> get twice => [read(), read()]; }
      class Ruler extends Gauge<Meters> with Doubled {
        read() => Meters(3);
      }
      void main() => print('${Ruler().read().shown}, ${Ruler().twice.last.shown}');
    expect:
      stdout: |
        3 m, 3 m
