package org.dartconformance.internal.reference.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.element.AmbiguousElement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.BuiltInTypeElement;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/** Turns written types into types, and reports what is wrong with them. */
public final class TypeResolver {
  private final Reporter reporter;
  private final LibraryElement library;
  private final Features features;
  private final Consumer<Runnable> laterChecks;
  private final Deque<Runnable> ownChecks;
  private final boolean inBound;

  /** A resolver for code inside a body, which checks bounds at once. */
  public TypeResolver(Reporter reporter, LibraryElement library) {
    this(reporter, library, new ArrayDeque<>(0));
  }

  private TypeResolver(Reporter reporter, LibraryElement library, Deque<Runnable> checks) {
    this(
        reporter, library, reporter.file().isPlatform() ? check -> {} : checks::add, checks, false);
  }

  /** A resolver for the outline, which hands the checks of bounds to {@code laterChecks}. */
  TypeResolver(Reporter reporter, LibraryElement library, Consumer<Runnable> laterChecks) {
    this(reporter, library, laterChecks, new ArrayDeque<>(0), false);
  }

  private TypeResolver(
      Reporter reporter,
      LibraryElement library,
      Consumer<Runnable> laterChecks,
      Deque<Runnable> ownChecks,
      boolean inBound) {
    this.reporter = reporter;
    this.library = library;
    this.features = library.features();
    this.laterChecks = laterChecks;
    this.ownChecks = ownChecks;
    this.inBound = inBound;
  }

  /** The type that is written, or {@code dynamic} if none is. */
  public DartType resolve(@Nullable TypeAnnotation annotation, Scope scope) {
    return checked(resolveUnchecked(annotation, scope));
  }

  public List<DartType> resolveAll(List<TypeAnnotation> annotations, Scope scope) {
    return checked(resolveEach(annotations, scope));
  }

  /** Declares the type parameters of a local function or function literal in {@code scope}. */
  public List<TypeParameterElement> declareTypeParameters(
      List<TypeParameterDeclaration> declarations, Scope scope) {
    return checked(declareEagerly(declarations, scope));
  }

  /** What the name of a type stands for, reporting nothing. */
  public @Nullable Element lookup(TypeAnnotation.NamedType type, Scope scope) {
    Binding binding = scope.lookup((type.prefix() != null ? type.prefix() : type.name()).text());
    if (type.prefix() != null) {
      binding =
          binding != null && binding.getter() instanceof PrefixElement prefix
              ? prefix.lookup(type.name().text())
              : null;
    }
    return binding == null ? null : binding.either();
  }

  /** The type that a declaration denotes with these type arguments; none make it a raw type. */
  public DartType instantiate(Element element, List<DartType> arguments, int offset) {
    return checked(apply(element, arguments, offset));
  }

  /** A type that an expression names, where unlike in an annotation its prefix may be deferred. */
  public DartType resolveInExpression(TypeAnnotation.NamedType type, Scope scope) {
    Element element = type.prefix() == null ? null : lookup(type, scope);
    return element instanceof DeclaredElement
        ? instantiate(element, resolveEach(type.typeArguments(), scope), type.offset())
        : resolve(type, scope);
  }

  /**
   * Reports a super-bounded type where only a regular-bounded one may stand: as a supertype, before
   * a constructor, and as the whole of an alias.
   */
  public void requireRegularBounds(TypeAnnotation.NamedType type, Scope scope) {
    if (lookup(type, scope) instanceof DeclaredElement generic
        && !generic.typeParameters().isEmpty()) {
      List<DartType> arguments =
          type.typeArguments().isEmpty()
              ? defaultArguments(generic, type.offset())
              : resolveEach(type.typeArguments(), scope);
      if (arguments.size() == generic.typeParameters().size()) {
        laterChecks.accept(
            () ->
                new BoundChecker(reporter, features)
                    .checkArguments(generic.typeParameters(), arguments, type.offset()));
      }
      runOwnChecks();
    }
  }

  /** What the name of a type stands for; null after an error, which this reports. */
  public @Nullable Element requireDeclared(TypeAnnotation.NamedType type, Scope scope) {
    return find(type, scope);
  }

  LazyType lazily(TypeAnnotation annotation, Scope scope) {
    return LazyType.of(reporter.file(), () -> resolveUnchecked(annotation, scope));
  }

