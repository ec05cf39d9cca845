package org.dartconformance.internal.adapters.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.internal.input.Names;

/**
 * A JSON object from a worker. It is read strictly, because a misspelled key that was skipped could
 * turn a failure into a pass. A null counts as an absent key.
 */
final class Message {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private static final int MOST_QUOTED = 200;

  private final JsonNode object;

  private Message(JsonNode object) {
    this.object = object;
  }

  static Message parse(byte[] line) throws Breakdown {
    try {
      JsonNode parsed = JSON.readTree(line);
      if (parsed.isObject()) {
        return new Message(parsed);
      }
    } catch (IOException e) {
      // The line itself, quoted below, says more than the parser's complaint.
    }
    throw Breakdown.because("wrote a line that is not one JSON object in UTF-8: " + quote(line));
  }

  static String quote(byte[] line) {
    return new String(line, 0, Math.min(line.length, MOST_QUOTED), UTF_8).strip()
        + (line.length > MOST_QUOTED ? "..." : "");
  }

  void allowOnly(String... keys) throws Breakdown {
    List<String> known = List.of(keys);
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (!known.contains(field.getKey())) {
        throw invalid(Names.unknown("key", field.getKey(), known));
      }
    }
  }

  boolean has(String key) {
    return object.hasNonNull(key);
  }

  String text(String key) throws Breakdown {
    return value(key, JsonNode::isTextual, "a string").textValue();
  }

  String oneOf(String key, Collection<String> known) throws Breakdown {
    String text = text(key);
    if (!known.contains(text)) {
      throw invalid(Names.unknown(key, text, known));
    }
    return text;
  }

  int number(String key, int least) throws Breakdown {
    return value(
            key, node -> node.isInt() && node.intValue() >= least, "a whole number from " + least)
        .intValue();
  }

  Message object(String key) throws Breakdown {
    return new Message(value(key, JsonNode::isObject, "an object"));
  }

  List<String> texts(String key) throws Breakdown {
    return items(key, JsonNode::isTextual, "strings").map(JsonNode::textValue).toList();
  }

  List<Message> objects(String key) throws Breakdown {
    return items(key, JsonNode::isObject, "objects").map(Message::new).toList();
  }

  private Stream<JsonNode> items(String key, Predicate<JsonNode> fits, String what)
      throws Breakdown {
    return value(
            key, node -> node.isArray() && node.valueStream().allMatch(fits), "an array of " + what)
        .valueStream();
  }

  private JsonNode value(String key, Predicate<JsonNode> fits, String what) throws Breakdown {
    if (!has(key)) {
      throw invalid("'" + key + "' is missing");
    } else if (!fits.test(object.get(key))) {
      throw invalid("'" + key + "' must be " + what);
    }
    return object.get(key);
  }

  Breakdown invalid(String cause) {
    return Breakdown.because(
        "broke the protocol: " + cause + "\nin: " + quote(object.toString().getBytes(UTF_8)));
  }
}
