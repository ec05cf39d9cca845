# yaml-language-server: $schema=../schemas/retired.schema.json
# Released ids that have left the suite, each with `id` and `reason`. An id is never used again.
retired: []