  List<TypeParameterElement> declareLazily(
      List<TypeParameterDeclaration> declarations, Scope scope, @Nullable Element owner) {
    if (declarations.isEmpty()) {
      return List.of();
    }
    TypeResolver forBounds = new TypeResolver(reporter, library, laterChecks, ownChecks, true);
    List<TypeParameterElement> parameters =
        new TypeParameters(forBounds, reporter).declare(declarations, scope, owner, library);
    if (!features.has(ShippedFeature.GENERIC_METADATA)) {
      laterChecks.accept(
          () ->
              new BoundChecker(reporter, features)
                  .checkNoGenericFunction(
                      TypeParameterElement.boundsOf(parameters), declarations.get(0).offset()));
    }
    return parameters;
  }

  /** Resolves, but leaves bounds to be checked once the enclosing type parameters are complete. */
  DartType resolveUnchecked(@Nullable TypeAnnotation annotation, Scope scope) {
    if (annotation instanceof TypeAnnotation.NamedType named) {
      DartType type = named(named, scope);
      return named.isNullable() ? type.nullable() : type;
    }
    if (annotation instanceof TypeAnnotation.GenericFunctionType function) {
      return function(function, scope);
    }
    if (annotation instanceof TypeAnnotation.RecordTypeAnnotation record) {
      return record(record, scope);
    }
    if (annotation instanceof TypeAnnotation.VoidType) {
      return VoidType.INSTANCE;
    }
    return annotation == null ? DynamicType.INSTANCE : InvalidType.INSTANCE;
  }

  private <T> T checked(T result) {
    runOwnChecks();
    return result;
  }

  private void runOwnChecks() {
    while (!ownChecks.isEmpty()) {
      ownChecks.remove().run();
    }
  }

  private List<DartType> resolveEach(List<TypeAnnotation> annotations, Scope scope) {
    List<DartType> types = new ArrayList<>(annotations.size());
    for (TypeAnnotation annotation : annotations) {
      types.add(resolveUnchecked(annotation, scope));
    }
    return types;
  }

  private List<TypeParameterElement> declareEagerly(
      List<TypeParameterDeclaration> declarations, Scope scope) {
    List<TypeParameterElement> parameters = declareLazily(declarations, scope, null);
    for (TypeParameterElement parameter : parameters) {
      parameter.resolveBounds();
    }
    return parameters;
  }

  private DartType named(TypeAnnotation.NamedType type, Scope scope) {
    List<DartType> arguments = resolveEach(type.typeArguments(), scope);
    Element element = find(type, scope);
    if (element == null) {
      return InvalidType.INSTANCE;
    }
    if (element instanceof TypeParameterElement parameter && scope.isOutOfReach(parameter)) {
      return invalid(
          type.offset(),
          Kind.INVALID_TYPE,
          "A static member cannot use the type parameter '" + element.name() + "'.");
    }
    Binding prefix = type.prefix() == null ? null : scope.lookup(type.prefix().text());
    if (prefix != null
        && prefix.getter() instanceof PrefixElement imported
        && imported.isDeferred()) {
      return invalid(
          type.offset(),
          Kind.INVALID_TYPE,
          "The type '" + element.name() + "' is deferred, so it cannot be used here.");
    }
    return apply(element, arguments, type.offset());
  }

  private @Nullable Element find(TypeAnnotation.NamedType type, Scope scope) {
    Element element = lookup(type, scope);
    if (element instanceof AmbiguousElement ambiguous) {
      reporter.error(type.offset(), Kind.AMBIGUOUS_NAME, ambiguous.message());
      return null;
    }
    if (element == null && !type.name().isMissing()) {
      reportUndefined(type, scope);
    }
    return element;
  }

  private void reportUndefined(TypeAnnotation.NamedType type, Scope scope) {
    Binding prefix = type.prefix() == null ? null : scope.lookup(type.prefix().text());
    if (prefix != null && !(prefix.getter() instanceof PrefixElement)) {
      reporter.error(
          type.offset(),
          Kind.UNDEFINED_NAME,
          "'" + type.prefix() + "' is not an import prefix, so this is not a type.");
      return;
    }
    String name = type.name().text();
    List<String> suppliers;
    if (prefix != null && prefix.getter() instanceof PrefixElement imported) {
      suppliers = MissingNames.suppliersOf(name, imported, library);
    } else {
      suppliers = type.prefix() == null ? MissingNames.suppliersOf(name, library) : List.of();
    }
    reporter.errorUnless(
        suppliers, type.offset(), Kind.UNDEFINED_NAME, "There is no type named '" + name + "'.");
  }

  private DartType apply(Element element, List<DartType> written, int offset) {
    if (element instanceof ClassElement || element instanceof TypeAliasElement) {
      return applyGeneric((DeclaredElement) element, written, offset);
    }
    DartType type =
        element instanceof TypeParameterElement parameter
            ? parameter.type()
            : element instanceof BuiltInTypeElement builtIn ? builtIn.type() : null;
    if (type == null) {
      return invalid(offset, Kind.INVALID_TYPE, "'" + element.name() + "' is not a type.");
    }
    return written.isEmpty()
        ? type
        : invalid(offset, Kind.TYPE_ARGUMENTS, "'" + element.name() + "' takes no type arguments.");
  }

