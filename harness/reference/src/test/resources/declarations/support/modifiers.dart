sealed class Sealed {}
final class Final {}
base class Base {}
base mixin BaseMixin {}
interface class Interface {}
mixin class MixinClass {}
class Plain {}
abstract class HasPrivate { int _hidden(); }
