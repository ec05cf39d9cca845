package org.dartconformance.internal.reference.inference.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.flow.MatchFlow.Matched;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * One list, map, record or object pattern: it requires a type, and matches the parts of the value
 * (patterns specification, "Type checking and pattern required type").
 */
public final class StructurePatterns {
  /** Creates one, with its collaborators. */
  @FunctionalInterface
  public interface Factory {
    StructurePatterns create(PatternChecker patterns, Matched matched);
  }

  private final CodeEnvironment env;
  private final WrittenTypes writtenTypes;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;
  private final ValuePatterns valuePatterns;
  private final PatternChecker patterns;
  private final Matched matched;
  private final DartType matchedType;
  private final List<IrPattern> projections = new ArrayList<>();
  private final List<Shape.Field> fields = new ArrayList<>();

  /** A generic class or alias that is written without type arguments. */
  record RawType(List<TypeParameterElement> parameters, DartType type) {
    static @Nullable RawType of(CodeEnvironment env, TypeAnnotation.NamedType node) {
      Element element =
          node.typeArguments().isEmpty() ? env.typeResolver().lookup(node, env.scope()) : null;
      if (element == env.core().futureOrClass()) {
        List<TypeParameterElement> parameters = env.core().futureOrClass().typeParameters();
        return new RawType(parameters, new FutureOrType(env.core(), parameters.get(0).type()));
      }
      if (element instanceof ClassElement named && !named.typeParameters().isEmpty()) {
        return new RawType(named.typeParameters(), named.thisType());
      }
      return element instanceof TypeAliasElement alias && !alias.typeParameters().isEmpty()
          ? new RawType(alias.typeParameters(), alias.aliasedType())
          : null;
    }

    DartType with(List<DartType> arguments) {
      return Substitution.of(parameters, arguments).apply(type);
    }
  }

  public StructurePatterns(
      CodeEnvironment env,
      WrittenTypes writtenTypes,
      ExpressionInferrer expressions,
      MemberAccess memberAccess,
      ValuePatterns valuePatterns,
      PatternChecker patterns,
      Matched matched) {
    this.env = env;
    this.writtenTypes = writtenTypes;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
    this.valuePatterns = valuePatterns;
    this.patterns = patterns;
    this.matched = matched;
    matchedType = patterns.match().typeOf(matched);
  }

  public CheckedPattern list(Pattern.ListPattern node) {
    InterfaceType type =
        collectionType(env.core().listClass(), node.typeArguments(), node.offset());
    UnaryOperator<IrPattern> test = patterns.require(matched, type, node.offset());
    List<CheckedPattern> head = new ArrayList<>();
    List<CheckedPattern> tail = new ArrayList<>();
    CheckedPattern rest = null;
    if (node.elements().size() != 1 || !(node.elements().get(0) instanceof Pattern.RestPattern)) {
      patterns.match().mayFail();
    }
    for (Pattern element : node.elements()) {
      if (!(element instanceof Pattern.RestPattern)) {
        (rest == null ? head : tail).add(part(element, type.arguments().get(0)));
        continue;
      }
      if (rest != null) {
        env.error(
            element.offset(), Kind.INVALID_PATTERN, "A list pattern has at most one rest element.");
      }
      rest = part(element, type);
    }
    IrPattern code =
        new IrPattern.Elements(
            head.stream().map(CheckedPattern::code).toList(),
            rest == null ? null : rest.code(),
            tail.stream().map(CheckedPattern::code).toList());
    Shape shape =
        new Shape.Elements(
            type,
            head.stream().map(CheckedPattern::shape).toList(),
            rest == null ? null : rest.shape(),
            tail.stream().map(CheckedPattern::shape).toList());
    return new CheckedPattern(test.apply(code), shape);
  }

  public CheckedPattern map(Pattern.MapPattern node) {
    InterfaceType type = collectionType(env.core().mapClass(), node.typeArguments(), node.offset());
    UnaryOperator<IrPattern> test = patterns.require(matched, type, node.offset());
    patterns.match().mayFail();
    if (node.entries().isEmpty()) {
      env.error(node.offset(), Kind.INVALID_PATTERN, "A map pattern needs at least one entry.");
    }
    boolean isKeyKnown =
        !node.typeArguments().isEmpty()
            || Hierarchy.asInstanceOf(matchedType, env.core().mapClass()) != null;
    DartType valueType = type.arguments().get(1);
    List<IrExpression.Const> keys = new ArrayList<>();
    List<Shape> values = new ArrayList<>();
    for (Pattern.MapPatternEntry entry : node.entries()) {
      IrExpression key =
          valuePatterns
              .constant(entry.key(), isKeyKnown ? type.arguments().get(0) : UnknownType.INSTANCE)
              .code();
      CheckedPattern value = part(entry.value(), valueType);
      keys.add((IrExpression.Const) key);
      values.add(value.shape());
      projections.add(new IrPattern.Entry(key, valueType, value.code()));
    }
    checkKeysDiffer(keys);
    return new CheckedPattern(
        test.apply(new IrPattern.All(projections)), new Shape.Entries(type, keys, values));
  }

  private void checkKeysDiffer(List<IrExpression.Const> keys) {
    Reporter reporter = env.reporter();
    env.findings()
        .later(
            constants -> {
              Set<Constant> seen = new HashSet<>();
              for (IrExpression.Const key : keys) {
                Constant value = constants.evaluate(key);
                if (value != null && !seen.add(value)) {
                  reporter.error(
                      key.offset(),
                      Kind.CONSTANT_EVALUATION,
                      "The map pattern already has this key.");
                }
              }
            });
  }

