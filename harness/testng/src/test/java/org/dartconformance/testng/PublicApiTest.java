package org.dartconformance.testng;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Subclasses written against release 0.1.0 keep working. PublicApiIT guards the other packages. */
class PublicApiTest {
  private static final Class<?> TYPE = ConformanceTests.class;

  @Test
  void everyReleasedMethodIsThere() {
    assertThat(TYPE.getDeclaredMethods())
        .extracting(method -> method.toGenericString().replace(TYPE.getName() + ".", ""))
        .contains(
            "protected java.lang.String impl()",
            "protected java.lang.String expectations()",
            "protected java.lang.String out()",
            "protected java.util.List<java.nio.file.Path> paths()",
            "protected java.util.List<java.nio.file.Path> extra()",
            "public final java.lang.Object[] cases() throws java.lang.ReflectiveOperationException",
            "public final java.lang.String getTestName()",
            "public final void conforms()",
            "public final void gateWholeRun(org.testng.ITestContext)");
  }

  @Test
  void aSubclassNeedsToDeclareNothing() throws NoSuchMethodException {
    assertThat(TYPE.getConstructor().getExceptionTypes()).isEmpty();
    assertThat(
            Stream.of(TYPE.getMethods(), TYPE.getDeclaredMethods())
                .flatMap(Stream::of)
                .map(Method::getModifiers))
        .noneMatch(Modifier::isAbstract);
  }
}
