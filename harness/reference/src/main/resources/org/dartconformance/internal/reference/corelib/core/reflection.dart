abstract final class Function {
  external static dynamic apply(
    Function function,
    List<dynamic>? positionalArguments, [
    Map<Symbol, dynamic>? namedArguments,
  ]);

  external int get hashCode;
  external bool operator ==(Object other);
  external String toString();
}

abstract final class Record {
  external int get hashCode;
  external bool operator ==(Object other);
  external String toString();
}

abstract interface class Type {}

abstract class Symbol {
  static const Symbol unaryMinus = Symbol('unary-');
  static const Symbol empty = Symbol('');

  external const factory Symbol(String name);
}

abstract interface class StackTrace {
  static const StackTrace empty = _StackTrace('');

  StackTrace();
  factory StackTrace.fromString(String stackTraceString) = _StackTrace;

  external static StackTrace get current;
}

final class _StackTrace implements StackTrace {
  final String _text;

  const _StackTrace(this._text);

  String toString() => _text;
}

abstract class Invocation {
  Invocation();

  factory Invocation.method(
    Symbol memberName,
    Iterable<Object?>? positionalArguments, [
    Map<Symbol, Object?>? namedArguments,
  ]) {
    return Invocation.genericMethod(memberName, null, positionalArguments, namedArguments);
  }

  factory Invocation.genericMethod(
    Symbol memberName,
    Iterable<Type>? typeArguments,
    Iterable<Object?>? positionalArguments, [
    Map<Symbol, Object?>? namedArguments,
  ]) {
    return _Invocation(
      memberName,
      _Invocation._method,
      [...?typeArguments],
      [...?positionalArguments],
      namedArguments ?? {},
    );
  }

  factory Invocation.getter(Symbol name) {
    return _Invocation(name, _Invocation._getter, [], [], {});
  }

  factory Invocation.setter(Symbol memberName, Object? argument) {
    return _Invocation(memberName, _Invocation._setter, [], [argument], {});
  }

  Symbol get memberName;
  List<Type> get typeArguments => const <Type>[];
  List<dynamic> get positionalArguments;
  Map<Symbol, dynamic> get namedArguments;
  bool get isMethod;
  bool get isGetter;
  bool get isSetter;
  bool get isAccessor => isGetter || isSetter;
}

final class _Invocation extends Invocation {
  static const int _method = 0;
  static const int _getter = 1;
  static const int _setter = 2;

  final Symbol memberName;
  final int _kind;
  final List<Type> typeArguments;
  final List<dynamic> positionalArguments;
  final Map<Symbol, dynamic> namedArguments;

  _Invocation(
    this.memberName,
    this._kind,
    List<Type> types,
    List<Object?> positional,
    Map<Symbol, Object?> named,
  ) : typeArguments = List<Type>.unmodifiable(types),
      positionalArguments = List<dynamic>.unmodifiable(positional),
      namedArguments = Map<Symbol, dynamic>.unmodifiable(named);

  bool get isMethod => _kind == _method;
  bool get isGetter => _kind == _getter;
  bool get isSetter => _kind == _setter;
}
