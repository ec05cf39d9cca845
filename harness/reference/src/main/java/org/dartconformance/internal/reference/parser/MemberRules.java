package org.dartconformance.internal.reference.parser;

import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Declaration.Declarator;
import org.dartconformance.internal.reference.ast.Declaration.FunctionDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.FunctionKind;
import org.dartconformance.internal.reference.ast.Declaration.VariablesDeclaration;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;

/** Which modifiers, parameters and bodies a function or variable may have where it is declared. */
final class MemberRules {
  private final Cursor in;
  private final Enclosure enclosure;

  MemberRules(Cursor in, Enclosure enclosure) {
    this.in = in;
    this.enclosure = enclosure;
  }

  void checkFunctionModifiers(Modifiers modifiers, FunctionKind kind) {
    if (enclosure.isLibrary()) {
      modifiers.allowOnly("A top-level function", Modifier.EXTERNAL);
    } else if (kind == FunctionKind.OPERATOR) {
      modifiers.allowOnly("An operator", Modifier.EXTERNAL);
    } else if (kind != FunctionKind.SETTER && isAbstractStatic(modifiers)) {
      modifiers.allowOnly("An abstract static member", Modifier.ABSTRACT, Modifier.STATIC);
    } else {
      modifiers.allowOnly("A method", Modifier.EXTERNAL, Modifier.STATIC);
    }
  }

  /** Whether the modifiers are those of {@code virtual-statics}; reports them if it is off. */
  boolean isAbstractStatic(Modifiers modifiers) {
    if (!modifiers.has(Modifier.ABSTRACT)
        || !modifiers.has(Modifier.STATIC)
        || !enclosure.isClassLike()) {
      return false;
    }
    in.require(ProposedSyntax.ABSTRACT_STATIC, modifiers.offsetOf(Modifier.ABSTRACT));
    return true;
  }

  /** Reports a function's faults, and says whether it can stand here at all. */
  boolean admits(FunctionDeclaration function) {
    checkParameters(function);
    checkBody(function);
    if (function.kind() == FunctionKind.OPERATOR && enclosure.isLibrary()) {
      in.error(function.offset(), "An operator cannot be declared at the top level.");
      return false;
    }
    checkName(function.name());
    return admitsInstanceMember(function);
  }

  private void checkParameters(FunctionDeclaration function) {
    boolean isSetter = function.kind() == FunctionKind.SETTER;
    if ((!isSetter && function.kind() != FunctionKind.OPERATOR) || function.name().isMissing()) {
      return;
    }
    int count =
        switch (function.name().text()) {
          case "~", "unary-" -> 0;
          case "[]=" -> 2;
          default -> 1;
        };
    boolean fits = function.parameters().size() == count;
    for (Parameter parameter : function.parameters()) {
      fits &= parameter.position() == Parameter.Position.REQUIRED_POSITIONAL;
    }
    if (!fits) {
      in.error(
          function.offset(),
          (isSetter ? "A setter" : "The operator '" + function.name() + "'")
              + " takes exactly "
              + count
              + " required positional parameter"
              + (count == 1 ? "." : "s."));
    }
  }

  private void checkBody(FunctionDeclaration function) {
    FunctionBody body = function.body();
    boolean mustBeEmpty = function.has(Modifier.EXTERNAL) || function.has(Modifier.ABSTRACT);
    if (!(body instanceof FunctionBody.EmptyBody)) {
      if (mustBeEmpty && !body.isMissing()) {
        in.error(body.offset(), "An external or abstract function cannot have a body.");
      }
    } else if (!mustBeEmpty && (function.has(Modifier.STATIC) || !enclosure.isClassLike())) {
      in.error(
          enclosure.isLibrary() || function.has(Modifier.STATIC)
              ? body.offset()
              : function.offset(),
          "'"
              + function.name()
              + "' needs a body, as only an instance member of a class can be abstract.");
    }
    if (function.kind() == FunctionKind.SETTER && body.marker() != FunctionBody.Marker.SYNC) {
      in.error(body.offset(), "A setter cannot be 'async', 'async*' or 'sync*'.");
    }
  }

  void checkVariableModifiers(Modifiers modifiers) {
    modifiers.forbid("A variable", Modifier.REQUIRED);
    modifiers.forbid("A variable", Modifier.FACTORY);
    if (enclosure.isLibrary()) {
      modifiers.forbid("A top-level variable", Modifier.STATIC);
    } else if (!modifiers.has(Modifier.STATIC) && modifiers.has(Modifier.CONST)) {
      in.error(modifiers.offsetOf(Modifier.CONST), "Only a static field can be 'const'.");
    }
    if (!enclosure.isClassLike() || modifiers.has(Modifier.STATIC)) {
      modifiers.forbid("A variable that cannot be overridden", Modifier.ABSTRACT);
      modifiers.forbid("A variable that cannot be overridden", Modifier.COVARIANT);
    }
    if (modifiers.has(Modifier.FINAL) && !modifiers.has(Modifier.LATE)) {
      modifiers.forbid("A field with no setter", Modifier.COVARIANT);
    }
  }

  /** Reports the faults of variables, and says whether they can stand here at all. */
  boolean admits(VariablesDeclaration declaration) {
    boolean hasNoStorage = declaration.has(Modifier.EXTERNAL) || declaration.has(Modifier.ABSTRACT);
    for (Declarator variable : declaration.variables()) {
      checkName(variable.name());
      if (variable.initializer() != null && hasNoStorage) {
        in.error(
            variable.name().offset(),
            "An external or abstract variable cannot have an initializer.");
      } else if (variable.initializer() != null
          && declaration.has(Modifier.COVARIANT)
          && declaration.has(Modifier.FINAL)) {
        in.error(variable.name().offset(), "A field with no setter cannot be 'covariant'.");
      }
    }
    if (!hasNoStorage
        && !declaration.has(Modifier.STATIC)
        && !enclosure.isClassLike()
        && !enclosure.isLibrary()) {
      in.error(
          declaration.offset(), "An extension or extension type cannot declare an instance field.");
      return false;
    }
    return admitsInstanceMember(declaration);
  }

  void checkName(Name name) {
    if (!name.isMissing() && name.text().equals(enclosure.name())) {
      in.error(name.offset(), "A member cannot have the name of the declaration that it is in.");
    }
  }

  private boolean admitsInstanceMember(Declaration member) {
    if (enclosure.sort() == Enclosure.Sort.STATIC_EXTENSION && !member.has(Modifier.STATIC)) {
      in.error(member.offset(), "A static extension cannot declare an instance member.");
      return false;
    }
    return true;
  }
}
