package org.dartconformance.internal.reference.element;

import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.jspecify.annotations.Nullable;

/** A formal parameter of a member. Its name is the one that callers use. */
public final class ParameterElement extends Element {
  private final ExecutableElement owner;
  private final int index;
  private final @Nullable Parameter declaration;
  private LazyType type = LazyType.of(DynamicType.INSTANCE);

  private boolean checkedForSubclass;
  private volatile @Nullable Boolean covariant;

  public ParameterElement(
      String name, ExecutableElement owner, int index, @Nullable Parameter declaration) {
    super(name);
    this.owner = owner;
    this.index = index;
    this.declaration = declaration;
  }

  /** The only parameter, required and positional, of a member that has no declaration. */
  public static ParameterElement implicit(String name, ExecutableElement owner, LazyType type) {
    ParameterElement parameter = new ParameterElement(name, owner, 0, null);
    parameter.setType(type);
    return parameter;
  }

  public ExecutableElement owner() {
    return owner;
  }

  /** The position among all the owner's parameters. */
  public int index() {
    return index;
  }

  /** Null for an implicit parameter. A forwarding constructor's are those of its target. */
  public @Nullable Parameter declaration() {
    return declaration;
  }

  public int offset() {
    return declaration == null || owner.origin() != Origin.DECLARED
        ? owner.offset()
        : declaration.offset();
  }

  /** The declared or inferred type. */
  public DartType type() {
    return type.get();
  }

  public boolean isNamed() {
    return declaration != null && declaration.isNamed();
  }

  public boolean isRequired() {
    return declaration == null || declaration.isRequired();
  }

  /**
   * The name in the member's own code, which for a private named parameter keeps its underscore.
   */
  public String declaredName() {
    return declaration == null ? name() : declaration.nameOrMissing().text();
  }

  /** Whether this initializes a field: it is written {@code this.x}, or declares the field. */
  public boolean isInitializing() {
    return hasTarget(Parameter.Target.THIS) || hasTarget(Parameter.Target.DECLARED_FIELD);
  }

  /** Whether this is written {@code super.x}. */
  public boolean isSuper() {
    return hasTarget(Parameter.Target.SUPER);
  }

  private boolean hasTarget(Parameter.Target target) {
    return declaration != null
        && declaration.target() == target
        && owner.origin() == Origin.DECLARED;
  }

  /** The field that {@code this.x} initializes, if the class has it. */
  public @Nullable VariableElement field() {
    ContainerElement container = owner.container();
    FunctionElement getter =
        isInitializing() && container != null
            ? container.instanceMember(MemberName.of(declaredName(), owner.library()))
            : null;
    return getter == null ? null : getter.variable();
  }

  /** The parameter that {@code super.x}, or one of a forwarding constructor, is passed to. */
  public @Nullable ParameterElement superParameter() {
    ConstructorElement target =
        owner instanceof ConstructorElement constructor ? constructor.superConstructor() : null;
    if (target == null || !(isSuper() || owner.origin() == Origin.FORWARDING_CONSTRUCTOR)) {
      return null;
    }
    if (isNamed() || !isSuper()) {
      return target.parameterLike(this);
    }
    int position = 0;
    for (ParameterElement earlier : owner.parameters().subList(0, index)) {
      position += earlier.isSuper() ? 1 : 0;
    }
    return target.positionalParameter(position);
  }

  /** Whether this very parameter, or the field whose setter has it, says {@code covariant}. */
  public boolean saysCovariant() {
    return declaration != null
        ? declaration.has(Modifier.COVARIANT) && !declaration.target().isField()
        : owner.has(Modifier.COVARIANT);
  }

  /** Whether the callee must check its argument, because the parameter is covariant. */
  public boolean isChecked() {
    Boolean known = covariant;
    if (known == null) {
      known = Covariance.isCovariant(this);
      covariant = known;
    }
    return known || checkedForSubclass;
  }

  public void setType(LazyType type) {
    this.type = type;
  }

  /** Whether only {@link #markCheckedForSubclass} makes the callee check this parameter. */
  public boolean isCheckedOnlyForSubclass() {
    return checkedForSubclass && !Covariance.isCovariant(this);
  }

  /** Notes that a subclass inherits the member as the implementation of a covariant one. */
  public void markCheckedForSubclass() {
    checkedForSubclass = true;
  }
}
