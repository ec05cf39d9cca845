package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;

/** Applies every rule on declarations to one library. */
public final class DeclarationChecker {
  private final LibraryElement library;
  private final Problems problems;
  private final List<DeclarationDesign> designs;

  public DeclarationChecker(LibraryElement library, Problems problems) {
    this.library = library;
    this.problems = problems;
    designs = library.features().designs(DeclarationDesign.class);
  }

  public void check() {
    new DuplicateNames(problems).checkLibrary(library);
    new MainFunction(problems).check(library);
    for (DeclarationDesign design : designs) {
      design.checkDirectives(library, problems.in(library.units().get(0).file()));
    }
    for (DeclaredElement element : library.declarations()) {
      Reporter reporter = problems.in(element.file());
      SignatureChecker signatures = new SignatureChecker(reporter, library.features());
      signatures.checkTypeParameters(element);
      if (element instanceof MemberElement member) {
        checkMember(member, signatures, reporter);
      } else if (element instanceof TypeAliasElement alias) {
        signatures.checkAlias(alias);
      } else if (element instanceof ContainerElement container) {
        checkContainer(container, signatures, reporter);
      }
    }
  }

  private void checkMember(MemberElement member, SignatureChecker signatures, Reporter reporter) {
    signatures.check(member);
    for (DeclarationDesign design : designs) {
      design.checkMember(member, reporter);
    }
  }

  private void checkContainer(
      ContainerElement container, SignatureChecker signatures, Reporter reporter) {
    List<MemberElement> members = new ArrayList<>(container.members());
    members.addAll(container.abstractStatics());
    for (MemberElement member : members) {
      signatures.checkTypeParameters(member);
      checkMember(member, signatures, reporter);
    }
    boolean sharedNames = false;
    for (DeclarationDesign design : designs) {
      sharedNames |= design.allowsStaticBesideInstance();
    }
    new DuplicateNames(problems).checkContainer(container, sharedNames);
    new ReservedNames(reporter).check(container);
    new ConstructorChecker(container, reporter).check();
    if (container instanceof ClassElement element) {
      checkClass(element, sharedNames, reporter);
    } else if (container instanceof ExtensionElement extension) {
      extension.onType();
      for (DeclarationDesign design : designs) {
        design.checkExtension(extension, reporter);
      }
    }
  }

  private void checkClass(ClassElement element, boolean sharedNames, Reporter reporter) {
    new Superinterfaces(element, reporter).check();
    new InheritedNames(element, reporter).check(sharedNames);
    new FieldInitialization(element, reporter).check();
    if (element.isEnum()) {
      // The type of `values` is a list of the raw enum, which has to be well-bounded.
      new TypeResolver(reporter, library).instantiate(element, List.of(), element.offset());
    }
    if (element.isExtensionType()) {
      new ExtensionTypes(element, reporter).check();
    } else {
      new ClassModifiers(element, reporter).check();
      new OverrideChecker(element, reporter).check();
      new ImplementationChecker(element, reporter).check();
      new MixinUses(element, reporter).check();
    }
    new AccessorPairs(reporter, library.features()).checkInterface(element);
    for (DeclarationDesign design : designs) {
      design.checkClass(element, reporter);
    }
  }
}
