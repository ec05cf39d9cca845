# yaml-language-server: $schema=../schemas/expectations.schema.json
# The reference has every flag and passes every case and twin.
format: 1
unsupported-flags: []
known: []
