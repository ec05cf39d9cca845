/// Only URIs that need no normalising are modelled; any other is unsupported.
abstract interface class Uri {
  factory Uri({
    String? scheme,
    String? userInfo,
    String? host,
    int? port,
    String? path,
    Iterable<String>? pathSegments,
    String? query,
    Map<String, dynamic>? queryParameters,
    String? fragment,
  }) {
    return _SimpleUri('', '', null, null, '', null, null).replace(
      scheme: scheme,
      userInfo: userInfo,
      host: host,
      port: port,
      path: path,
      pathSegments: pathSegments,
      query: query,
      queryParameters: queryParameters,
      fragment: fragment,
    );
  }

  factory Uri.http(
    String authority, [
    String unencodedPath = '',
    Map<String, dynamic>? queryParameters,
  ]) => _SimpleUri._web('http', authority, unencodedPath, queryParameters);
  factory Uri.https(
    String authority, [
    String unencodedPath = '',
    Map<String, dynamic>? queryParameters,
  ]) => _SimpleUri._web('https', authority, unencodedPath, queryParameters);

  static Uri parse(String uri, [int start = 0, int? end]) =>
      _SimpleUri._parse(uri.substring(start, end));
  static Uri? tryParse(String uri, [int start = 0, int? end]) => parse(uri, start, end);
  static String encodeComponent(String component) => _percentEncode(component, "!'()*");
  static String encodeFull(String uri) => _percentEncode(uri, r"!#$&'()*+,/:;=?@");

  static String decodeComponent(String encodedComponent) {
    if (RegExp('%(?![0-7][0-9A-Fa-f])').hasMatch(encodedComponent)) _uriThatNeedsNormalising();
    return encodedComponent.replaceAllMapped(
      RegExp('%(..)'),
      (match) => String.fromCharCode(int.parse(match[1]!, radix: 16)),
    );
  }

  static String decodeFull(String uri) => decodeComponent(uri);

  String get scheme;
  String get authority;
  String get userInfo;
  String get host;
  int get port;
  String get path;
  String get query;
  String get fragment;
  List<String> get pathSegments;
  Map<String, String> get queryParameters;
  bool get isAbsolute;
  bool get hasScheme;
  bool get hasAuthority;
  bool get hasPort;
  bool get hasQuery;
  bool get hasFragment;
  bool get hasEmptyPath;
  bool get hasAbsolutePath;
  bool isScheme(String scheme);
  Uri removeFragment();
  Uri replace({
    String? scheme,
    String? userInfo,
    String? host,
    int? port,
    String? path,
    Iterable<String>? pathSegments,
    String? query,
    Map<String, dynamic>? queryParameters,
    String? fragment,
  });
}

/// Has no body, so a call makes the program unsupported.
external Never _uriThatNeedsNormalising();

String _percentEncode(String text, String alsoKept) {
  return text.replaceAllMapped(RegExp(r'[^\w.~-]'), (match) {
    final character = match[0]!;
    if (alsoKept.contains(character)) return character;
    if (character.codeUnitAt(0) > 127) _uriThatNeedsNormalising();
    return '%${character.codeUnitAt(0).toRadixString(16).toUpperCase().padLeft(2, '0')}';
  });
}

final class _SimpleUri implements Uri {
  final String scheme;
  final String userInfo;
  final String? _host;
  final int? _port;
  final String path;
  final String? _query;
  final String? _fragment;

  _SimpleUri(
    this.scheme,
    this.userInfo,
    this._host,
    this._port,
    this.path,
    this._query,
    this._fragment,
  );

  static _SimpleUri _parse(String text) {
    // A normalised URI has only upper-case escapes, of characters that must be escaped.
    const plain = r"[\w.~!$&'()*+,;=@:/-]|%(?:2[0-9A-CF]|3[A-F]|40)";
    const authority = r'//(?:([\w.:-]+)@)?([a-z\d.-]*)(?::([1-9]\d{0,4}))?(?=[/?#]|$)';
    final match = RegExp(
      '^(?:([a-z][a-z\\d+.-]*):)?(?:$authority)?((?:$plain)*)(?:\\?((?:$plain)*))?(?:#((?:$plain)*))?\$',
    ).firstMatch(text);
    if (match == null) _uriThatNeedsNormalising();
    final scheme = match[1] ?? '';
    final host = match[3];
    final path = match[5]!;
    final port = int.tryParse(match[4] ?? '');
    if (RegExp(r'(^|/)\.\.?(/|$)').hasMatch(path) ||
        (host == null && path.startsWith('//')) ||
        (scheme == '' && path.split('/').first.contains(':')) ||
        (scheme == 'file' && (host == null || path == '')) ||
        scheme == 'data') {
      _uriThatNeedsNormalising();
    }
    final explicitPort = port == _defaultPort(scheme) ? null : port;
    return _SimpleUri(scheme, match[2] ?? '', host, explicitPort, path, match[6], match[7]);
  }

