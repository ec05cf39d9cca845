unsupported-flags: [variance]
