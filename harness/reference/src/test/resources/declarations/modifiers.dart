import 'support/modifiers.dart';
import 'support/old.dart';

class A1 extends Sealed {} //# invalid-supertype
class A2 implements Sealed {} //# invalid-supertype
mixin A3 on Sealed {} //# invalid-supertype
final class B1 extends Final {} //# invalid-supertype
final class B2 implements Final {} //# invalid-supertype
base mixin B3 on Final {} //# invalid-supertype
class C1 extends Base {} //# invalid-supertype
base class C2 extends Base {}
base class C3 implements Base {} //# invalid-supertype
base class C4 implements C2 {} //# invalid-supertype
sealed class C5 extends Base {}
class C6 extends C5 {} //# invalid-supertype
enum C7 with BaseMixin { a }
enum C8 implements BaseMixin { a } //# invalid-supertype
class C9 with BaseMixin {} //# invalid-supertype
mixin C10 on Base {} //# invalid-supertype
class D1 extends Interface {} //# invalid-supertype
class D2 implements Interface {}
mixin D3 on Interface {}
class E1 with Plain {} //# invalid-supertype
class E2 with MixinClass {}
class E3 with OldMixin {}
class E4 with OldWithConstructor {} //# invalid-supertype
mixin class F1 extends Plain {} //# invalid-supertype
mixin class F2 with MixinClass {} //# invalid-supertype
mixin class F3 = Object with MixinClass;
mixin class F4 {
  const F4();
  F4.withParameter(int x); //# invalid-supertype
  F4.withBody() {} //# invalid-supertype
  factory F4.make() = F4;
}
class G1 implements Function {} //# invalid-supertype
class G2 implements HasPrivate {}
