# yaml-language-server: $schema=../schemas/diagnostics.schema.json
# The reasons for which a program may be rejected or warned about, in no implementation's words.
# A kind is fine enough to tell reasons apart and coarse enough for both of Dart's front ends.
kinds:
  - id: syntax
    phase: syntax
    summary: >-
      Anything that a parser alone rejects. That includes the syntax of a feature that is off, a misplaced
      modifier, a static member with no body, a constructor or instance field in an extension, a member named
      like its class, and a `break`, `continue`, `await` or `yield` with nothing around it that allows one.
  - id: undefined-member
    phase: semantic
    summary: >-
      A type, extension or scope has no such getter, setter, method, operator, static member or constructor.
      A dot shorthand with no usable context type is one, and so is any use of an enum's generative constructor.
  - id: undefined-name
    phase: semantic
    summary: A bare or prefixed name, of a value or a type, is not in scope or not yet declared.
  - id: ambiguous-extension
    phase: semantic
    summary: Several extensions offer the member, and none is preferred.
  - id: ambiguous-name
    phase: semantic
    summary: A name stands for two declarations, such as two imported ones.
  - id: type-mismatch
    phase: semantic
    summary: A value, receiver or redirection target does not have the type that its place demands.
  - id: nullable-receiver
    phase: semantic
    summary: A member is used on a value that may be null.
  - id: void-use
    phase: semantic
    summary: The value of an expression of type void is used.
  - id: argument-mismatch
    phase: semantic
    summary: The number or names of the arguments do not fit the parameters.
  - id: type-arguments
    phase: semantic
    summary: There are too many or too few type arguments, or some where none may stand.
  - id: bound-violation
    phase: semantic
    summary: A written or inferred type argument does not satisfy its type parameter.
  - id: not-callable
    phase: semantic
    summary: Something that is neither a function nor a class is called.
  - id: not-assignable
    phase: semantic
    summary: A final variable, a constant, a function or a type is assigned to.
  - id: not-initialized
    phase: semantic
    summary: A variable, field or optional parameter that needs a value may lack one.
  - id: not-constant
    phase: semantic
    summary: An expression or constructor is not constant where it has to be.
  - id: constant-evaluation
    phase: semantic
    summary: Evaluating a constant fails, as with equal keys in a constant map or a failed assertion.
  - id: name-clash
    phase: semantic
    summary: Two declarations, declared or inherited, may not share their name.
  - id: reserved-member
    phase: semantic
    summary: An extension, extension type or enum has a member whose name the language keeps for itself.
  - id: invalid-override
    phase: semantic
    summary: A member's signature does not fit one that it overrides or implements.
  - id: missing-implementation
    phase: semantic
    summary: A concrete declaration lacks a member that it owes.
  - id: invalid-supertype
    phase: semantic
    summary: A type may not be extended, implemented or mixed in here.
  - id: abstract-instantiation
    phase: semantic
    summary: An abstract class or a mixin is instantiated.
  - id: invalid-constructor
    phase: semantic
    summary: A constructor's initializers, super call or redirection break a rule.
  - id: no-this
    phase: semantic
    summary: Code with no receiver uses this, super or an instance member.
  - id: invalid-type
    phase: semantic
    summary: A name is not a type, or that type may not stand here.
  - id: not-a-value
    phase: semantic
    summary: An extension, an explicit extension application or an import prefix is used as a value.
  - id: cyclic-declaration
    phase: semantic
    summary: A type, an inferred type, a constant or a redirection depends on itself.
  - id: non-exhaustive
    phase: semantic
    summary: A switch that has to match every value does not.
  - id: invalid-pattern
    phase: semantic
    summary: A pattern breaks a rule of its own, such as a refutable one in a declaration.
  - id: invalid-control-flow
    phase: semantic
    summary: A return, jump or rethrow is wrong for its place, or a body may end without its value.
  - id: invalid-directive
    phase: semantic
    summary: An import, export, part or language version cannot be honoured, or there is no main.
  - id: invalid-variance
    phase: semantic
    summary: A type parameter stands in a position that its variance forbids.
  - id: extension-clash
    phase: semantic
    summary: An extension member and an instance member compete, under a design that forbids it.
  - id: extension-blocked
    phase: semantic
    summary: An extension applies implicitly to a class that a design closes to extensions.
  - id: invalid-default-scope
    phase: semantic
    summary: A default scope clause names something that cannot be a scope.
  - id: inferred-default-scope
    phase: semantic
    summary: A warning that a shorthand's scope comes from promotion or inference.
  - id: unsafe-variance
    phase: semantic
    summary: A warning that a member's type is not covariant in a covariant type parameter.
