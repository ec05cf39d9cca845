package org.dartconformance.internal.fuzz.oracle;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/** Recognises runs whose result the language leaves open. It errs towards leaving a program out. */
public final class Unspecified {
  private static final Pattern OPEN_LIBRARY =
      Pattern.compile(
          "\\.hashCode|identityHashCode|Object\\.hash|StackTrace|stackTrace|StackOverflow|Random|DateTime|Stopwatch|\\bHash(Map|Set)|deferred as|\\bexternal\\b");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]{3,}|\\b[XY]\\d|=>");
  private static final Pattern PRIVATE_NAME = Pattern.compile("\\b_[A-Z]\\w*");

  /** What a specified output can hold although the program does not spell it. */
  private static final Set<String> CORE_WORDS =
      Set.of(
          "true",
          "false",
          "null",
          "NaN",
          "Infinity",
          "int",
          "double",
          "num",
          "bool",
          "String",
          "Object",
          "Null",
          "Never",
          "dynamic",
          "void",
          "List",
          "Set",
          "Map",
          "Iterable",
          "Future",
          "FutureOr",
          "Stream",
          "Function",
          "Record",
          "Type",
          "Comparable");

  /** The identity of these, or of what a variable of these types may hold, is left open. */
  private static final Set<String> OPEN_IDENTITY =
      Set.of("String", "Symbol", "Type", "Object", "Function", "Record", "Comparable", "Pattern");

  private Unspecified() {}

  static boolean isShownBy(Examined examined, Observation.Ran ran) {
    String text = textOf(examined.program());
    return OPEN_LIBRARY.matcher(text).find()
        || (ran.thrown() != null
            && ran.thrown().type().matches("StackOverflowError|OutOfMemoryError"))
        || printsLibraryText(ran.stdout(), text)
        || comparesOpenValues(examined);
  }

  /** Whether an output names a private class of the platform, as the VM's {@code _Enum}. */
  public static boolean namesPlatformClass(String output, Program program) {
    String text = textOf(program);
    return PRIVATE_NAME.matcher(output).results().anyMatch(name -> !text.contains(name.group()));
  }

  /** A word that is not the program's comes from an error's message or a default toString. */
  private static boolean printsLibraryText(String output, String text) {
    String spelled = text.toLowerCase(Locale.ROOT);
    return WORD.matcher(output)
        .results()
        .map(found -> found.group())
        .anyMatch(
            word ->
                word.equals("=>")
                    || !(CORE_WORDS.contains(word)
                        || spelled.contains(word.toLowerCase(Locale.ROOT))));
  }

  private static boolean comparesOpenValues(Examined examined) {
    String source = examined.program().source();
    if (source.contains("identical")) {
      for (Expression.Invocation call : examined.tree().nodes(Expression.Invocation.class)) {
        if (examined.tree().text(call.callee()).contains("identical")
            && call.arguments().list().stream()
                .allMatch(each -> hasOpenIdentity(examined.typeOf(each.value())))) {
          return true;
        }
      }
    }
    return examined.uses().stream()
        .anyMatch(use -> use.name().equals("==") && use.receiver() instanceof FunctionType);
  }

  private static boolean hasOpenIdentity(@Nullable DartType type) {
    return !(type instanceof InterfaceType named)
        || named.isExtensionType()
        || OPEN_IDENTITY.contains(named.element().name());
  }

  private static String textOf(Program program) {
    return String.join("\n", program.allFiles().values());
  }
}
