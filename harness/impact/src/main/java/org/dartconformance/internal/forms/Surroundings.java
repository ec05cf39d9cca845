package org.dartconformance.internal.forms;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.CollectionElement;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.Use;

/** Finds the context of each use, and the null-aware and cascaded selectors after a shorthand. */
final class Surroundings {
  /** Each entry holds up to the next one. */
  private final Map<SourceFile, NavigableMap<Integer, Set<Form>>> byFile = new HashMap<>();

  Surroundings(List<LibraryElement> libraries) {
    libraries.forEach(library -> library.declarations().forEach(this::add));
  }

  Set<Form> of(Use use) {
    Map.Entry<Integer, Set<Form>> entry = marksOf(use.file()).floorEntry(use.offset());
    return entry == null ? Set.of(Form.HEADER) : entry.getValue();
  }

  private NavigableMap<Integer, Set<Form>> marksOf(SourceFile file) {
    return byFile.computeIfAbsent(file, key -> new TreeMap<>());
  }

  /** All of a declaration is its header, but for its body or its initializer. */
  private void add(DeclaredElement element) {
    NavigableMap<Integer, Set<Form>> marks = marksOf(element.file());
    marks.put(element.offset(), Set.of(Form.HEADER));
    element.metadata().forEach(annotation -> marks.put(annotation.offset(), Set.of(Form.HEADER)));
    if (element instanceof ContainerElement container) {
      container.members().forEach(this::add);
    } else if (element instanceof VariableElement variable && variable.initializer() != null) {
      walk(variable.initializer(), Set.of(Form.ASSIGNED), marks);
    } else if (element instanceof FunctionElement function && function.declaration() != null) {
      walk(function.declaration().body(), Set.of(Form.RETURNED), marks);
    } else if (element instanceof ConstructorElement created && created.declaration() != null) {
      created.initializers().forEach(each -> walk(each, Set.of(Form.HEADER), marks));
      walk(created.declaration().body(), Set.of(Form.RETURNED), marks);
    }
  }

  private static void walk(Node node, Set<Form> forms, Map<Integer, Set<Form>> marks) {
    marks.put(node.offset(), forms);
    if (node instanceof Expression.InstanceCreation creation) {
      marks.put(creation.constructor().offset(), forms);
    } else if (node instanceof Expression.Invocation invocation) {
      // An implicit call stands at its opening parenthesis.
      marks.put(invocation.arguments().offset(), forms);
    } else if (node instanceof Statement.LocalFunction local) {
      marks.put(local.declaration().name().offset(), Set.of(Form.HEADER));
    }
    if (node instanceof Expression.ShorthandChain chain) {
      Children.forEach(node, child -> walk(child, forms, marks));
      markHead(chain.chain(), forms, marks);
      return;
    }
    Children.forEach(node, child -> walk(child, formsOf(child, node, forms), marks));
  }

  /** The context of a whole chain is that of the shorthand at its head. */
  private static void markHead(Expression chain, Set<Form> forms, Map<Integer, Set<Form>> marks) {
    Set<Form> ofHead = EnumSet.copyOf(forms);
    Node head = chain;
    while (!(head instanceof Expression.DotShorthand
        || head instanceof Expression.ConstDotShorthand)) {
      if ((head instanceof Expression.PropertyAccess access && access.isNullAware())
          || (head instanceof Expression.Index index && index.isNullAware())) {
        ofHead.add(Form.NULL_AWARE);
      }
      List<Node> parts = new ArrayList<>();
      Children.forEach(head, parts::add);
      if (parts.isEmpty()) {
        return;
      }
      head = parts.get(0);
    }
    marks.put(head.offset(), ofHead);
  }

  private static Set<Form> formsOf(Node child, Node parent, Set<Form> ofParent) {
    Form outer =
        ofParent.stream().filter(form -> form.axis() == Axis.CONTEXT).findAny().orElseThrow();
    if (parent instanceof Expression.Cascade cascade
        && child == cascade.target()
        && child instanceof Expression.ShorthandChain) {
      return Set.of(outer, Form.CASCADE);
    } else if (outer == Form.HEADER) {
      return Set.of(outer);
    }
    return Set.of(
        parent instanceof Expression it
            ? inExpression(child, it, outer)
            : inOther(child, parent, outer));
  }

  private static Form inExpression(Node child, Expression parent, Form outer) {
    if (parent instanceof Expression.Invocation it) {
      return child == it.callee() ? outer : Form.ARGUMENT;
    } else if (parent instanceof Expression.Index it) {
      return child == it.index() ? Form.ARGUMENT : Form.OPERAND;
    } else if (parent instanceof Expression.Assignment it) {
      return child == it.target() ? outer : Form.ASSIGNED;
    } else if (parent instanceof Expression.Conditional it) {
      return child == it.condition() ? Form.CONDITION : Form.OPERAND;
    } else if (parent instanceof Expression.SwitchExpression it) {
      return it.arms().stream().anyMatch(arm -> child == arm.value())
          ? Form.OPERAND
          : Form.CONDITION;
    } else if (parent instanceof Expression.FunctionLiteral) {
      return Form.RETURNED;
    } else if (parent instanceof Expression.PatternAssignment) {
      return Form.ASSIGNED;
    } else if (parent instanceof Expression.RecordLiteral) {
      return Form.ELEMENT;
    } else if (parent instanceof Expression.InstanceCreation
        || parent instanceof Expression.ConstDotShorthand) {
      return Form.ARGUMENT;
    }
    boolean passesOn =
        parent instanceof Expression.Parenthesized
            || parent instanceof Expression.Instantiation
            || parent instanceof Expression.Increment
            || parent instanceof Expression.Cascade;
    return passesOn ? outer : Form.OPERAND;
  }

  private static Form inOther(Node child, Node parent, Form outer) {
    if (parent instanceof Pattern) {
      return outer;
    } else if (parent instanceof Statement.ExpressionStatement) {
      return Form.STATEMENT;
    } else if (parent instanceof Statement.LocalVariables
        || parent instanceof Statement.LocalPatternVariables) {
      return Form.ASSIGNED;
    } else if (parent instanceof CollectionElement.IfElement
        || parent instanceof CollectionElement.ForElement) {
      return child instanceof CollectionElement ? Form.ELEMENT : Form.CONDITION;
    } else if (parent instanceof CollectionElement) {
      return Form.ELEMENT;
    }
    boolean returns =
        parent instanceof FunctionBody
            || parent instanceof Statement.Return
            || parent instanceof Statement.Yield
            || parent instanceof Statement.LocalFunction;
    return returns ? Form.RETURNED : Form.CONDITION;
  }
}
