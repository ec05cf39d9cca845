# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types, dot-shorthands]
cases:
  - id: shorthands-head-chains
    title: A shorthand for a generic extension type's static or constructor heads a cascade or a null-aware chain
    rules: [other-designs, static-members]
    source: |
      extension type Stack<T>(List<T> items) {
        factory Stack.empty() => Stack([]);
        static final shared = Stack<int>([0]);
        static Stack<int> get fresh => Stack([1]);
        static Stack<int> pair() => Stack([1, 2]);
        Stack<T>? get rest => items.length > 1 ? Stack(items.sublist(1)) : null;
        void push(T item) => items.add(item);
      }
      Stack<int> pushed() => .empty()..push(3);
      void show(Stack<int>? stack) => print(stack);
      void main() {
        show(.pair.call()..push(9));
        Stack<int>? last = .new([4, 5, 6]).rest?.rest;
        print(<Stack<int>?>[.shared..push(7), .fresh..push(8), pushed(), last]);
      }
    expect:
      stdout: |
        [1, 2, 9]
        [[0, 7], [1, 8], [3], [6]]
    desugared: |
      extension type Stack<T>(List<T> items) {
        factory Stack.empty() => Stack([]);
        static final shared = Stack<int>([0]);
        static Stack<int> get fresh => Stack([1]);
        static Stack<int> pair() => Stack([1, 2]);
        Stack<T>? get rest => items.length > 1 ? Stack(items.sublist(1)) : null;
        void push(T item) => items.add(item);
      }
      Stack<int> pushed() => Stack.empty()..push(3);
      void show(Stack<int>? stack) => print(stack);
      void main() {
        show(Stack.pair.call()..push(9));
        Stack<int>? last = Stack.new([4, 5, 6]).rest?.rest;
        print(<Stack<int>?>[Stack.shared..push(7), Stack.fresh..push(8), pushed(), last]);
      }
