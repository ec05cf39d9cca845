# yaml-language-server: $schema=../../schemas/adapter.schema.json
# A warm worker on the `node` on the PATH (18 or later).
name: js-worker
worker: [node, worker.mjs]
