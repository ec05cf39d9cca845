# The release of Dart from which each flag is always on, and no longer an experiment.
dot-shorthands: "3.10"
extension-types: "3.3"
