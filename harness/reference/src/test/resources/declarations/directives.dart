import 'support/first.dart';
import 'support/second.dart';
import 'support/second.dart' as second show Shared;
import 'support/second.dart' deferred as later;
import 'support/first.dart' deferred as withExtension; //# invalid-directive
import 'support/stray_part.dart'; //# invalid-directive
import 'dart:_internal'; //# invalid-directive
export 'support/first.dart';
export 'support/second.dart' hide shared; //# name-clash

Shared? ambiguous; //# ambiguous-name
second.Shared? prefixed;
second.Other? absent; //# undefined-name
later.Shared? deferred; //# invalid-type
List<int>? shadowsPlatform; //# type-arguments
second? prefixAlone; //# invalid-type
