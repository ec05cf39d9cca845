package org.dartconformance.internal.reference.inference.pattern;

import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.type.Bounds;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * The context type that an irrefutable pattern gives to the value that it takes apart (patterns
 * specification, "Pattern context type schema").
 */
public final class PatternSchemas {
  private final CodeEnvironment env;
  private final WrittenTypes writtenTypes;

  public PatternSchemas(CodeEnvironment env, WrittenTypes writtenTypes) {
    this.env = env;
    this.writtenTypes = writtenTypes;
  }

  public DartType of(Pattern node) {
    if (node instanceof Pattern.VariablePattern variable) {
      return written(variable.type());
    } else if (node instanceof Pattern.WildcardPattern wildcard) {
      return written(wildcard.type());
    } else if (node instanceof Pattern.AssignedVariablePattern variable) {
      return ofAssigned(variable.name());
    } else if (node instanceof Pattern.ParenthesizedPattern inner) {
      return of(inner.pattern());
    } else if (node instanceof Pattern.NullAssertPattern inner) {
      return of(inner.pattern()).nullable();
    } else if (node instanceof Pattern.AndPattern both) {
      return Bounds.lower(of(both.left()), of(both.right()));
    } else if (node instanceof Pattern.ListPattern list) {
      return env.core().list(elementOf(list));
    } else if (node instanceof Pattern.MapPattern map) {
      return ofMap(map);
    } else if (node instanceof Pattern.RecordPattern record) {
      return StructurePatterns.recordType(env.core(), record, field -> of(field.pattern()));
    }
    // A raw type is instantiated to its bounds here, and inferred anew when the pattern is checked.
    return node instanceof Pattern.ObjectPattern object
        ? written(object.type())
        : UnknownType.INSTANCE;
  }

  private DartType written(@Nullable TypeAnnotation type) {
    return type == null ? UnknownType.INSTANCE : writtenTypes.resolve(type);
  }

  private DartType ofAssigned(Name name) {
    Binding binding = env.scope().lookup(name.text());
    return binding != null && binding.getter() instanceof Local local && local.definition != null
        ? env.flow().typeOf(local.definition.flow())
        : UnknownType.INSTANCE;
  }

  private DartType elementOf(Pattern.ListPattern list) {
    if (!list.typeArguments().isEmpty()) {
      return written(list.typeArguments().get(0));
    }
    DartType element = UnknownType.INSTANCE;
    for (Pattern part : list.elements()) {
      if (!(part instanceof Pattern.RestPattern rest)) {
        element = Bounds.lower(element, of(part));
      } else if (rest.pattern() != null) {
        InterfaceType iterable =
            Hierarchy.asInstanceOf(of(rest.pattern()), env.core().iterableClass());
        element = iterable == null ? element : Bounds.lower(element, iterable.arguments().get(0));
      }
    }
    return element;
  }

  private DartType ofMap(Pattern.MapPattern map) {
    if (map.typeArguments().size() == 2) {
      return new InterfaceType(env.core().mapClass(), writtenTypes.resolveAll(map.typeArguments()));
    }
    DartType value = UnknownType.INSTANCE;
    for (Pattern.MapPatternEntry entry : map.entries()) {
      value = Bounds.lower(value, of(entry.value()));
    }
    return env.core().map(UnknownType.INSTANCE, value);
  }
}
