final class LateError extends Error {
  final String _message;

  LateError(this._message);

  String toString() => 'LateInitializationError: $_message';
}
