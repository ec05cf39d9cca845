# yaml-language-server: $schema=../../schemas/adapter.schema.json
# The `dart` on the PATH (3.3 to 3.9), as a command template.
name: dart-vm
version: {command: [dart, --version]}
level: run
command: [dart, --disable-dart-dev, "{flags}", "{main}"]
startup: 60

flags:
  assertions: [--enable-asserts]
  extension-types: []
  variance: [--enable-experiment=variance]

exit-codes: {ok: 0, compile-error: 254, uncaught-error: 255}

diagnostic: '^(?<file>\S.*?):(?<line>\d+):(?<column>\d+): Error: (?<message>.*)'
kinds: front-end

# The VM prints an uncaught error's text, not its type.
uncaught:
  pattern: '^Unhandled exception:\n(?<message>[\s\S]*?)(\n#0 |\z)'
  types:
    - {is: [StateError, Error], patterns: ['^Bad state: ']}
    - {is: [FormatException, Exception], patterns: ['^FormatException']}
    - {is: [NoSuchMethodError, Error], patterns: ['^NoSuchMethodError']}
    - {is: [RangeError, ArgumentError, Error], patterns: ['^RangeError']}
    - {is: [ArgumentError, Error], patterns: ['^Invalid argument']}
    - {is: [UnsupportedError, Error], patterns: ['^Unsupported operation']}
    - {is: [TypeError, Error], patterns: ['^type .* is not a subtype of type', '^Null check operator']}