  private DartType applyGeneric(DeclaredElement generic, List<DartType> written, int offset) {
    List<TypeParameterElement> parameters = generic.typeParameters();
    List<DartType> arguments = written;
    if (written.isEmpty() && !parameters.isEmpty()) {
      arguments = defaultArguments(generic, offset);
    } else if (written.size() != parameters.size()) {
      reporter.errorUnless(
          MissingMembers.replacementsOf(generic, library),
          offset,
          Kind.TYPE_ARGUMENTS,
          "'"
              + generic.name()
              + "' takes "
              + parameters.size()
              + " type arguments, not "
              + written.size()
              + ".");
      return InvalidType.INSTANCE;
    }
    if (!arguments.isEmpty()) {
      List<DartType> actual = arguments;
      laterChecks.accept(
          () ->
              new BoundChecker(reporter, features)
                  .checkWellBounded(generic, actual, !written.isEmpty(), offset));
    }
    if (generic instanceof TypeAliasElement alias) {
      return alias.instantiate(arguments);
    }
    if (generic == library.core().futureOrClass()) {
      return new FutureOrType(library.core(), arguments.get(0));
    }
    return generic == library.core().nullClass()
        ? NullType.INSTANCE
        : new InterfaceType((ClassElement) generic, arguments);
  }

  private List<DartType> defaultArguments(DeclaredElement generic, int offset) {
    List<TypeParameterElement> parameters = generic.typeParameters();
    for (int i = 0; inBound && i < parameters.size(); i++) {
      if (Types.mentions(parameters.get(i).bound(), parameters)) {
        DartType invalid =
            invalid(
                offset,
                Kind.CYCLIC_DECLARATION,
                "In a bound, '"
                    + generic.name()
                    + "' needs type arguments, because its own bounds are not simple.");
        return Collections.nCopies(parameters.size(), invalid);
      }
    }
    return generic instanceof TypeAliasElement alias
        ? DefaultTypes.instantiateToBound(alias)
        : DefaultTypes.instantiateToBound(parameters);
  }

  private DartType function(TypeAnnotation.GenericFunctionType type, Scope outer) {
    Scope scope = type.typeParameters().isEmpty() ? outer : new Scope(outer);
    List<TypeParameterElement> typeParameters = declareEagerly(type.typeParameters(), scope);
    List<DartType> positional = new ArrayList<>();
    List<NamedParameter> named = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int required = 0;
    for (Parameter parameter : type.parameters()) {
      DartType parameterType = resolveUnchecked(parameter.type(), scope);
      String name = parameter.name() == null ? "" : parameter.name().text();
      if (!name.isEmpty() && !features.isWildcard(name) && !names.add(name)) {
        reporter.error(
            parameter.offset(), Kind.NAME_CLASH, "Two parameters are named '" + name + "'.");
        if (parameter.isNamed()) {
          continue;
        }
      }
      if (parameter.isNamed()) {
        named.add(new NamedParameter(name, parameterType, parameter.isRequired()));
      } else {
        positional.add(parameterType);
        required += parameter.isRequired() ? 1 : 0;
      }
    }
    return new FunctionType(
        library.core(),
        typeParameters,
        positional,
        required,
        named,
        resolveUnchecked(type.returnType(), scope),
        type.isNullable());
  }

  private DartType record(TypeAnnotation.RecordTypeAnnotation type, Scope scope) {
    RecordFieldNames names =
        new RecordFieldNames(library.core(), reporter, type.positional().size());
    List<DartType> positional = new ArrayList<>();
    Map<String, DartType> named = new HashMap<>();
    for (TypeAnnotation.RecordTypeField field : type.positional()) {
      if (field.name() != null
          && !features.isWildcard(field.name().text())
          && !field.name().text().equals("$" + (positional.size() + 1))) {
        names.check(field.name());
      }
      positional.add(resolveUnchecked(field.type(), scope));
    }
    for (TypeAnnotation.RecordTypeField field : type.named()) {
      DartType fieldType = resolveUnchecked(field.type(), scope);
      if (field.name() != null) {
        names.check(field.name());
        named.put(field.name().text(), fieldType);
      }
    }
    return names.areValid()
        ? new RecordType(library.core(), positional, named, type.isNullable())
        : InvalidType.INSTANCE;
  }

  private DartType invalid(int offset, Kind kind, String message) {
    reporter.error(offset, kind, message);
    return InvalidType.INSTANCE;
  }
}
