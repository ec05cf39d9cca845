package org.dartconformance.internal.reference.inference.context;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;

/** Declares local variables, in the scope and in flow analysis. */
public final class LocalDeclarations {
  private final CodeEnvironment env;

  public LocalDeclarations(CodeEnvironment env) {
    this.env = env;
  }

  /** Puts a name in the present scope, ahead of its definition. */
  public Local declare(Name name) {
    Local local = new Local(name);
    if (!isWildcard(name) && !name.isMissing() && env.scope().declare(local) != null) {
      env.error(
          name.offset(), Kind.NAME_CLASH, "'" + name + "' is already declared in this scope.");
    }
    return local;
  }

  public boolean isWildcard(Name name) {
    return env.features().isWildcard(name.text());
  }

  /**
   * Declares all that a statement adds to its block, since each name's scope is the whole block.
   */
  public List<Local> declareNamesOf(Statement statement) {
    List<Local> declared = new ArrayList<>(0);
    if (statement instanceof Statement.LocalVariables variables) {
      for (Declaration.Declarator variable : variables.declaration().variables()) {
        declared.add(declare(variable.name()));
      }
    } else if (statement instanceof Statement.LocalFunction function) {
      declared.add(declare(function.declaration().name()));
    } else if (statement instanceof Statement.LocalPatternVariables pattern) {
      declared.addAll(declareNamesOf(pattern.pattern()));
    } else if (statement instanceof Statement.Labeled labeled) {
      return declareNamesOf(labeled.body());
    }
    return declared;
  }

  public List<Local> declareNamesOf(Pattern pattern) {
    List<Local> declared = new ArrayList<>();
    for (Name name : namesIn(pattern)) {
      declared.add(declare(name));
    }
    return declared;
  }

  /** The local that was declared for this very name; a new one if it clashed or is a wildcard. */
  public Local declaredFor(Name name) {
    Binding binding = env.scope().lookupHere(name.text());
    return binding != null
            && binding.getter() instanceof Local local
            && local.offset == name.offset()
        ? local
        : new Local(name);
  }

  /** Gives a local its type. Flow analysis has yet to hear whether it has a value. */
  public Local.Definition define(Local local, DartType type, boolean isFinal, boolean isLate) {
    Variable variable = env.variables().declare(local.name());
    Local.Definition definition =
        new Local.Definition(variable, env.flow().newVariable(local.offset, type), isFinal, isLate);
    local.definition = definition;
    return definition;
  }

  /** Defines a local that has a value from the start, as a parameter does. */
  public Variable defineAssigned(Local local, DartType type, boolean isFinal) {
    Local.Definition definition = define(local, type, isFinal, false);
    env.flow().declare(definition.flow(), true);
    return definition.variable();
  }

  /** Tells flow analysis of a variable's first value. */
  public void initialize(Local.Definition definition, Typed value, boolean isInferred) {
    FlowVariable variable = definition.flow();
    Branches condition = definition.isLate() ? null : value.branches();
    env.flow().initialize(variable, condition);
    if (isInferred && value.type() instanceof TypeParameterType) {
      env.flow().cast(env.flow().read(variable), definition.type(), value.type());
    } else if (!isInferred && !definition.isFinal()) {
      env.write(variable, definition.type(), value, condition);
    }
  }

  /** The type of a variable that is declared without one. */
  public static DartType inferredFrom(DartType initializer) {
    return initializer == NullType.INSTANCE ? DynamicType.INSTANCE : Types.demote(initializer);
  }

  /** The first occurrence of each name that a pattern declares. */
  private static Collection<Name> namesIn(Pattern pattern) {
    Map<String, Name> names = new LinkedHashMap<>();
    collect(pattern, names);
    return names.values();
  }

  private static void collect(Node node, Map<String, Name> names) {
    if (node instanceof Pattern.VariablePattern variable) {
      names.putIfAbsent(variable.name().text(), variable.name());
    } else if (node instanceof Pattern) {
      Children.forEach(node, child -> collect(child, names));
    }
  }
}
