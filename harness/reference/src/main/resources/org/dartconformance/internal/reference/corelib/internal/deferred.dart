
/// The deferred imports that have been loaded, each as its library's URI and its prefix.
final Set<(String, String)> _loadedImports = <(String, String)>{};

/// The function that `prefix.loadLibrary` stands for in the library at [uri].
Future<dynamic> Function() deferredLoader(String uri, String prefix) => () async {
  await null;
  _loadedImports.add((uri, prefix));
};

/// Runs before each use of a name through a deferred prefix.
void requireLoaded(String uri, String prefix) {
  if (!_loadedImports.contains((uri, prefix))) throw _DeferredNotLoadedError(prefix);
}

class _DeferredNotLoadedError extends Error implements NoSuchMethodError {
  final String _prefix;

  _DeferredNotLoadedError(this._prefix);

  String toString() => 'Deferred library $_prefix was not loaded.';
}
