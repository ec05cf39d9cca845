# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Assertions
summary: >-
  An `assert` does nothing unless the program is run with assertions enabled, as by `dart --enable-asserts`. Its flag
  is the one shipped flag that is off unless a case names it.
links:
  - {title: The language specification, url: "https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex"}
flags:
  - id: assertions
    status: shipped
    since: "2.0"
    available: true
    summary: Assertions are checked at run time.
rules:
  - id: disabled
    text: With assertions disabled, neither the condition nor the message is evaluated.
  - id: condition
    flag: assertions
    text: The condition is evaluated. If it is false an `AssertionError` is thrown, and if it is no `bool` a `TypeError`.
  - id: message
    flag: assertions
    text: The message is evaluated only if the condition is false, and the error carries it.
  - id: initializer
    flag: assertions
    text: An assertion in an initializer list is checked in its turn, before the superclass's constructor runs.
