abstract interface class Pattern {
  Iterable<Match> allMatches(String string, [int start = 0]);
  Match? matchAsPrefix(String string, [int start = 0]);
}

abstract interface class Match {
  int get start;
  int get end;
  String? group(int group);
  String? operator [](int group);
  List<String?> groups(List<int> groupIndices);
  int get groupCount;
  String get input;
  Pattern get pattern;
}

abstract final class String implements Comparable<String>, Pattern {
  external const factory String.fromEnvironment(String name, {String defaultValue = ''});
  external factory String.fromCharCode(int charCode);

  factory String.fromCharCodes(Iterable<int> charCodes, [int start = 0, int? end]) {
    final codes = end == null ? charCodes : charCodes.take(end);
    return codes.skip(start).map(String.fromCharCode).join();
  }

  external String operator [](int index);
  external int codeUnitAt(int index);
  external int get length;
  external int get hashCode;
  external bool operator ==(Object other);
  external int compareTo(String other);
  external String operator +(String other);
  external String operator *(int times);
  external String substring(int start, [int? end]);
  external String trimLeft();
  external String trimRight();
  external String toLowerCase();
  external String toUpperCase();
  external int _indexOfText(String text, int start);

  bool get isEmpty => length == 0;
  bool get isNotEmpty => length != 0;
  String toString() => this;
  String trim() => trimLeft().trimRight();
  String padLeft(int width, [String padding = ' ']) => padding * (width - length) + this;
  String padRight(int width, [String padding = ' ']) => this + padding * (width - length);
  Runes get runes => Runes(this);

  List<int> get codeUnits {
    return List<int>.unmodifiable([for (var i = 0; i < length; i++) codeUnitAt(i)]);
  }

  bool startsWith(Pattern pattern, [int index = 0]) => pattern.matchAsPrefix(this, index) != null;

  bool endsWith(String other) {
    return other.length <= length && substring(length - other.length) == other;
  }

  bool contains(Pattern other, [int startIndex = 0]) => indexOf(other, startIndex) >= 0;

  int indexOf(Pattern pattern, [int start = 0]) {
    RangeError.checkValueInInterval(start, 0, length, 'start');
    if (pattern is String) return _indexOfText(pattern, start);
    return pattern.allMatches(this, start).firstOrNull?.start ?? -1;
  }

  int lastIndexOf(Pattern pattern, [int? start]) {
    var index = RangeError.checkValueInInterval(start ?? length, 0, length);
    while (index >= 0 && !startsWith(pattern, index)) {
      index--;
    }
    return index;
  }

  Match? matchAsPrefix(String string, [int start = 0]) {
    RangeError.checkValueInInterval(start, 0, string.length);
    final end = start + length;
    final matches = end <= string.length && string.substring(start, end) == this;
    return matches ? _TextMatch(this, string, start) : null;
  }

  Iterable<Match> allMatches(String string, [int start = 0]) {
    RangeError.checkValueInInterval(start, 0, string.length, 'start');
    return _matchesFrom<Match>(string, start, (from) {
      final index = string._indexOfText(this, from);
      return index < 0 ? null : _TextMatch(this, string, index);
    });
  }

  String replaceRange(int start, int? end, String replacement) {
    final stop = RangeError.checkValidRange(start, end, length);
    return substring(0, start) + replacement + substring(stop);
  }

  String replaceFirst(Pattern from, String to, [int startIndex = 0]) {
    return replaceFirstMapped(from, (_) => to, startIndex);
  }

  String replaceFirstMapped(
    Pattern from,
    String Function(Match match) replace, [
    int startIndex = 0,
  ]) {
    final match = from.allMatches(this, startIndex).firstOrNull;
    return match == null ? this : replaceRange(match.start, match.end, replace(match));
  }

  String replaceAll(Pattern from, String replace) {
    return splitMapJoin(from, onMatch: (_) => replace);
  }

  String replaceAllMapped(Pattern from, String Function(Match match) replace) {
    return splitMapJoin(from, onMatch: replace);
  }

  String splitMapJoin(
    Pattern pattern, {
    String Function(Match)? onMatch,
    String Function(String)? onNonMatch,
  }) {
    final pieces = <String>[];
    var done = 0;
    void addGap(String gap) => pieces.add(onNonMatch?.call(gap) ?? gap);
    for (final match in pattern.allMatches(this)) {
      addGap(substring(done, match.start));
      pieces.add(onMatch?.call(match) ?? substring(match.start, match.end));
      done = match.end;
    }
    addGap(substring(done));
    return pieces.join();
  }

  List<String> split(Pattern pattern) {
    if (isEmpty) return startsWith(pattern) ? [] : [''];
    final pieces = <String>[];
    var done = 0;
    for (final match in pattern.allMatches(this)) {
      // An empty match at the start or end of a piece does not split it.
      if (match.end == done || match.start == length) continue;
      pieces.add(substring(done, match.start));
      done = match.end;
    }
    return pieces..add(substring(done));
  }
}

/// The matches that do not overlap, where [find] gives the first one from an index on.
Iterable<M> _matchesFrom<M extends Match>(String input, int start, M? Function(int) find) {
  return steppedIterable<M>(() {
    var from = start;
    return (step) {
      final match = from > input.length ? null : find(from);
      if (match == null) return false;
      from = match.end == match.start ? match.end + 1 : match.end;
      return step.give(match);
    };
  });
}

abstract class _MatchBase implements Match {
  String? operator [](int group) => this.group(group);
  List<String?> groups(List<int> groupIndices) => groupIndices.map(group).toList();
}

final class _TextMatch extends _MatchBase {
  final String pattern;
  final String input;
  final int start;

  _TextMatch(this.pattern, this.input, this.start);

  int get end => start + pattern.length;
  int get groupCount => 0;
  String group(int group) => group == 0 ? pattern : throw RangeError.value(group);
}

final class Runes extends Iterable<int> {
  final String string;

  Runes(this.string);

  external static List<int> _codePoints(String string);

  RuneIterator get iterator => RuneIterator(string);
}

final class RuneIterator implements Iterator<int> {
  final String string;
  final Iterator<int> _runes;
  int _current = -1;

  RuneIterator(this.string) : _runes = Runes._codePoints(string).iterator;
  external factory RuneIterator.at(String string, int index);

  int get current => _current;
  int get currentSize => currentAsString.length;
  String get currentAsString => _current < 0 ? '' : String.fromCharCode(_current);
  external int get rawIndex;
  external set rawIndex(int rawIndex);
  external void reset([int rawIndex = 0]);
  external bool movePrevious();

  bool moveNext() {
    _current = _runes.moveNext() ? _runes.current : -1;
    return _current >= 0;
  }
}

abstract interface class StringSink {
  void write(Object? object);
  void writeAll(Iterable<dynamic> objects, [String separator = '']);
  void writeln([Object? object = '']);
  void writeCharCode(int charCode);
}

class StringBuffer implements StringSink {
  final List<String> _pieces = <String>[];
  int _length = 0;

  StringBuffer([Object content = '']) {
    write(content);
  }

  int get length => _length;
  bool get isEmpty => length == 0;
  bool get isNotEmpty => length != 0;

  void write(Object? object) {
    final text = '$object';
    _pieces.add(text);
    _length += text.length;
  }

  void writeAll(Iterable<dynamic> objects, [String separator = '']) {
    write(objects.join(separator));
  }

  void writeln([Object? obj = '']) => write('$obj\n');
  void writeCharCode(int charCode) => write(String.fromCharCode(charCode));

  void clear() {
    _pieces.clear();
    _length = 0;
  }

  String toString() => _pieces.join();
}
