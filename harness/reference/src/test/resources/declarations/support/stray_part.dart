part of 'first.dart';
