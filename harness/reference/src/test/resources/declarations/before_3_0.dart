// @dart=2.19
import 'support/modifiers.dart';
class ExtendsBase extends Base {} //# invalid-supertype
mixin OnBase on Base {} //# invalid-supertype
abstract class WithBigInt with BigInt {}
abstract class WithEnum with Enum {}
main() {}
