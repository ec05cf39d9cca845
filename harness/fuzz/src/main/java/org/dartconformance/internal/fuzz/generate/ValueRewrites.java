package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.reference.ast.Expression;

/**
 * Passes a value through another construct. In a form, «e» is the value and «T» its static type.
 */
final class ValueRewrites {
  static final String SHOW_TYPE = "T showType<T>(T value) { print(T); return value; }";

  private static final String PASS_ON = "T passOn<T>(T value) => value;";

  private static final Pattern TEST_AFTER = Pattern.compile("[\\s)]*([=!?{]|(is|as|case)\\b)");

  private ValueRewrites() {}

  static List<Rewrite> all() {
    return List.of(
        same("parentheses", "(«e»)", ""),
        same("a generic function", "passOn<«T»>(«e»)", PASS_ON),
        same("a list", "<«T»>[«e»][0]", ""),
        same("a map", "<int, «T»>{0: «e»}.values.first", ""),
        same("a spread", "[...<«T»>[«e»]].first", ""),
        same("a for element", "[for (final «T» each in <«T»>[«e»]) each].first", ""),
        same("an if-case element", "[if (<«T»>[«e»] case [final «T» only]) only].first", ""),
        same("a record", "(passOn<«T»>(«e»),).$1", PASS_ON),
        same("a record pattern", "(switch ((it: passOn<«T»>(«e»))) { (:«T» it) => it })", PASS_ON),
        same(
            "a variable pattern",
            "(switch (passOn<«T»>(«e»)) { «T» matched => matched })",
            PASS_ON),
        same(
            "a cascade",
            "(LateCell<«T»>()..held = «e»).held",
            "class LateCell<T> { late T held; }"),
        same("a closure", "callNow<«T»>(() => «e»)", "T callNow<T>(T Function() body) => body();"),
        same(
            "a generator",
            "firstOf<«T»>(() sync* { yield «e»; })",
            "T firstOf<T>(Iterable<T> Function() body) => body().first;"),
        same(
            "an extension",
            "Itself<«T»>(«e»).itself",
            "extension Itself<T> on T { T get itself => this; }"),
        same(
            "an extension type",
            "Wrapped<«T»>(«e»).unwrapped",
            "extension type const Wrapped<T>(T unwrapped) {}"),
        same("an await", "(await Future<List<«T»>>.value([«e»])).first", ""),
        Rewrite.keeping("a constant", ValueRewrites::constants),
        other("an inferred type argument", "passOn(«e»)", PASS_ON),
        other("a conditional", "(1 > 0 ? «e» : throw 0)", ""),
        other("a switch expression", "(switch (0) { _ => «e» })", ""),
        other("an if-null", "((«e») ?? («e»))", ""),
        other("a null check", "(«e»)!", ""),
        other("a cast to dynamic", "((«e») as dynamic)", ""),
        other("a cast from Object", "((«e») as Object? as «T»)", ""),
        other("an empty cascade", "(«e»..runtimeType)", ""),
        other("a called literal", "(() => «e»)()", ""),
        other("its static type shown", "showType(«e»)", SHOW_TYPE),
        other(
            "its evaluation shown",
            "traced<«T»>(«n», «e»)",
            "T traced<T>(int step, T value) { print(step); return value; }"));
  }

  private static Rewrite same(String name, String form, String helper) {
    return Rewrite.keeping(
        "a value through " + name,
        subject ->
            Places.values(subject)
                .filter(value -> value.hasWritableType() && value.promotesNothing())
                .filter(
                    value -> !isTestedVariable(value, subject) && !usesDefaultScope(value, subject))
                .map(value -> fill(form, value).declaring(helper)));
  }

  /** A test, a cast or a match promotes a variable only where it is written bare. */
  private static boolean isTestedVariable(Places.Value value, Examined subject) {
    String source = subject.program().source();
    return value.text().matches("\\(*[\\w.]+\\)*")
        && (TEST_AFTER.matcher(source).region(value.span().end(), source.length()).lookingAt()
            || source.substring(0, value.span().start()).matches("(?s).*[=!]= \\(*"));
  }

  /** A default scope reaches a shorthand only where that is written, and not through a wrapper. */
  private static boolean usesDefaultScope(Places.Value value, Examined subject) {
    return subject.program().flags().contains("default-scopes")
        && subject.tree().nodes(Expression.DotShorthand.class).stream()
            .anyMatch(
                shorthand ->
                    shorthand.offset() >= value.span().start()
                        && shorthand.offset() < value.span().end());
  }

  private static Rewrite other(String name, String form, String helper) {
    return Rewrite.varying(
        "a value with " + name,
        subject ->
            Places.values(subject)
                .filter(Places.Value::hasWritableType)
                .map(value -> fill(form, value).declaring(helper)));
  }

  static Patch fill(String form, Places.Value value) {
    String text =
        form.replace("«T»", value.type().toString())
            .replace("«n»", String.valueOf(value.span().start()))
            .replace("«e»", value.text());
    return Patch.replace(value.span(), text);
  }

  /** Only a literal or an operation on literals, since a constant object has another identity. */
  private static Stream<Patch> constants(Examined subject) {
    String name = Places.freshName(subject, "constant");
    return Places.values(subject)
        .filter(
            value ->
                value.text().matches("(?s)const .*|[-+*~/<>&|\\d. ]+|'[^$]*'")
                    && value.hasWritableType())
        .map(
            value ->
                Patch.replace(value.span(), name)
                    .declaring("const " + value.type() + " " + name + " = " + value.text() + ";"));
  }
}
