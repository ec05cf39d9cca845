package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/** What applying a mixin implies: a class, its constructors, and the mixin's type arguments. */
final class MixinApplications {
  private MixinApplications() {}

  /** The class {@code base with mixin}, on the way to the superclass of {@code user}. */
  static ClassElement anonymous(ClassElement user, InterfaceType base, InterfaceType mixin) {
    ClassElement application =
        new ClassElement(
            base.element().name() + " with " + mixin.element().name(),
            user.library(),
            ClassElement.Form.CLASS);
    application.setSource(user.file(), user.offset(), Set.of(Modifier.ABSTRACT), List.of());
    application.setTypeParameters(user.typeParameters());
    application.setSupertype(base);
    application.setMixedIn(mixin);
    if (user.hasInvalidSupertype()) {
      application.markInvalidSupertype();
    }
    forwardConstructors(application, base);
    return application;
  }

  /** Gives an application a constructor for each generative one of its superclass. */
  static void forwardConstructors(ClassElement application, InterfaceType base) {
    InterfaceType mixin = application.mixedIn();
    boolean addsState = mixin != null && !mixin.element().instanceFields().isEmpty();
    for (ConstructorElement target : base.element().constructors().values()) {
      if (target.isFactory()
          || target.isGeneric()
          || !target.memberName().isAccessibleIn(application.library())) {
        continue;
      }
      ConstructorElement constructor =
          new ConstructorElement(target.name(), application, Origin.FORWARDING_CONSTRUCTOR);
      constructor.setSource(
          application.file(),
          application.offset(),
          target.isConst() && !addsState ? Set.of(Modifier.CONST) : Set.of(),
          List.of());
      constructor.setForwardsTo(target);
      List<ParameterElement> parameters = new ArrayList<>();
      for (ParameterElement original : target.parameters()) {
        ParameterElement parameter =
            new ParameterElement(
                original.name(), constructor, original.index(), original.declaration());
        parameter.setType(
            LazyType.of(application.file(), () -> base.substitution().apply(original.type())));
        parameters.add(parameter);
      }
      constructor.setParameters(parameters);
      application.add(constructor);
    }
  }

  /** The type arguments that make the mixin's {@code on} types match those of the superclass. */
  static InterfaceType inferArguments(ClassElement mixin, InterfaceType base) {
    List<TypeParameterElement> parameters = mixin.typeParameters();
    List<DartType> arguments =
        new ArrayList<>(Collections.nCopies(parameters.size(), UnknownType.INSTANCE));
    for (InterfaceType required : mixin.onTypes()) {
      InterfaceType actual = Hierarchy.asInstanceOf(base, required.element());
      if (actual != null) {
        unify(required, actual, parameters, arguments);
      }
    }
    return new InterfaceType(mixin, DefaultTypes.complete(parameters, arguments));
  }

  // Matching by structure alone needs no subtyping, which the unfinished hierarchy cannot answer.
  private static void unify(
      DartType pattern,
      DartType actual,
      List<TypeParameterElement> parameters,
      List<DartType> arguments) {
    if (pattern instanceof TypeParameterType variable && parameters.contains(variable.element())) {
      arguments.set(
          variable.element().index(), variable.hasQuestion() ? actual.withoutQuestion() : actual);
      return;
    }
    List<DartType> patterns = Types.partsOf(pattern);
    List<DartType> actuals = Types.partsOf(actual);
    for (int i = 0; i < Math.min(patterns.size(), actuals.size()); i++) {
      unify(patterns.get(i), actuals.get(i), parameters, arguments);
    }
  }
}
