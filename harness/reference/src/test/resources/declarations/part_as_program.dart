part of 'support/first.dart'; //# invalid-directive

void main() {}
