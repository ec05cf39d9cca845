# Maps the messages of Dart's common front end, 3.0 to 3.13, to the kinds of cases/diagnostics.yaml.
# A pattern is a Java regex that is looked for in the message's first line. The first match wins, so
# `syntax`, whose patterns are the broadest, comes last. A message that fits no kind is left unmapped.

- kind: ambiguous-extension
  patterns:
    - "is defined in multiple extensions"

- kind: ambiguous-name
  patterns:
    - "is imported from both"
    - "because it is declared more than once"

- kind: undefined-member
  patterns:
    - "isn't defined for the (class|type|extension)"
    - "^(Member|Getter|Setter) not found: "
    # The front end also says this of a call to a static method that an enum lacks.
    - "^Enums can't be instantiated"
    - "^Enum constructors can't be torn off"
    - "^Enum factory constructors can't redirect to generative"
    - "^Method not found: '[^']*[.]"
    - "^Couldn't find constructor"
    - "^Redirection constructor target not found"
    - "^Superclass has no (getter|setter|method|member|constructor) named"
    - "^No type was provided to find the dot shorthand"
    - "isn't an instance field of this class"
    - "^Can't use a typedef denoting a type variable"
    - "^'new' can only be used as a constructor reference"

- kind: undefined-name
  patterns:
    - "^Undefined name "
    - "^Method not found: "
    - "^Type '.*' not found"
    - "can't be used as a type because '.*' (isn't defined|doesn't refer)"
    - "before it is declared"
    - "^Can't declare '.*' because it was already used"

- kind: nullable-receiver
  patterns:
    - "because it( is|'s) potentially null"
    - "from a potentially null value"
    - "must be null-checked before"
    - "^Can't spread a value with static type"
    - "must be a non-null generic function type"

- kind: void-use
  patterns:
    - "^This expression has type 'void'"

- kind: invalid-variance
  patterns:
    - "^Can't use .* variable '.*' in an? '.*' position"
    - "can't be used contravariantly or invariantly"
    - "can't be used non-covariantly"

- kind: bound-violation
  patterns:
    - "doesn't conform to the bound"
    - "^The type '.*' doesn't extend"

- kind: invalid-override
  patterns:
    - "overridden (method|setter|members)"
    - "introduces an erroneous override"
    - "does not conform to its interface"
    - "with incompatible signatures"
    - "^The type '.*' of the (inherited )?(getter|field) .* setter"

- kind: type-mismatch
  patterns:
    - "can't be assigned to (the parameter type|a variable of type)"
    - "can't be returned from an? (async )?function"
    - "isn't assignable to the (required )?type"
    - "isn't of expected type"
    - "^The constructor function type"
    - "used in the 'for' loop must implement"
    - "is not a subtype of the corresponding field's type"
    - "of the case expression is not a subtype"
    - "^Can't assign spread "
    - "^Unexpected type '.*' of a (map )?spread"
    - "^Can't throw a value of"
    - "^Both Iterable and Map spread"
    - "^Not enough type information to disambiguate"
    - "^Conditions must have a static type"
    - "^Expected constant '"
    - "^Functions marked '.*' (must have a|can't have) return type"
    - "^The 'await' expression can't be used for"

- kind: argument-mismatch
  patterns:
    - "^Too (few|many) positional arguments"
    - "^No named parameter with the name"
    - "^Required named parameter '.*' must be provided"
    - "^Duplicated named argument"
    - "requires exactly 1 positional argument"
    - "with matching arguments"
    - "^'loadLibrary' takes no arguments"

- kind: type-arguments
  patterns:
    - "^Expected [0-9]+ type arguments"
    - "^Too (few|many) type arguments"
    - "^Explicit extension application of extension '.*' takes"
    - "requires exactly (one|two|one or two) type argument"
    - "constructor (invocation|tear-off) can't have type arguments"
    - "^Can't use type arguments with type variable"
    - "^Cannot access static member on an instantiated"
    - "must be a generic function type but is"

- kind: not-callable
  patterns:
    - "isn't a function or method and can't be invoked"
    - "declares 'call' to be something other than a method"
    - "isn't directly callable"

- kind: not-a-value
  patterns:
    - "^Explicit extension application cannot be"
    - "^A prefix can't be used"
    - "^Can't use 'super' as an expression"

- kind: not-assignable
  patterns:
    - "^Can't assign to "
    - "might already be assigned"
    - "^Late final variable '.*' definitely assigned"
    - "can't be assigned inside the guard"
    - "^A primary constructor parameter can't be assigned to"

- kind: not-initialized
  patterns:
    - "(must|should) be initialized"
    - "should initialize field"
    - "^Final field '.*' is not initialized"
    - "must be assigned before it can be used"
    - "is definitely unassigned"
    - "but the implicit default value is 'null'"
    - "of the optional super-initializer parameter"

