package org.dartconformance.internal.reference.inference.operator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.library.RecordFieldNames;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.PortableDoubles;
import org.dartconformance.internal.reference.type.Closure;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.dartconformance.internal.reference.value.SymbolValue;

/**
 * Integer, string, symbol and record literals (type inference specification, "Expression inference
 * rules"; records specification).
 */
public final class LiteralInferrer {
  private static final BigInteger TWO_TO_63 = BigInteger.ONE.shiftLeft(63);

  private final CodeEnvironment env;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;

  public LiteralInferrer(CodeEnvironment env, Coercions coercions, ExpressionInferrer expressions) {
    this.env = env;
    this.coercions = coercions;
    this.expressions = expressions;
  }

  /** An integer literal, which is a double where its context takes a double and no int. */
  public Typed integer(Expression.IntLiteral node, boolean isNegated, DartType context) {
    BigInteger value = node.value();
    if (Subtyping.isSubtype(env.core().doubleType(), context)
        && !Subtyping.isSubtype(env.core().intType(), context)) {
      double exact = PortableDoubles.of(value);
      if (Double.isInfinite(exact) || !new BigDecimal(exact).toBigInteger().equals(value)) {
        return env.error(
            node.offset(), Kind.TYPE_MISMATCH, "No double has exactly the value " + value + ".");
      }
      return new Typed(new IrExpression.Literal(exact), env.core().doubleType());
    }
    if (isNegated ? value.compareTo(TWO_TO_63) > 0 : value.bitLength() > (node.isHex() ? 64 : 63)) {
      return env.error(
          node.offset(), Kind.SYNTAX, "The integer " + value + " does not fit in 64 bits.");
    }
    return new Typed(new IrExpression.Literal(value.longValue()), env.core().intType());
  }

  public Typed interpolation(Expression.StringInterpolation node) {
    List<IrExpression> parts = new ArrayList<>(node.parts().size());
    for (Expression part : node.parts()) {
      parts.add(expressions.value(part, UnknownType.INSTANCE).code());
    }
    return new Typed(new IrExpression.Interpolation(parts), env.core().stringType());
  }

  public Typed symbol(Expression.SymbolLiteral node) {
    String library = node.name().startsWith("_") ? env.library().uri() : "";
    return new Typed(
        new IrExpression.Literal(new SymbolValue(node.name(), library)), env.core().symbolType());
  }

  public Typed record(Expression.RecordLiteral node, DartType context) {
    RecordType shape = shapeOf(node);
    // VM: a record literal takes its context through `?`, but not through FutureOr.
    RecordType wanted =
        context instanceof RecordType record && record.hasShapeOf(shape) ? record : shape;
    RecordFieldNames names =
        new RecordFieldNames(env.core(), env.reporter(), shape.positional().size());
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
    DartType type = Types.demote(new RecordType(env.core(), positional, named));
    return names.areValid()
        ? new Typed(new IrExpression.RecordLiteral(fields), type)
        : Typed.INVALID;
  }

  /** A field that does not fit is left as it is: the whole record is then the mismatch. */
  private Typed field(Expression node, DartType context) {
    Typed value = expressions.value(node, context);
    Typed coerced =
        coercions.tryAssign(value, Closure.greatest(context, env.core()), node.offset());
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
    return new RecordType(env.core(), positional, named);
  }
}
