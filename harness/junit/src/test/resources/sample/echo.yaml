cases:
  - id: right
    title: Passes
    source: a
    expect: {stdout: a}
  - id: wrong
    source: a
    expect: {stdout: b}
  - id: flagged
    needs: [variance]
    source: c
    expect: {stdout: c}
