class Shared {}
int shared = 2;
