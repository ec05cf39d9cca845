# `since` is the release of Dart from which a flag is always on. An earlier release may have it as an
# experiment of the same name, from `experiment-since` on.
dot-shorthands: {since: "3.10", experiment-since: "3.8"}
# Before 3.3 this name turned on an abandoned design with another syntax.
extension-types: {since: "3.3", experiment-since: "3.3"}
# An earlier release may know these two names while the feature is half built.
private-named-parameters: {since: "3.12", experiment-since: "3.11"}
primary-constructors: {since: "3.13", experiment-since: "3.12"}
