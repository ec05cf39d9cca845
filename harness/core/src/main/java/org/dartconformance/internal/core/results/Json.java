package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.input.Surrogates;
import org.jspecify.annotations.Nullable;

/** The JSON conventions of every file that the harness writes. */
public final class Json {
  /** Enums are in kebab case; nulls, empty lists and {@code false} are left out of records. */
  public static final ObjectMapper MAPPER = create();

  private Json() {}

  private static ObjectMapper create() {
    JsonMapper.Builder builder =
        JsonMapper.builder(
                JsonFactory.builder().addDecorator((factory, json) -> new WellFormed(json)).build())
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .defaultPropertyInclusion(include(JsonInclude.Include.NON_NULL))
            .withConfigOverride(
                boolean.class,
                o -> o.setIncludeAsProperty(include(JsonInclude.Include.NON_DEFAULT)))
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    for (Class<?> collection : List.of(List.class, Map.class)) {
      builder.withConfigOverride(
          collection,
          o ->
              o.setIncludeAsProperty(include(JsonInclude.Include.NON_EMPTY))
                  .setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL)));
    }
    return builder.build();
  }

  /** Jackson would write a lone surrogate as an escape, which {@code jq} and others refuse. */
  private static final class WellFormed extends JsonGeneratorDelegate {
    WellFormed(JsonGenerator json) {
      super(json, false);
    }

    @Override
    public void writeString(@Nullable String text) throws IOException {
      super.writeString(text == null ? null : Surrogates.replaceLone(text));
    }

    @Override
    public void writeFieldName(String name) throws IOException {
      super.writeFieldName(Surrogates.replaceLone(name));
    }
  }

  private static JsonInclude.Value include(JsonInclude.Include values) {
    return JsonInclude.Value.construct(values, JsonInclude.Include.ALWAYS);
  }
}