  static Uri _web(String scheme, String authority, String path, Map<String, dynamic>? parameters) {
    return _parse(
      '$scheme://$authority',
    ).replace(pathSegments: path.split('/'), queryParameters: parameters);
  }

  static int _defaultPort(String scheme) => const {'http': 80, 'https': 443}[scheme] ?? 0;

  static String _encodeQuery(Map<String, dynamic> parameters) {
    String encode(String text) => _percentEncode(text, ' ').replaceAll(' ', '+');
    return [
      for (final MapEntry(:key, :value) in parameters.entries)
        for (final String? item in value is Iterable ? value : [value])
          item == null || item == '' ? encode(key) : '${encode(key)}=${encode(item)}',
    ].join('&');
  }

  String get host => _host ?? '';
  int get port => _port ?? _defaultPort(scheme);
  String get query => _query ?? '';
  String get fragment => _fragment ?? '';
  String get authority => '${userInfo == '' ? '' : '$userInfo@'}$host${hasPort ? ':$port' : ''}';
  bool get isAbsolute => hasScheme && fragment == '';
  bool get hasScheme => scheme != '';
  bool get hasAuthority => _host != null;
  bool get hasPort => _port != null;
  bool get hasQuery => _query != null;
  bool get hasFragment => _fragment != null;
  bool get hasEmptyPath => path == '';
  bool get hasAbsolutePath => path.startsWith('/');
  bool isScheme(String scheme) => scheme.toLowerCase() == this.scheme;
  Uri removeFragment() => _SimpleUri(scheme, userInfo, _host, _port, path, _query, null);

  List<String> get pathSegments {
    final relative = hasAbsolutePath ? path.substring(1) : path;
    return List.unmodifiable(relative == '' ? [] : relative.split('/').map(Uri.decodeComponent));
  }

  Map<String, String> get queryParameters {
    String decode(String text) => Uri.decodeComponent(text.replaceAll('+', ' '));
    return Map.unmodifiable({
      for (final [key, ...value] in query.split('&').map((pair) => pair.split('=')))
        if (key != '') decode(key): decode(value.join('=')),
    });
  }

  Uri replace({
    String? scheme,
    String? userInfo,
    String? host,
    int? port,
    String? path,
    Iterable<String>? pathSegments,
    String? query,
    Map<String, dynamic>? queryParameters,
    String? fragment,
  }) {
    if (path != null && pathSegments != null)
      throw ArgumentError('Both path and pathSegments specified');
    if (query != null && queryParameters != null) {
      throw ArgumentError('Both query and queryParameters specified');
    }
    final newHost = host ?? _host ?? (port != null || userInfo != null ? '' : null);
    final segments = pathSegments?.map((segment) => _percentEncode(segment, r"!$&'()*+,;=:@"));
    final newPath = path ?? segments?.join('/') ?? this.path;
    final needsSlash = newHost != null && newPath != '' && !newPath.startsWith('/');
    final wanted = _SimpleUri(
      scheme ?? this.scheme,
      userInfo ?? this.userInfo,
      newHost,
      port ?? _port,
      needsSlash ? '/$newPath' : newPath,
      query ?? (queryParameters == null ? _query : _encodeQuery(queryParameters)),
      fragment ?? _fragment,
    );
    final parsed = _parse('$wanted');
    if (parsed.path != wanted.path || parsed._query != wanted._query) _uriThatNeedsNormalising();
    return parsed;
  }

  int get hashCode => '$this'.hashCode;
  bool operator ==(Object other) => other is Uri && '$other' == '$this';

  String toString() {
    return [
      if (hasScheme) '$scheme:',
      if (hasAuthority) '//$authority',
      path,
      if (hasQuery) '?$query',
      if (hasFragment) '#$fragment',
    ].join();
  }
}
