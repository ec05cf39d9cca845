class Duration implements Comparable<Duration> {
  static const int microsecondsPerMillisecond = 1000;
  static const int millisecondsPerSecond = 1000;
  static const int secondsPerMinute = 60;
  static const int minutesPerHour = 60;
  static const int hoursPerDay = 24;
  static const int microsecondsPerSecond = 1000000;
  static const int microsecondsPerMinute = 60000000;
  static const int microsecondsPerHour = 3600000000;
  static const int microsecondsPerDay = 86400000000;
  static const int millisecondsPerMinute = 60000;
  static const int millisecondsPerHour = 3600000;
  static const int millisecondsPerDay = 86400000;
  static const int secondsPerHour = 3600;
  static const int secondsPerDay = 86400;
  static const int minutesPerDay = 1440;
  static const Duration zero = Duration();

  final int _length;

  const Duration({
    int days = 0,
    int hours = 0,
    int minutes = 0,
    int seconds = 0,
    int milliseconds = 0,
    int microseconds = 0,
  }) : _length =
           ((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds) * 1000 +
           microseconds;

  int get inDays => _length ~/ microsecondsPerDay;
  int get inHours => _length ~/ microsecondsPerHour;
  int get inMinutes => _length ~/ microsecondsPerMinute;
  int get inSeconds => _length ~/ microsecondsPerSecond;
  int get inMilliseconds => _length ~/ microsecondsPerMillisecond;
  int get inMicroseconds => _length;
  bool get isNegative => _length < 0;

  Duration operator +(Duration other) => Duration(microseconds: _length + other._length);
  Duration operator -(Duration other) => Duration(microseconds: _length - other._length);
  Duration operator *(num factor) => Duration(microseconds: (_length * factor).round());
  Duration operator ~/(int quotient) => Duration(microseconds: _length ~/ quotient);
  Duration operator -() => Duration(microseconds: -_length);
  Duration abs() => Duration(microseconds: _length.abs());

  bool operator <(Duration other) => _length < other._length;
  bool operator >(Duration other) => _length > other._length;
  bool operator <=(Duration other) => _length <= other._length;
  bool operator >=(Duration other) => _length >= other._length;
  bool operator ==(Object other) => other is Duration && _length == other.inMicroseconds;
  int get hashCode => _length.hashCode;
  int compareTo(Duration other) => _length.compareTo(other._length);

  String toString() {
    final minutes = _digits(inMinutes.abs() % 60, 2);
    final seconds = _digits(inSeconds.abs() % 60, 2);
    final fraction = _digits(_length.remainder(microsecondsPerSecond).abs(), 6);
    return '${isNegative ? '-' : ''}${inHours.abs()}:$minutes:$seconds.$fraction';
  }
}

String _digits(int value, int width) =>
    '${value < 0 ? '-' : ''}${'${value.abs()}'.padLeft(width, '0')}';

/// The virtual time since the program started, in microseconds.
external int _clock();

class Stopwatch {
  int _banked = 0;
  int? _startedAt;

  Stopwatch();

  int get frequency => Duration.microsecondsPerSecond;
  bool get isRunning => _startedAt != null;
  int get elapsedTicks => _banked + _clock() - (_startedAt ?? _clock());
  int get elapsedMicroseconds => elapsedTicks;
  int get elapsedMilliseconds => elapsedTicks ~/ 1000;
  Duration get elapsed => Duration(microseconds: elapsedTicks);

  void start() {
    _startedAt ??= _clock();
  }

  void stop() {
    _banked = elapsedTicks;
    _startedAt = null;
  }

  void reset() {
    _banked = 0;
    if (isRunning) _startedAt = _clock();
  }
}

/// Local time is UTC, and every program starts at the same moment.
class DateTime implements Comparable<DateTime> {
  static const int monday = 1;
  static const int tuesday = 2;
  static const int wednesday = 3;
  static const int thursday = 4;
  static const int friday = 5;
  static const int saturday = 6;
  static const int sunday = 7;
  static const int daysPerWeek = 7;
  static const int january = 1;
  static const int february = 2;
  static const int march = 3;
  static const int april = 4;
  static const int may = 5;
  static const int june = 6;
  static const int july = 7;
  static const int august = 8;
  static const int september = 9;
  static const int october = 10;
  static const int november = 11;
  static const int december = 12;
  static const int monthsPerYear = 12;
  static const int _programStart = 1767225600000000;

  final int microsecondsSinceEpoch;
  final bool isUtc;

  DateTime(
    int year, [
    int month = 1,
    int day = 1,
    int hour = 0,
    int minute = 0,
    int second = 0,
    int millisecond = 0,
    int microsecond = 0,
  ]) : this._of(<int>[year, month, day, hour, minute, second, millisecond, microsecond], false);
  DateTime.utc(
    int year, [
    int month = 1,
    int day = 1,
    int hour = 0,
    int minute = 0,
    int second = 0,
    int millisecond = 0,
    int microsecond = 0,
  ]) : this._of(<int>[year, month, day, hour, minute, second, millisecond, microsecond], true);
  DateTime.now() : this.fromMicrosecondsSinceEpoch(_programStart + _clock());
  DateTime.timestamp() : this.fromMicrosecondsSinceEpoch(_programStart + _clock(), isUtc: true);
  DateTime.fromMillisecondsSinceEpoch(int millisecondsSinceEpoch, {bool isUtc = false})
    : this.fromMicrosecondsSinceEpoch(millisecondsSinceEpoch * 1000, isUtc: isUtc);
  DateTime.fromMicrosecondsSinceEpoch(this.microsecondsSinceEpoch, {this.isUtc = false});
  DateTime._of(List<int> fields, this.isUtc) : microsecondsSinceEpoch = _toEpoch(fields);

  /// From the eight arguments of the constructor, each of which may overflow into the next.
  external static int _toEpoch(List<int> fields);

  /// The year, month and day.
  external static List<int> _dateOf(int epochDay);

  static DateTime parse(String formattedString) {
    return tryParse(formattedString) ??
        (throw FormatException('Invalid date format', formattedString));
  }

  static DateTime? tryParse(String formattedString) {
    const date = r'([+-]?\d{4,6})-?(\d{2})-?(\d{2})';
    const time = r'(\d{2})(?::?(\d{2})(?::?(\d{2})(?:[.,](\d+))?)?)?';
    const zone = r' ?(?:([Zz])|([+-]\d{2})(?::?(\d{2}))?)';
    final match = RegExp('^$date(?:[T ]$time(?:$zone)?)?\$').firstMatch(formattedString);
    if (match == null) return null;
    int field(int group) => int.parse(match[group] ?? '0');
    final fraction = int.parse((match[7] ?? '').padRight(6, '0').substring(0, 6));
    final zoneMinutes = field(9) * 60 + (match[9]?[0] == '-' ? -field(10) : field(10));
    return DateTime._of([
      for (var group = 1; group <= 4; group++) field(group),
      field(5) - zoneMinutes,
      field(6),
      0,
      fraction,
    ], match[8] != null || match[9] != null);
  }

  int _whole(int unit) => (microsecondsSinceEpoch - microsecondsSinceEpoch % unit) ~/ unit;
  int get _epochDay => _whole(Duration.microsecondsPerDay);

  int get year => _dateOf(_epochDay)[0];
  int get month => _dateOf(_epochDay)[1];
  int get day => _dateOf(_epochDay)[2];
  int get weekday => (_epochDay + 3) % 7 + 1;
  int get hour => _whole(Duration.microsecondsPerHour) % 24;
  int get minute => _whole(Duration.microsecondsPerMinute) % 60;
  int get second => _whole(Duration.microsecondsPerSecond) % 60;
  int get millisecond => millisecondsSinceEpoch % 1000;
  int get microsecond => microsecondsSinceEpoch % 1000;
  int get millisecondsSinceEpoch => _whole(1000);
  String get timeZoneName => 'UTC';
  Duration get timeZoneOffset => Duration.zero;

  DateTime _shifted(int by, bool utc) {
    return DateTime.fromMicrosecondsSinceEpoch(microsecondsSinceEpoch + by, isUtc: utc);
  }

  DateTime add(Duration duration) => _shifted(duration.inMicroseconds, isUtc);
  DateTime subtract(Duration duration) => _shifted(-duration.inMicroseconds, isUtc);
  DateTime toLocal() => _shifted(0, false);
  DateTime toUtc() => _shifted(0, true);

  Duration difference(DateTime other) {
    return Duration(microseconds: microsecondsSinceEpoch - other.microsecondsSinceEpoch);
  }

  int compareTo(DateTime other) => microsecondsSinceEpoch.compareTo(other.microsecondsSinceEpoch);
  bool isBefore(DateTime other) => compareTo(other) < 0;
  bool isAfter(DateTime other) => compareTo(other) > 0;
  bool isAtSameMomentAs(DateTime other) => compareTo(other) == 0;
  int get hashCode => microsecondsSinceEpoch.hashCode;

  bool operator ==(Object other) {
    return other is DateTime && isAtSameMomentAs(other) && isUtc == other.isUtc;
  }

  String _format(String yearText, String separator) {
    final date = '$yearText-${_digits(month, 2)}-${_digits(day, 2)}';
    final time = '${_digits(hour, 2)}:${_digits(minute, 2)}:${_digits(second, 2)}';
    final fraction = _digits(millisecond, 3) + (microsecond == 0 ? '' : _digits(microsecond, 3));
    return '$date$separator$time.$fraction${isUtc ? 'Z' : ''}';
  }

  String toString() => _format(_digits(year, 4), ' ');

  String toIso8601String() {
    final digits = _digits(year, year.abs() > 9999 ? 6 : 4);
    return _format(year > 9999 ? '+$digits' : digits, 'T');
  }
}

extension DateTimeCopyWith on DateTime {
  DateTime copyWith({
    int? year,
    int? month,
    int? day,
    int? hour,
    int? minute,
    int? second,
    int? millisecond,
    int? microsecond,
    bool? isUtc,
  }) {
    return DateTime._of([
      year ?? this.year,
      month ?? this.month,
      day ?? this.day,
      hour ?? this.hour,
      minute ?? this.minute,
      second ?? this.second,
      millisecond ?? this.millisecond,
      microsecond ?? this.microsecond,
    ], isUtc ?? this.isUtc);
  }
}
