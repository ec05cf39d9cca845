# yaml-language-server: $schema=../schemas/forms.schema.json
# The combinations of forms that no valid Dart program has, in any feature.
impossible:
  # Which declaration has which member.
  - {declaration: {not: enum}, member: enum-value, reason: Only an enum has values.}
  - {declaration: mixin, member: [constructor, factory], reason: A mixin has no constructor.}
  - {declaration: extension, member: field, reason: An extension has no instance variable that can run.}
  - {declaration: extension, member: [constructor, factory], scope: shipped, reason: An extension has no constructor.}

  # What can be done with a member.
  - {member: [field, static-field], access: {not: [read, write]}, reason: "A variable is read or written; calling its value is another use."}
  - {member: [getter, static-getter, enum-value], access: {not: read}, reason: A getter or an enum value is only read.}
  - {member: [setter, static-setter], access: {not: write}, reason: A setter is only written.}
  - {member: method, access: {not: [call, tear-off, implicit-call]}, reason: A method is called or torn off.}
  - {member: operator, access: {not: [index, operation]}, reason: An operator has no name to use.}
  - {member: [static-method, constructor, factory], access: {not: [call, tear-off]}, reason: These are called or torn off by name.}
  - {declaration: enum, member: constructor, naming: {not: bare}, reason: Only the enum's own values and constructors invoke its generative constructors.}
  - {declaration: enum, member: constructor, context: {not: header}, reason: Only the enum's own values and constructors invoke its generative constructors.}
  - {declaration: enum, member: constructor, access: tear-off, reason: An enum's generative constructor cannot be torn off.}
  - {declaration: enum, member: constructor, mode: pattern, reason: An enum's generative constructor is invoked by no expression.}
  - {declaration: [enum, extension-type], member: field, access: write, reason: The instance variables of an enum or extension type are final.}

  # How a member is named.
  - member: [field, getter, setter, method, operator]
    naming: [type-name, alias, shorthand, type-variable]
    scope: shipped
    reason: An instance member is not reached through a type.
  - member: [static-field, static-getter, static-setter, static-method, enum-value, constructor, factory]
    naming: [receiver, explicit-extension]
    reason: A static member or constructor is not reached through a value.
  - {member: [static-field, static-getter, static-setter, static-method, enum-value, factory], naming: super, reason: super reaches instance members and generative constructors.}
  - {declaration: {not: extension}, member: [field, getter, setter, method, operator], naming: prefix, reason: "Imports play no part in finding an instance member, unless it is an extension's."}
  - {declaration: {not: extension}, naming: explicit-extension, reason: E(x).m finds only the members of the extension E.}
  - {declaration: [enum, extension, extension-type], naming: super, reason: None of these is a superclass.}
  - {declaration: extension, naming: [alias, shorthand], scope: shipped, reason: An extension is not a type.}
  - {naming: type-variable, scope: shipped, reason: A type variable has no static member or constructor.}
  - {member: [operator, factory], naming: bare, reason: An operator needs a receiver and a factory the name of its class.}
  - {access: implicit-call, naming: bare, reason: An implicit call has a value as its receiver.}
  - {member: constructor, naming: [bare, super], context: {not: header}, reason: this(…) and super(…) stand in an initializer list.}
  - {member: constructor, naming: [bare, super], access: tear-off, reason: this(…) and super(…) are invocations.}
  - {member: constructor, naming: [bare, super], mode: pattern, reason: this(…) and super(…) are no patterns.}
  - {member: constructor, naming: super, mode: constant, reason: super(…) is at most potentially constant.}
  - {member: [field, getter, setter, method, operator], naming: [bare, super], context: header, reason: A header has no this.}
  - {naming: shorthand, access: write, reason: A shorthand cannot be assigned to.}
  - {naming: shorthand, context: statement, reason: A statement cannot start with a dot.}

  # The modes.
  - {mode: compound, access: [call, tear-off, implicit-call], reason: "A compound assignment reads, operates and writes."}
  - {mode: compound, member: enum-value, reason: An enum value cannot be assigned to.}
  - {mode: compound, naming: shorthand, reason: A shorthand cannot be assigned to.}
  - {mode: [null-aware, cascade], access: [operation, implicit-call], reason: "?. and .. are followed by a name or an index."}
  - {mode: [null-aware, cascade], naming: [bare, super], reason: "?. and .. follow a value or a type, and super is neither."}
  - {mode: null-aware, member: [constructor, factory], naming: {not: [shorthand, prefix]}, reason: "C?.name is no constructor."}
  - {mode: null-aware, member: [constructor, factory], context: statement, reason: "Only a shorthand puts a constructor before ?. in one chain, and it cannot start a statement."}
  - {mode: cascade, naming: [explicit-extension, type-name, alias, type-variable], reason: A cascade needs a value as its target.}
  - mode: cascade
    member: [static-field, static-getter, static-setter, static-method, enum-value, constructor, factory]
    naming: prefix
    context: statement
    reason: "Only a shorthand can both head a cascade and name a static member, and it cannot start a statement."
  - {mode: cascade, member: static-setter, reason: A cascade needs a value as its target.}
  - {mode: cascade, declaration: extension, member: [static-field, static-getter, static-method], scope: shipped, reason: A cascade needs a value as its target.}
  - {mode: pattern, access: [write, index, implicit-call], reason: "A pattern reads getters, compares and holds constants."}
  - {mode: pattern, member: [method, static-method], access: call, reason: A pattern calls no method by name.}
  - {mode: pattern, member: static-getter, reason: A getter is not constant.}
  - {mode: pattern, naming: [super, explicit-extension, type-variable], reason: A pattern has no place for these.}
  - {mode: pattern, member: [field, getter, method], naming: bare, reason: A pattern's getters belong to the matched value.}
  - {mode: pattern, context: [statement, returned], reason: A pattern is neither a statement nor a value.}
  - {mode: pattern, member: [field, getter, method, operator], context: [argument, operand, element], reason: Only a constant in a pattern has such parts.}
  - {mode: constant, member: {not: [constructor, factory]}, context: [statement, returned], reason: "Nothing there has to be constant, unless it starts with const."}
  - {mode: constant, access: [write, index, implicit-call], reason: These are never constant.}
  - {mode: constant, member: [field, method, static-getter], reason: These are never constant.}
  - {mode: constant, member: [getter, operator], declaration: {not: class}, reason: "Only the operators of numbers, booleans and strings, and a string's length, are constant."}
  - {mode: constant, member: [getter, operator], generic: generic, reason: "Only the operators of numbers, booleans and strings, and a string's length, are constant."}
  - {mode: constant, member: [getter, operator], naming: {not: receiver}, reason: A constant has no this.}
  - {mode: constant, member: static-method, access: call, reason: A method call is not constant.}
  - {mode: constant, naming: type-variable, reason: A type variable is not constant.}
