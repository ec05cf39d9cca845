package org.dartconformance.internal.reference.inference;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.library.RecordFieldNames;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.Closure;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.dartconformance.internal.reference.value.SymbolValue;

/** Integer, string, symbol and record literals. */
final class Literals {
  private static final BigInteger TWO_TO_63 = BigInteger.ONE.shiftLeft(63);

  private final Body body;

  Literals(Body body) {
    this.body = body;
  }

  /** An integer literal, which is a double where its context takes a double and no int. */
  Typed integer(Expression.IntLiteral node, boolean isNegated, DartType context) {
    BigInteger value = node.value();
    if (Subtyping.isSubtype(body.core.doubleType(), context)
        && !Subtyping.isSubtype(body.core.intType(), context)) {
      double exact = value.doubleValue();
      if (Double.isInfinite(exact) || !new BigDecimal(exact).toBigInteger().equals(value)) {
        return body.error(
            node.offset(), Kind.TYPE_MISMATCH, "No double has exactly the value " + value + ".");
      }
      return new Typed(new IrExpression.Literal(exact), body.core.doubleType());
    }
    if (isNegated ? value.compareTo(TWO_TO_63) > 0 : value.bitLength() > (node.isHex() ? 64 : 63)) {
      return body.error(
          node.offset(), Kind.SYNTAX, "The integer " + value + " does not fit in 64 bits.");
    }
    return new Typed(new IrExpression.Literal(value.longValue()), body.core.intType());
  }

  Typed interpolation(Expression.StringInterpolation node) {
    List<IrExpression> parts = new ArrayList<>(node.parts().size());
    for (Expression part : node.parts()) {
      parts.add(body.expressions.value(part, UnknownType.INSTANCE).code());
    }
    return new Typed(new IrExpression.Interpolation(parts), body.core.stringType());
  }

  Typed symbol(Expression.SymbolLiteral node) {
    String library = node.name().startsWith("_") ? body.library.uri() : "";
    return new Typed(
        new IrExpression.Literal(new SymbolValue(node.name(), library)), body.core.symbolType());
  }

  Typed record(Expression.RecordLiteral node, DartType context) {
    RecordType shape = shapeOf(node);
    RecordType wanted =
        Types.unionFree(context) instanceof RecordType record && record.hasShapeOf(shape)
            ? record
            : shape;
    RecordFieldNames names =
        new RecordFieldNames(body.core, body.reporter(), shape.positional().size());
    List<DartType> positional = new ArrayList<>();
    Map<String, DartType> named = new HashMap<>();
    List<IrArguments.Argument> fields = new ArrayList<>();
    for (Arguments.Argument field : node.fields()) {
      Name name = field.name();
      Typed value;
      if (name == null) {
        value = field(field.value(), wanted.positional().get(positional.size()));
        positional.add(value.type());
      } else {
        names.check(name);
        value =
            field(field.value(), wanted.named().getOrDefault(name.text(), UnknownType.INSTANCE));
        named.put(name.text(), value.type());
      }
      fields.add(new IrArguments.Argument(name == null ? null : name.text(), value.code()));
    }
    DartType type = Types.demote(new RecordType(body.core, positional, named));
    return names.areValid()
        ? new Typed(new IrExpression.RecordLiteral(fields), type)
        : Typed.INVALID;
  }

  /** A field that does not fit is left as it is: the whole record is then the mismatch. */
  private Typed field(Expression node, DartType context) {
    Typed value = body.expressions.value(node, context);
    Typed coerced =
        body.coercions.tryAssign(value, Closure.greatest(context, body.core), node.offset());
    return coerced != null ? coerced : value;
  }

  private RecordType shapeOf(Expression.RecordLiteral node) {
    List<DartType> positional = new ArrayList<>();
    Map<String, DartType> named = new HashMap<>();
    for (Arguments.Argument field : node.fields()) {
      if (field.name() == null) {
        positional.add(UnknownType.INSTANCE);
      } else {
        named.put(field.name().text(), UnknownType.INSTANCE);
      }
    }
    return new RecordType(body.core, positional, named);
  }
}
