# yaml-language-server: $schema=../../schemas/adapter.schema.json
# A warm worker on the `dart` on the PATH (3.3 or later).
name: dart-worker
worker: [dart, --disable-dart-dev, worker.dart]
kinds: front-end
