import 'dart:math' as taken; //# name-clash
import 'support/nowhere.dart'; //# invalid-directive
import './support/../support/s%65cond.dart';
export 'dart:core' show List;
export 'support/first.dart' show List;
export 'support/stray_part.dart'; //# invalid-directive
part 'support/stray_part.dart'; //# invalid-directive
part 'support/second.dart'; //# invalid-directive

class taken {}
Shared? found;
