typedef A1 = A2; //# cyclic-declaration
typedef A2 = List<A3>; //# cyclic-declaration
typedef A3 = void Function(A1); //# cyclic-declaration
typedef UsesAlias = A1;

typedef Bounded<X extends Bounded<X>> = int; //# cyclic-declaration

extension type E1(List<E2> it) {} //# cyclic-declaration
extension type E2(E1 it) {} //# cyclic-declaration
extension type UsesExtensionType(E2 it) {}

var v1 = v2; //# cyclic-declaration
var v2 = v3;
var v3 = () => v1;
int typed = typed;

class Formal {
  var x = Formal(null); //# cyclic-declaration
  Formal(this.x);
}
