# yaml-language-server: $schema=../schemas/retired.schema.json
# Released ids that have left the suite, each with `id` and `reason`. An id is never used again.
retired:
  - id: static-extensions/type-arguments-after-class-constructor
    reason: >-
      It forbade what the draft specifies. Replaced by static-extensions/type-arguments-after-name.
  - id: static-extensions/wider-instantiation
    reason: >-
      Its error is the variant draft's. Replaced by static-extensions/written-arguments-are-context and
      static-extensions/declared-needs-exact-arguments.
  - id: static-extensions/repeated-type-parameter
    reason: >-
      Its error is the variant draft's. Replaced by static-extensions/written-arguments-are-context and
      static-extensions/declared-needs-exact-arguments.
