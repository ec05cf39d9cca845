import 'dart:async';

// The VM reports an uncaught error as text alone. The zone wraps it so that the text tells its type,
// and hands it to the root zone, which ends the isolate just as it would have.
void runGuarded(Function main) {
  runZonedGuarded(() {
    if (main is Function(Never, Never)) {
      (main as dynamic)(<String>[], null);
    } else if (main is Function(Never)) {
      (main as dynamic)(<String>[]);
    } else {
      main();
    }
  }, (error, trace) => Zone.root.handleUncaughtError(_Uncaught(error), trace));
}

class _Uncaught {
  static const _longestMessage = 65536;

  final Object error;

  _Uncaught(this.error);

  String get message {
    try {
      final text = error.toString();
      return text.length > _longestMessage ? text.substring(0, _longestMessage) : text;
    } catch (_) {
      return Error.safeToString(error);
    }
  }

  List<String> get supertypes => [
        if (error is Error) 'Error',
        if (error is Exception) 'Exception',
        if (error is ArgumentError) 'ArgumentError',
        if (error is AssertionError) 'AssertionError',
        if (error is ConcurrentModificationError) 'ConcurrentModificationError',
        if (error is FormatException) 'FormatException',
        if (error is IndexError) 'IndexError',
        if (error is NoSuchMethodError) 'NoSuchMethodError',
        if (error is OutOfMemoryError) 'OutOfMemoryError',
        if (error is RangeError) 'RangeError',
        if (error is StackOverflowError) 'StackOverflowError',
        if (error is StateError) 'StateError',
        if (error is TypeError) 'TypeError',
        if (error is UnimplementedError) 'UnimplementedError',
        if (error is UnsupportedError) 'UnsupportedError',
      ];

  @override
  String toString() {
    final fields = ['${error.runtimeType}', supertypes.join(','), message];
    return 'conform-uncaught ${fields.map(Uri.encodeComponent).join(' ')}';
  }
}
