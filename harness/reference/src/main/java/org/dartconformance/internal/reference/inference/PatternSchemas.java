package org.dartconformance.internal.reference.inference;

import java.util.Collections;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.type.Bounds;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** The context type that an irrefutable pattern gives to the value that it takes apart. */
final class PatternSchemas {
  private final Body body;

  PatternSchemas(Body body) {
    this.body = body;
  }

  DartType of(Pattern node) {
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
      return body.core.list(elementOf(list));
    } else if (node instanceof Pattern.MapPattern map) {
      return ofMap(map);
    } else if (node instanceof Pattern.RecordPattern record) {
      return StructurePatterns.recordType(body.core, record, field -> of(field.pattern()));
    }
    return node instanceof Pattern.ObjectPattern object
        ? ofObject(object.type())
        : UnknownType.INSTANCE;
  }

  private DartType written(@Nullable TypeAnnotation type) {
    return type == null ? UnknownType.INSTANCE : body.resolve(type);
  }

  private DartType ofAssigned(Name name) {
    Binding binding = body.scope.lookup(name.text());
    return binding != null && binding.getter() instanceof Local local && local.definition != null
        ? body.flow.typeOf(local.definition.flow())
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
            Hierarchy.asInstanceOf(of(rest.pattern()), body.core.iterableClass());
        element = iterable == null ? element : Bounds.lower(element, iterable.arguments().get(0));
      }
    }
    return element;
  }

  private DartType ofMap(Pattern.MapPattern map) {
    if (map.typeArguments().size() == 2) {
      return new InterfaceType(body.core.mapClass(), body.resolveAll(map.typeArguments()));
    }
    DartType value = UnknownType.INSTANCE;
    for (Pattern.MapPatternEntry entry : map.entries()) {
      value = Bounds.lower(value, of(entry.value()));
    }
    return body.core.map(UnknownType.INSTANCE, value);
  }

  private DartType ofObject(TypeAnnotation.NamedType type) {
    StructurePatterns.RawType raw = StructurePatterns.RawType.of(body, type);
    return raw == null
        ? written(type)
        : raw.with(Collections.nCopies(raw.parameters().size(), UnknownType.INSTANCE));
  }
}