- kind: cyclic-declaration
  patterns:
    - "(supertype|bound) of itself"
    - "can't use itself as a bound"
    - "has a reference to itself"
    - "depends? on itself"
    - "circularity found"
    - "^Cyclic definition of"
    - "can't be cyclic"
    - "can't be used without type arguments in"

- kind: not-constant
  patterns:
    - "[Nn]ot a constant"
    - "^Constant expression expected"
    - "where a const expression is expected"
    - "(can't be (used|evaluated)|is not (allowed|supported)) in (a )?constant expression"
    - "can't (call|delegate to) a non-constant"
    - "^Type variables can't be used as constants"
    - "^This can't be used as an annotation"
    - "so all fields must be final"
    - "late final field in a class with a const constructor"
    - "^Generative enum constructors must be"

- kind: constant-evaluation
  patterns:
    - "^Constant evaluation error"
    - "^Error evaluating constant expression"
    - "conflicts with another existing (key|element)"
    - "does not have a primitive"
    - "^This assertion failed"
    - "^Two keys in a map pattern can't be equal"

- kind: reserved-member
  patterns:
    - "conflicts with Object member"
    - "^An enum can't (declare|inherit) a (non-abstract )?member named"
    - "^Enums can't contain members with the name"
    - "has 'Enum' as a superinterface and can't contain"
    - "in a class that implements 'Enum'"
    - "is not a valid name for an enum"
    - "^Record field names can't"

- kind: name-clash
  patterns:
    - "is already declared in this scope"
    - "[Cc]onflicts? with "
    - "^Duplicated (parameter|record (literal|type) field) name"
    - "is exported from both"
    - "can't be the same as the enum's own name"
    - "^A type variable can't have the same name"
    - "^The extension type '.*' can't inherit the member"
    - "for a deferred library, as the name is used"
    - "^The corresponding public name '.*' is already"

- kind: missing-implementation
  patterns:
    - "is missing implementations for"
    - "doesn't have a concrete implementation of"
    - "^Enums can't declare abstract members"

- kind: abstract-instantiation
  patterns:
    - "can't be instantiated"
    - "^Constructors on abstract classes can't be torn off"

- kind: invalid-supertype
  patterns:
    - "outside of its library because"
    - "must be 'base'"
    - "can't be (extended or implemented|used as supertype|used as a mixin|mixed in)"
    - "can't be implemented by an extension type"
    - "can't be used in (an '(extends|implements)' clause|both 'extends')"
    - "^Can't use (a function type as supertype|'.*' as a mixin)"
    - "^Can't (extend|implement|mix) '.*because it's (nullable|marked with)"
    - "can't implement both"
    - "can only be implemented once"
    - "doesn't implement '.*' so it can't be used with"
    - "couldn't be inferred for the mixin"
    - "^Non-abstract class '.*' has 'Enum' as a superinterface"
    - "^The (implemented interface|representation type) '.*' .*must be"
    - "can't (extend|implement|mix in) deferred"
    - "^Deferred classes can't be used as"

- kind: invalid-constructor
  patterns:
    - "has no unnamed constructor"
    - "^The implicitly called unnamed constructor"
    - "^The super constructor has no corresponding"
    - "^A redirecting constructor can't have"
    - "^Can't have (more than one 'super'|initializers after 'super')"
    - "was already initialized by this constructor"
    - "that was initialized at the declaration"
    - "^(Positional s|S)uper.* parameters can(not| only) be used"
    - "can't (contain super-initializers|declare super formal parameters)"
    - "^Can't have a default value here"
    - "^Enums can't declare const factory"
    - "^Classes with primary constructors can't have non-redirecting"
    - "^A primary constructor body requires a primary constructor"
    - "^Only one primary constructor body"
    - "^A primary constructor can't be a redirecting"

- kind: no-this
  patterns:
    - "^Expected identifier, but got '(this|super)'"
    - "^Can't access '.*' in a field initializer"

- kind: invalid-type
  patterns:
    - "isn't a type"
    - "^Type variables can't be used in static members"
    - "can't be used as a type annotation"
    - "^The representation type can't be a bottom type"
    - "^Can't create typedef from"
    - "^(A g|G)eneric function type .*as a type argument"
    - "can't have generic function types in their bounds"

- kind: non-exhaustive
  patterns:
    - "is not exhaustively matched"

- kind: invalid-pattern
  patterns:
    - "^Refutable patterns can't"
    - "is already (assigned|matched) in this pattern"
    - "^At most one rest element"
    - "can't appear in map patterns"
    - "^A map pattern must have at least one entry"
    - "^Variable pattern '"
    - "^The variable '.*' is (available in some|not available because)"
    - "can be used in pattern assignments"
    - "^A pattern field in an object pattern must be named"
    - "^The getter name is not specified explicitly"

