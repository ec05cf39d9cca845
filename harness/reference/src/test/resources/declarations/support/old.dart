// @dart=2.19
class OldMixin {}
class OldWithConstructor { OldWithConstructor(); }
class OldFunction implements Function {}
