package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.member.DeclarationMetadata;
import org.dartconformance.internal.reference.inference.member.DefaultValues;
import org.dartconformance.internal.reference.inference.member.GenerativeConstructor;
import org.dartconformance.internal.reference.inference.member.MemberBodies;
import org.dartconformance.internal.reference.inference.member.PrimaryInitializers;
import org.dartconformance.internal.reference.inference.member.RedirectingFactories;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.jspecify.annotations.Nullable;

/**
 * Checks and lowers the code of one program's members. That of the core library is lowered when it
 * is first needed, and is then shared by all programs.
 */
public final class Bodies implements CodeSource {
  private static final Slot<Code> CODE = new Slot<>();

  private final Findings findings;
  private final Constants constants;
  private final List<ConstructorElement> cyclicFactories = new ArrayList<>(0);

  public Bodies(CoreTypes core, Problems problems) {
    this(core, problems, ResolutionTable.NONE);
  }

  /** Also records in the table what each use means. */
  public Bodies(CoreTypes core, Problems problems, ResolutionTable table) {
    findings = new Findings(problems, table);
    constants = new Constants(core, this, problems);
  }

  /**
   * The type of a variable that has no written or inherited one, from its initializer or, for a
   * declaring parameter, its default value.
   */
  public DartType inferredType(VariableElement variable) {
    ParameterElement declaring = variable.declaringParameter();
    if (declaring != null) {
      return DefaultValues.typeOf(declaring, findings);
    }
    if (variable.hasPrimaryInitializer()) {
      return LocalDeclarations.inferredFrom(PrimaryInitializers.typeOf(variable));
    }
    Typed value = initializerOf(variable, null, findings);
    if (value == null) {
      return DynamicType.INSTANCE;
    }
    CODE.set(variable, new Code.Field(value.code()));
    return LocalDeclarations.inferredFrom(value.type());
  }

  /** Checks all the code of a library. */
  public void check(LibraryElement library) {
    DeclarationMetadata.check(library, findings);
    for (DeclaredElement declaration : library.declarations()) {
      if (declaration instanceof MemberElement member) {
        check(member);
      } else if (declaration instanceof ContainerElement container) {
        container.members().forEach(this::check);
        container.abstractStatics().forEach(this::checkDefaultValues);
      }
    }
  }

  private void check(MemberElement member) {
    if (member.origin() != Origin.DECLARED && member.origin() != Origin.ENUM_VALUE) {
      return;
    }
    lowered(member, findings);
    if (!(member instanceof ConstructorElement constructor)) {
      return;
    }
    if (RedirectingFactories.isCyclic(constructor, this)) {
      findings
          .problems()
          .error(
              member.file(),
              member.offset(),
              Kind.CYCLIC_DECLARATION,
              "'" + member.qualifiedName() + "' redirects to itself.");
      cyclicFactories.add(constructor);
    } else if (constructor.isConst()) {
      constants.checkConstructor(constructor);
    }
  }

  private void checkDefaultValues(ExecutableElement member) {
    for (ParameterElement parameter : member.parameters()) {
      DefaultValues.of(parameter, findings);
    }
  }

  /** Evaluates the constants and checks the switches, once every library has been checked. */
  public void finish() {
    // Constant evaluation would follow a cyclic redirection for ever.
    for (ConstructorElement factory : cyclicFactories) {
      CODE.set(factory, RedirectingFactories.invalid(factory, findings));
    }
    cyclicFactories.clear();
    findings.runPending(constants);
    constants.finish();
  }

  /** Frees the code of a checked library's functions, which only running them would need. */
  public void discardFunctions(LibraryElement library) {
    for (DeclaredElement declaration : library.declarations()) {
      List<? extends DeclaredElement> members =
          declaration instanceof ContainerElement container
              ? container.members()
              : List.of(declaration);
      for (DeclaredElement member : members) {
        if (member instanceof FunctionElement) {
          CODE.clear(member);
        }
      }
    }
  }

  /** The program's constants. */
  public Constants constants() {
    return constants;
  }

  @Override
  public Code codeOf(MemberElement member) {
    Code known = CODE.get(member);
    if (known != null || !member.library().isPlatform()) {
      return known != null ? known : lowered(member, findings);
    }
    // Two threads may both get here. Their results are alike, and either will do.
    Findings own = Findings.discarded();
    Code code = lower(member, own);
    if (own.problems().hasErrors()) {
      throw new IllegalStateException(
          "The core library has an error: " + own.problems().diagnostics().get(0));
    }
    CODE.set(member, code);
    return code;
  }

  private static Code lowered(MemberElement member, Findings findings) {
    if (member instanceof VariableElement variable) {
      // Inferring the type lowers the initializer.
      variable.type();
    }
    Code code = CODE.get(member);
    if (code == null) {
      code = lower(member, findings);
      CODE.set(member, code);
    }
    return code;
  }

  private static Code lower(MemberElement member, Findings findings) {
    if (member instanceof VariableElement variable) {
      Typed value = initializerOf(variable, variable.type(), findings);
      return new Code.Field(value == null ? null : value.code());
    }
    if (member instanceof FunctionElement function) {
      return MemberBodies.function(
          function, Objects.requireNonNull(function.declaration()), findings);
    }
    ConstructorElement constructor = (ConstructorElement) member;
    Declaration.ConstructorDeclaration node = Objects.requireNonNull(constructor.declaration());
    if (node.redirection() != null) {
      return RedirectingFactories.lower(constructor, node.redirection(), findings);
    }
    if (!constructor.isFactory()) {
      return new GenerativeConstructor(constructor, node, findings).lower();
    }
    return MemberBodies.factory(constructor, node, findings);
  }

  private static @Nullable Typed initializerOf(
      VariableElement variable, @Nullable DartType type, Findings findings) {
    Declaration.EnumValue enumValue = variable.enumValue();
    if (enumValue != null) {
      return MemberBodies.enumValue(variable, enumValue, findings);
    }
    Expression initializer = variable.initializer();
    return initializer == null || variable.hasPrimaryInitializer()
        ? null
        : MemberBodies.initializer(variable, initializer, type, findings);
  }
}
