import 'support/modifiers.dart';
import 'support/old.dart';
import 'support/old_subtypes.dart';
abstract class A4 extends OldMapEntry {} //# invalid-supertype
abstract final class A5 extends OldMapEntry {}
abstract final class A6 implements OldMapEntry {} //# invalid-supertype
abstract class A7 extends OldSink {}
class A8 with HasSuper {} //# invalid-supertype
class A9 with HasFactory {}
class A10 with OldApp {}
final class LF {} sealed class LS extends LF {}
class B1 extends LF {} //# invalid-supertype
interface class B2 extends LF {} //# invalid-supertype
class B3 implements LS {} //# invalid-supertype
mixin B4 on LF {} //# invalid-supertype
base mixin B5 on LF {}
mixin B6 implements LF {} //# invalid-supertype
enum B7 implements LF { a }
class B8 = LF with MixinClass; //# invalid-supertype
final class B9 = LF with MixinClass;
base class B10 = Object with BaseMixin;
class B11 = Object with BaseMixin; //# invalid-supertype
typedef TF = Final; typedef TB = Base; typedef TS = Sealed;
final class B12 extends TF {} //# invalid-supertype
base class B13 implements TB {} //# invalid-supertype
class B14 implements TS {} //# invalid-supertype
class B15 = Interface with MixinClass; //# invalid-supertype
base mixin B16 implements BaseMixin {} //# invalid-supertype
base mixin B17 on BaseMixin {}
base class B18 extends Base implements B17 {} //# invalid-supertype
sealed class B19 implements Base {} //# invalid-supertype
extension type B20(Final f) implements Final {}
extension type B21(Sealed f) implements Sealed {}
base mixin class B22 {} class B23 with B22 {} //# invalid-supertype
abstract mixin class B24 { external B24(); } //# invalid-supertype
mixin class B25 { B25.a(); const B25.b(); factory B25() => B25.a(); }
class B26 with B25 {}
class B27 extends B25 {} //# invalid-constructor
mixin class B28 extends Object {}
mixin class B29 extends Object with MixinClass {} //# invalid-supertype
mixin class B30 = Object with MixinClass, B25; //# invalid-supertype
mixin M0 {} class MA = Object with M0; class B31 with MA {} //# invalid-supertype
base class Closed {}
class Reopens extends Closed {} //# invalid-supertype
class BelowReopened extends Reopens {}
