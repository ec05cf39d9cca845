package org.dartconformance.internal.reference.table;

import java.util.Locale;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Kind;

/** What a use means. {@link #words} is the same in two analyses exactly if the meaning is. */
public sealed interface Meaning {
  /** A noun phrase, such as "the getter 'name' of the class 'User' (lib/user.dart)". */
  String words();

  /** A declared member. A variable stands here as its getter or setter. */
  record Declared(ExecutableElement member) implements Meaning {
    @Override
    public String words() {
      ContainerElement container = member.container();
      String owner = container == null ? "" : " of " + describe(container);
      return "the " + describe(member) + owner + " (" + member.library().uri() + ")";
    }

    private static String describe(ExecutableElement member) {
      if (!(member instanceof FunctionElement function)) {
        return member.name().isEmpty()
            ? "unnamed constructor"
            : "constructor '" + member.name() + "'";
      }
      String scope = function.isStatic() && function.container() != null ? "static " : "";
      return scope + kindOf(function) + " '" + function.name() + "'";
    }

    private static String kindOf(FunctionElement function) {
      boolean isTopLevel = function.container() == null;
      VariableElement variable = function.variable();
      if (variable != null) {
        return variable.origin() == Origin.ENUM_VALUE ? "value" : isTopLevel ? "variable" : "field";
      } else if (function.isAccessor()) {
        return function.isGetter() ? "getter" : "setter";
      }
      return function.memberName().isOperator() ? "operator" : isTopLevel ? "function" : "method";
    }

    private static String describe(ContainerElement container) {
      if (container instanceof ClassElement type) {
        return "the "
            + type.form().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            + " '"
            + type.name()
            + "'";
      }
      return container.name().isEmpty()
          ? "the unnamed extension on '"
              + container.thisType()
              + "' in line "
              + container.file().line(container.offset())
          : "the extension '" + container.name() + "'";
    }
  }

  /** The meanings that have no declaration. */
  enum Undeclared implements Meaning {
    RECORD_FIELD("a field of the record"),
    FUNCTION_CALL("the function itself"),
    DYNAMIC("a member that is looked up at run time"),
    UNREACHABLE("nothing, because the receiver has the type 'Never'"),
    /** The use depends on something that is unknown, or that has an error of its own. */
    UNDECIDED("undecided");

    private final String words;

    Undeclared(String words) {
      this.words = words;
    }

    @Override
    public String words() {
      return words;
    }
  }

  /** The look-up is a compile-time error. */
  record Rejected(Kind kind, String message) implements Meaning {
    @Override
    public String words() {
      return "a compile-time error (" + kind.id() + ")";
    }
  }
}
