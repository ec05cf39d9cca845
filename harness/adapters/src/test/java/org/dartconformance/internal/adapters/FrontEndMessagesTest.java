package org.dartconformance.internal.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontEndMessagesTest {
  private static final KindMapping MAPPING = KindMapping.frontEnd();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          syntax | Expected an identifier, but got '.'.
          no-this | Expected identifier, but got 'this'.
          type-arguments | Expected 1 type arguments.
          undefined-name | Method not found: 'f'.
          undefined-member | Method not found: 'C.f'.
          reserved-member | This extension member conflicts with Object member 'toString'.
          name-clash | Can't declare a member that conflicts with an inherited one.
          constant-evaluation | The key '1' conflicts with another existing key in the map.
          ambiguous-name | Can't use 'x' because it is declared more than once.
          syntax | Classes can't be declared inside other classes.
          invalid-type | A generic function type can't be used as a type argument.
          syntax | The built-in identifier 'get' can't be used as a type.
          invalid-variance | Can't use implicitly 'out' variable 'T' in an 'in' position.
          """)
  void tellsSimilarMessagesApart(String kind, String message) {
    assertThat(MAPPING.kindOf(message)).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          undefined-member | The getter 'x' isn't defined for the class 'C'.
          undefined-member | The getter 'x' isn't defined for the type 'C'.
          undefined-member | No type was provided to find the dot shorthand 'x'.
          type-arguments | A dot shorthand constructor invocation can't have type arguments.
          syntax | This requires the 'dot-shorthands' language feature to be enabled.
          syntax | A extension declaration must have a body, even if it is empty.
          not-assignable | A primary constructor parameter can't be assigned to in an initializer.
          invalid-constructor | Classes with primary constructors can't have non-redirecting generative constructors.
          invalid-constructor | A primary constructor body requires a primary constructor declaration.
          invalid-constructor | Only one primary constructor body declaration is allowed.
          syntax | 'const' can only be used together with a primary constructor declaration.
          syntax | The 'covariant' modifier can only be used on non-final declaring parameters.
          syntax | Constructors declared with the 'new' keyword can't have qualified names.
          syntax | A private named parameter must have a corresponding public name.
          name-clash | The corresponding public name 'x' is already the name of another parameter.
          cyclic-declaration | An extension type can't depend on itself through its representation type.
          name-clash | The extension type 'E' can't inherit the member 'm' from more than one extension type.
          """)
  void knowsTheWordingOfEachVersion(String kind, String message) {
    assertThat(MAPPING.kindOf(message)).isEqualTo(kind);
  }

  @Test
  void leavesAForeignMessageUnmapped() {
    assertThat(MAPPING.kindOf("Array dimensions must be positive numbers.")).isNull();
  }

  @Test
  void usesOnlyTheSuitesKinds() throws IOException {
    List<String> declared =
        Files.readAllLines(Path.of("../../cases/diagnostics.yaml")).stream()
            .map(String::strip)
            .filter(line -> line.startsWith("- id: "))
            .map(line -> line.substring("- id: ".length()))
            .toList();

    assertThat(MAPPING.kinds()).isNotEmpty().isSubsetOf(declared);
  }
}
