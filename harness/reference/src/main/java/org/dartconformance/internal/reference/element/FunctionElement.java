package org.dartconformance.internal.reference.element;

import java.util.List;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.jspecify.annotations.Nullable;

/** A function, method, operator, getter or setter; also the implicit accessor of a variable. */
public final class FunctionElement extends ExecutableElement {
  private final Declaration.FunctionKind kind;
  private final MemberName memberName;
  private Declaration.@Nullable FunctionDeclaration declaration;
  private @Nullable VariableElement variable;
  private @Nullable ExecutableElement forwardsTo;
  private LazyType returnType = LazyType.of(DynamicType.INSTANCE);

  public FunctionElement(
      String name,
      LibraryElement library,
      @Nullable ContainerElement container,
      Origin origin,
      Declaration.FunctionKind kind) {
    super(name, library, container, origin);
    this.kind = kind;
    MemberName base = MemberName.of(name, library);
    memberName = kind == Declaration.FunctionKind.SETTER ? base.setter() : base;
  }

  public boolean isGetter() {
    return kind == Declaration.FunctionKind.GETTER;
  }

  public boolean isSetter() {
    return kind == Declaration.FunctionKind.SETTER;
  }

  /** Whether this is no accessor: a function, method or operator. */
  public boolean isMethod() {
    return !isGetter() && !isSetter();
  }

  /** Null unless the origin is {@link Origin#DECLARED}. */
  public Declaration.@Nullable FunctionDeclaration declaration() {
    return declaration;
  }

  /** The variable whose implicit accessor this is. */
  public @Nullable VariableElement variable() {
    return variable;
  }

  @Override
  public boolean isAbstract() {
    return super.isAbstract()
        || (declaration != null
            && declaration.body() instanceof FunctionBody.EmptyBody
            && !isExternal());
  }

  @Override
  public MemberName memberName() {
    return memberName;
  }

  @Override
  public DartType returnType() {
    return returnType.get();
  }

  @Override
  public List<FunctionElement> functions() {
    return List.of(this);
  }

  public void setDeclaration(Declaration.FunctionDeclaration declaration) {
    this.declaration = declaration;
  }

  /** Null unless the origin is {@link Origin#FORWARDER}. */
  public @Nullable ExecutableElement forwardsTo() {
    return forwardsTo;
  }

  public void setForwardsTo(ExecutableElement forwardsTo) {
    this.forwardsTo = forwardsTo;
  }

  public void setReturnType(LazyType returnType) {
    this.returnType = returnType;
  }

  void setVariable(VariableElement variable) {
    this.variable = variable;
  }
}
