abstract interface class RegExp implements Pattern {
  factory RegExp(
    String source, {
    bool multiLine = false,
    bool caseSensitive = true,
    bool unicode = false,
    bool dotAll = false,
  }) {
    return _RegExp(source, multiLine, caseSensitive, unicode, dotAll);
  }

  static String escape(String text) {
    return text.split('').map((c) => r'\^$.*+?()[]{}|'.contains(c) ? '\\$c' : c).join();
  }

  RegExpMatch? firstMatch(String input);
  Iterable<RegExpMatch> allMatches(String input, [int start = 0]);
  bool hasMatch(String input);
  String? stringMatch(String input);
  String get pattern;
  bool get isMultiLine;
  bool get isCaseSensitive;
  bool get isUnicode;
  bool get isDotAll;
}

abstract interface class RegExpMatch implements Match {
  String? namedGroup(String name);
  Iterable<String> get groupNames;
  RegExp get pattern;
}

final class _RegExp implements RegExp {
  final String pattern;
  final bool isMultiLine;
  final bool isCaseSensitive;
  final bool isUnicode;
  final bool isDotAll;

  _RegExp(this.pattern, this.isMultiLine, this.isCaseSensitive, this.isUnicode, this.isDotAll) {
    _compile(pattern, isMultiLine, isCaseSensitive, isUnicode, isDotAll);
  }

  external void _compile(String source, bool multiLine, bool exactCase, bool unicode, bool dotAll);

  /// The start and end of each group, with -1 for one that took no part.
  external List<int>? _search(String input, int start, bool anchored);

  /// The name of each group, with '' for one that has none.
  external List<String> get _groupNames;

  RegExpMatch? _find(String input, int start, bool anchored) {
    RangeError.checkValueInInterval(start, 0, input.length);
    final bounds = _search(input, start, anchored);
    return bounds == null ? null : _RegExpMatch(this, input, bounds);
  }

  RegExpMatch? firstMatch(String input) => _find(input, 0, false);
  Match? matchAsPrefix(String string, [int start = 0]) => _find(string, start, true);
  bool hasMatch(String input) => firstMatch(input) != null;
  String? stringMatch(String input) => firstMatch(input)?[0];

  Iterable<RegExpMatch> allMatches(String input, [int start = 0]) {
    RangeError.checkValueInInterval(start, 0, input.length);
    return _matchesFrom<RegExpMatch>(input, start, (from) {
      // In Unicode mode, the step after an empty match is a whole code point.
      final splitsPair = isUnicode && from > start && _isSecondOfPair(input, from);
      return _find(input, splitsPair ? from + 1 : from, false);
    });
  }

  static bool _isSecondOfPair(String text, int index) {
    return index < text.length &&
        text.codeUnitAt(index) & 0xFC00 == 0xDC00 &&
        text.codeUnitAt(index - 1) & 0xFC00 == 0xD800;
  }

  String get _flags {
    return [
      if (!isCaseSensitive) 'i',
      if (isMultiLine) 'm',
      if (isDotAll) 's',
      if (isUnicode) 'u',
    ].join();
  }

  int get hashCode => pattern.hashCode;
  bool operator ==(Object other) => other is _RegExp && '$other' == '$this';
  String toString() => 'RegExp: pattern=$pattern flags=$_flags';
}

final class _RegExpMatch extends _MatchBase implements RegExpMatch {
  final _RegExp pattern;
  final String input;
  final List<int> _bounds;

  _RegExpMatch(this.pattern, this.input, this._bounds);

  int get start => _bounds[0];
  int get end => _bounds[1];
  int get groupCount => _bounds.length ~/ 2 - 1;
  Iterable<String> get groupNames => pattern._groupNames.where((name) => name.isNotEmpty);

  String? group(int group) {
    if (group < 0 || group > groupCount) throw RangeError.value(group);
    final from = _bounds[2 * group];
    return from < 0 ? null : input.substring(from, _bounds[2 * group + 1]);
  }

  String? namedGroup(String name) {
    if (!groupNames.contains(name)) throw ArgumentError('Not a capture group name: $name');
    return group(pattern._groupNames.indexOf(name));
  }
}
