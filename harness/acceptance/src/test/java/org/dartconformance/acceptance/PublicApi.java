package org.dartconformance.acceptance;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What users' code may rely on in a class, as lines of text. A release that lacks one of the lines
 * breaks such code.
 */
public final class PublicApi {
  private PublicApi() {}

  /** Prints the lines of the named classes, to record a release. */
  public static void main(String[] names) throws ClassNotFoundException {
    for (String name : names) {
      of(Class.forName(name)).forEach(System.out::println);
    }
  }

  static List<String> of(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add(Modifier.toString(type.getModifiers()) + (type.isSealed() ? " sealed" : " type"));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.contains(".internal."))
        .forEach(name -> facts.add("is " + name));
    Stream.of(type.getAnnotations())
        .forEach(annotation -> facts.add("has " + annotation.annotationType().getName()));
    Stream.of(type.getDeclaredConstructors())
        .filter(PublicApi::isVisible)
        .map(Constructor::toGenericString)
        .forEach(facts::add);
    Stream.of(type.getDeclaredFields())
        .filter(PublicApi::isVisible)
        .map(Field::toGenericString)
        .forEach(facts::add);
    Stream.of(type.getDeclaredMethods())
        .filter(PublicApi::isVisible)
        .map(PublicApi::describe)
        .forEach(facts::add);
    // An addition to either of these breaks users' classes or switches, so each is one line.
    if (!type.isSealed() && Modifier.isAbstract(type.getModifiers())) {
      facts.add("demands " + demandedMethods(type));
    }
    if (type.isEnum()) {
      facts.add(
          "constants "
              + Stream.of(type.getEnumConstants()).map(each -> ((Enum<?>) each).name()).toList());
    } else if (type.isSealed()) {
      facts.add(
          "permits "
              + Stream.of(type.getPermittedSubclasses())
                  .map(Class::getSimpleName)
                  .sorted()
                  .toList());
    }
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.replace(type.getName() + ".", ""))
        .sorted()
        .toList();
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static String describe(Method method) {
    Object value = method.getDefaultValue();
    return method.toGenericString()
        + (value == null ? "" : " default " + Arrays.deepToString(new Object[] {value}));
  }

  private static List<String> demandedMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(
            method ->
                Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
        .map(method -> method.getName() + "/" + method.getParameterCount())
        .distinct()
        .sorted()
        .toList();
  }
}