  private InterfaceType collectionType(
      ClassElement collection, List<TypeAnnotation> written, int offset) {
    int count = collection.typeParameters().size();
    if (!written.isEmpty()) {
      return new InterfaceType(collection, writtenTypes.typeArguments(written, count, offset));
    }
    InterfaceType known = Hierarchy.asPossibleInstanceOf(matchedType, collection);
    return known != null
        ? known
        : new InterfaceType(collection, Collections.nCopies(count, typeOfUnknownPart()));
  }

  private DartType typeOfUnknownPart() {
    return matchedType == DynamicType.INSTANCE || matchedType == InvalidType.INSTANCE
        ? matchedType
        : env.core().nullableObject();
  }

  private CheckedPattern part(Pattern node, DartType type) {
    return patterns.check(node, MatchFlow.matched(env.flow(), type, null));
  }

  /** The record type with the pattern's fields. */
  static RecordType recordType(
      CoreTypes core,
      Pattern.RecordPattern node,
      Function<Pattern.PatternField, DartType> typeOfField) {
    List<DartType> positional = new ArrayList<>();
    Map<String, DartType> named = new HashMap<>();
    for (Pattern.PatternField field : node.fields()) {
      if (field.name() == null) {
        positional.add(typeOfField.apply(field));
      } else {
        named.put(field.name().text(), typeOfField.apply(field));
      }
    }
    return new RecordType(core, positional, named);
  }

  public CheckedPattern record(Pattern.RecordPattern node) {
    RecordType required = recordType(env.core(), node, field -> env.core().nullableObject());
    UnaryOperator<IrPattern> test = patterns.require(matched, required, node.offset());
    // Only a record type gives the fields their types; a type variable's bound does not.
    RecordType known =
        matchedType instanceof RecordType record && record.hasShapeOf(required)
            ? record
            : recordType(env.core(), node, field -> typeOfUnknownPart());
    checkNamesDiffer(node.fields());
    Map<Pattern.PatternField, DartType> shown = new IdentityHashMap<>();
    int position = 0;
    for (Pattern.PatternField field : node.fields()) {
      String name = field.name() == null ? "$" + ++position : field.name().text();
      Variable subject = env.variables().temporary();
      IrExpression read =
          new IrExpression.Get(
              new Target.Virtual(new IrExpression.Read(subject), MemberName.of(name)));
      Typed value = new Typed(read, Objects.requireNonNull(known.field(name)));
      shown.put(field, project(subject, value, name, null, field.pattern()));
    }
    // Promotes the record to the field types that the subpatterns have demonstrated.
    patterns
        .match()
        .cast(
            matched,
            recordType(env.core(), node, field -> Objects.requireNonNull(shown.get(field))));
    return new CheckedPattern(
        test.apply(new IrPattern.All(projections)), new Shape.Fields(required, fields));
  }

  CheckedPattern object(Pattern.ObjectPattern node) {
    DartType type = objectType(node.type());
    UnaryOperator<IrPattern> test = patterns.require(matched, type, node.offset());
    checkNamesDiffer(node.fields());
    for (Pattern.PatternField field : node.fields()) {
      Name name = field.name();
      Variable subject = env.variables().temporary();
      if (name == null || name.isMissing()) {
        if (name == null) {
          env.error(
              field.pattern().offset(),
              Kind.INVALID_PATTERN,
              "A field of an object pattern needs a name.");
        }
        part(field.pattern(), InvalidType.INSTANCE);
        continue;
      }
      Receiver receiver =
          Receiver.of(new Typed(new IrExpression.Read(subject), type, matched.value(), null));
      MemberName getter = env.memberName(name.text());
      Resolution resolution = memberAccess.resolve(receiver, getter, name.offset());
      Target target = MemberAccess.targetOf(receiver, resolution, getter);
      Typed value =
          expressions.complete(
              memberAccess.read(receiver, resolution, getter, name.offset()), name.offset());
      project(
          subject,
          value,
          name.text(),
          target instanceof Target.Extension added ? added : null,
          field.pattern());
    }
    return new CheckedPattern(
        test.apply(new IrPattern.All(projections)), new Shape.Fields(type, fields));
  }

  private DartType objectType(TypeAnnotation.NamedType node) {
    RawType raw = RawType.of(env, node);
    if (raw == null) {
      return writtenTypes.resolve(node);
    }
    GenericInference inference = new GenericInference(raw.parameters(), env.features());
    inference.constrainReturn(raw.type(), matchedType);
    return raw.with(inference.finish());
  }

  /** Matches one field, and gives the type that it is then known to have. */
  private DartType project(
      Variable subject,
      Typed value,
      String name,
      Target.@Nullable Extension getter,
      Pattern pattern) {
    Matched field = MatchFlow.matched(env.flow(), value.type(), value.reference());
    CheckedPattern inner = patterns.check(pattern, field);
    Object key =
        getter == null
            ? MemberName.of(name, env.library())
            : List.of(getter.member(), getter.typeArguments());
    projections.add(new IrPattern.Project(subject, value.code(), key, inner.code()));
    fields.add(
        new Shape.Field(
            name, getter == null ? null : getter.member(), value.type(), inner.shape()));
    return patterns.match().typeOf(field);
  }

  private void checkNamesDiffer(List<Pattern.PatternField> all) {
    Set<String> seen = new HashSet<>();
    for (Pattern.PatternField field : all) {
      Name name = field.name();
      if (name != null && !name.isMissing() && !seen.add(name.text())) {
        env.error(
            name.offset(),
            Kind.INVALID_PATTERN,
            "The pattern already matches the field '" + name + "'.");
      }
    }
  }
}
