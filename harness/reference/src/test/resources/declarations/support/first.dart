class Shared {}
int shared = 1;
class List {}
extension Twice on int { int get twice => this * 2; }