- kind: invalid-control-flow
  patterns:
    - "^A (non-null )?value must be (explicitly )?returned"
    - "^Can't return a value from a void function"
    - "^Can't (break to|continue at|find label)"
    - "^A 'continue' label must be"
    - "^'rethrow' can only be used"
    - "^Must explicitly return a value"
    - "^Switch case may fall through"
    - "not supported in late local initializers"

- kind: invalid-directive
  patterns:
    - "^Error when reading '"
    - "^Not found: '"
    - "^Invalid package URI"
    - "^Couldn't (resolve the package|parse URI)"
    - "^Dart library '.*' is not available"
    - "^Can't access platform private library"
    - "cannot be imported through a deferred import"
    - "'part of' declaration"
    - "^(A file can't be (a )?part of|A file that's a part|This part doesn't)"
    - "as a part more than once"
    - "^The (specified )?language version"
    - "^Library doesn't support null safety"
    - "'main' (method|declaration)"

- kind: syntax
  patterns:
    - "^(Expected|Unexpected|Missing|Illegal|Invalid) "
    - "language feature"
    - "^Can't find '.*' to match"
    - "^(String|Comment) starting with"
    - "escape sequence"
    - "^The (control|non-ASCII)( space)? character"
    - "^(A hex digit|Digit separators|Numbers in exponential|The integer literal|Unable to decode)"
    - "can't stand alone"
    - "has special meaning inside a string"
    - "^This couldn't be parsed"
    - "^The file has too many nested"
    - "^Can't have modifier"
    - "^The modifier '"
    - "can(no|')t be (declared|marked|static|late|external|empty|a getter|a setter)"
    - "can be declared (to be|as)"
    - "can't be used as (an identifier|a type( name)?)"
    - "^Can't use ('.*' as a name here|string interpolation in a URI)"
    - "^(Extensions|Extension types|Mixins) can't declare"
    - "^(Abstract|External) (fields|constructors|factories|methods) can"
    - "^An external (constructor|or native method)"
    - "can't use 'async'"
    - "^'(await|yield)' can only be used"
    - "^The asynchronous for-in"
    - "^'sync[*]' and 'async[*]' can't return"
    - "^A (break|continue) statement"
    - "must (have a body|be followed by|be preceded by|precede part|appear before)"
    - "(clause|keyword) (must|should) (be|come) (immediately )?before"
    - "should come before any show"
    - "can (have at most|only have) one"
    - "^Only one (library|part-of) directive"
    - "^The part-of directive must"
    - "^A part file cannot have script tag"
    - "^Deferred imports should have a prefix"
    - "needs an explicit list of parameters"
    - "must be declared (using the keywords|within a class)"
    - "^(Factory c|C)onstructors can(no|')t have"
    - "^(A const|Redirecting) constructors? can't have a body"
    - "^Only factory constructor can specify"
    - "^Constructor invocations must have"
    - "^The name of a constructor must match"
    - "^A class member can't have the same name as the enclosing"
    - "^(Field formal parameters|A field) can only be"
    - "^Not a valid initializer"
    - "^Can only use '(super|this)' in an initializer"
    - "^A (getter|setter) (can't|should) have"
    - "^(An operator can't|Operator '.*' should|Types parameters aren't allowed)"
    - "^The return type (can't be 'var'|of the (setter|operator))"
    - "^A function expression can't have"
    - "^(Function-typed parameters|Inline function types)"
    - "can't have a default value"
    - "^Can't have a default value in a function type"
    - "default value is no longer supported"
    - "^Positional optional parameters can't"
    - "named parameter can't start with"
    - "^Place positional arguments before"
    - "^A comparison expression can't"
    - "is(n't| not) a (binary|prefix) operator"
    - "^The string '.*' isn't a user-definable operator"
    - "instead of the written out word"
    - "cascade operator must be first"
    - "cannot be used with 'super'"
    - "^Cannot use '[?][.]' here"
    - "^`assert` can't"
    - "^(For-in loops use|A for-in loop|The loop variable in|The keyword 'await')"
    - "^(The 'default' case|The default case|A switch expression may not|The label ')"
    - "^(An annotation|Annotations) "
    - "can't have annotations"
    - "^Type 'void' can't"
    - "literal can't be prefixed by"
    - "trailing comma"
    - "^An? (extension type|primary constructor) declaration"
    - "^(Extension type declarations|Primary constructors|Representation fields|Each extension type)"
    - "^A mixin can't have a with clause"
    - "a constant pattern"
    - "^Duplicate 'const' keyword"
    - "^This pattern cannot appear inside"
    - "^A pattern (variable declaration may not|can't refer to)"
    - "can't be named '"
    - "^Variable patterns in declaration context"
    - "^The 'covariant' modifier can only be used on"
    - "^'const' can only be used together with a primary constructor"
    - "^Constructors declared with the 'new' keyword"
    - "^A private named parameter must"
    - "^(A n|N)amed parameters? that do(es)?n't refer to"
    - "^The representation field"
