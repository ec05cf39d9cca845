package org.dartconformance.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dartconformance.internal.input.YamlNode.Entry;
import org.dartconformance.internal.input.YamlNode.Mapping;
import org.dartconformance.internal.input.YamlNode.Scalar;
import org.dartconformance.internal.input.YamlNode.Sequence;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds {@link YamlNode}s from SnakeYAML's events. SnakeYAML's own nodes keep the text around each
 * mark alive, which a file of many thousand cases cannot afford.
 */
final class YamlParser {
  static final int MAX_DEPTH = 20;
  static final int MAX_ALIASES = 1000;
  static final int MAX_NODES = 1_000_000;
  static final int MAX_LINE_LENGTH = 1_000_000;

  private static final long MAX_EXPANDED_SIZE = 2L * (TextFile.MAX_MEBIBYTES << 20);
  private static final int NODE_SIZE = 8;

  private record Anchored(YamlNode node, long size, int nodes) {}

  private final String file;
  private final Faults faults;
  private final Parser events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Set<String> aliased = new HashSet<>();
  private final ScalarPitfalls pitfalls;
  private int aliases;
  private int nodes;
  private long expandedSize;
  private int line = 1;

  private YamlParser(String file, String text, Faults faults) {
    this.file = file;
    this.faults = faults;
    this.pitfalls = new ScalarPitfalls(text);
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.events = new ParserImpl(new StreamReader(text), options);
  }

  /** Throws if the text is no single YAML document; lesser faults go to {@code faults}. */
  static YamlNode parse(String file, String text, Faults faults) {
    checkCharacters(file, text);
    YamlParser parser = new YamlParser(file, text, faults);
    try {
      return parser.onlyDocument();
    } catch (MarkedYAMLException e) {
      int line = lineOf(e.getProblemMark());
      throw new BadInputException(file, line, "invalid YAML: " + explain(e) + hint(text, line, e));
    } catch (YAMLException | IllegalArgumentException e) {
      throw parser.fatal("invalid YAML: " + e.getMessage());
    }
  }

  private static String explain(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem()).replace('\n', ' ');
    return e.getContext() == null || e.getContextMark() == null
        ? problem
        : problem
            + " ("
            + e.getContext()
            + " that starts on line "
            + lineOf(e.getContextMark())
            + ")";
  }

  /** The two usual causes that YAML's own words do not reveal. It may notice one a line late. */
  private static String hint(String text, int line, MarkedYAMLException e) {
    if (text.lines()
        .limit(line)
        .skip(Math.max(0, line - 2))
        .anyMatch(near -> near.contains(":\u00A0"))) {
      return "; a no-break space follows a colon here or on the line above";
    }
    return String.valueOf(e.getProblem()).startsWith("mapping values are not allowed")
        ? "; check the indentation, and put text that holds ': ' in quotes or in a | block"
        : "";
  }

  private static void checkCharacters(String file, String text) {
    int lineStart = 0;
    char[] units = text.toCharArray();
    for (int i = 0; i < units.length; ) {
      if (units[i] >= ' ' && units[i] <= '~' && i - lineStart <= MAX_LINE_LENGTH) {
        i++;
        continue;
      }
      int c = text.codePointAt(i);
      // YAML 1.1 takes these three for line ends, which would silently change a program.
      if (!StreamReader.isPrintable(c) || c == 0x85 || c == 0x2028 || c == 0x2029) {
        throw new BadInputException(
            file,
            TextFile.lineAt(text, i),
            String.format("character U+%04X cannot stand in YAML; write it as an escape", c));
      } else if (c == '\n') {
        lineStart = i;
      } else if (i - lineStart > MAX_LINE_LENGTH) {
        throw new BadInputException(
            file,
            TextFile.lineAt(text, i),
            "the line is over the size limit of " + MAX_LINE_LENGTH + " characters");
      }
      i += Character.charCount(c);
    }
  }

  private YamlNode onlyDocument() {
    YamlNode root = null;
    events.getEvent();
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      events.getEvent();
      YamlNode document = node(0);
      events.getEvent();
      if (document instanceof Scalar scalar && scalar.blank()) {
        continue;
      }
      if (root != null) {
        throw new BadInputException(
            file, document.line(), "a second YAML document starts here; a file holds one");
      }
      root = document;
    }
    if (root == null) {
      throw new BadInputException(file, 1, "the file is empty");
    }
    return root;
  }

  private YamlNode node(int depth) {
    NodeEvent event = (NodeEvent) events.getEvent();
    line = lineOf(event.getStartMark());
    if (depth > MAX_DEPTH) {
      throw fatal("nesting is deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor());
    }
    long sizeBefore = expandedSize;
    int nodesBefore = nodes;
    countNodes(1, "the file has more keys and values than");
    expandedSize += NODE_SIZE;
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag());
      expandedSize += scalar.getValue().length();
      node =
          new Scalar(
              line,
              scalar.getValue(),
              scalar.isPlain() && scalar.getValue().isEmpty(),
              pitfallOf(scalar));
    } else {
      checkTag(((CollectionStartEvent) event).getTag());
      node = event.is(Event.ID.SequenceStart) ? sequence(depth) : mapping(depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(
          event.getAnchor(), new Anchored(node, expandedSize - sizeBefore, nodes - nodesBefore));
    }
    return node;
  }

  private void countNodes(int more, String excess) {
    nodes += more;
    if (nodes > MAX_NODES) {
      throw fatal(excess + " the limit of " + MAX_NODES + " YAML nodes; split it");
    }
  }

  /** A leading word such as {@code &x} is an anchor, and meant as one only if an alias follows. */
  private Supplier<Optional<String>> pitfallOf(ScalarEvent scalar) {
    String pitfall = pitfalls.of(scalar);
    String anchor = scalar.getAnchor();
    if (pitfall != null) {
      return () -> Optional.of(pitfall);
    } else if (anchor == null || !scalar.isPlain()) {
      return Optional::empty;
    }
    return () ->
        aliased.contains(anchor)
            ? Optional.empty()
            : Optional.of(
                "loses its '&"
                    + anchor
                    + "', which YAML takes for an anchor; put the text in quotes");
  }

  private void checkTag(@Nullable String tag) {
    if (tag != null && !tag.equals("tag:yaml.org,2002:str")) {
      faults.add(
          file,
          line,
          "YAML tags such as '" + tag + "' are not read; put text that starts with ! in quotes");
    }
  }

  private YamlNode alias(String name) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw fatal("the alias *" + name + " names no finished anchor above it");
    }
    expandedSize += anchored.size();
    if (++aliases > MAX_ALIASES) {
      throw fatal("there are more aliases than the limit of " + MAX_ALIASES);
    } else if (expandedSize > MAX_EXPANDED_SIZE) {
      throw fatal(
          "aliases expand the file past the limit of " + (MAX_EXPANDED_SIZE >> 20) + " MiB");
    }
    countNodes(anchored.nodes(), "aliases expand the file past");
    aliased.add(name);
    return anchored.node();
  }

  private YamlNode sequence(int depth) {
    int start = line;
    List<YamlNode> items = new ArrayList<>();
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    events.getEvent();
    return new Sequence(start, List.copyOf(items));
  }

  private YamlNode mapping(int depth) {
    int start = line;
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<Entry> merged = new ArrayList<>();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      if (!(node(depth + 1) instanceof Scalar key)) {
        throw fatal("a key must be plain text");
      }
      Entry entry = new Entry(key.line(), key.text(), node(depth + 1));
      if (key.text().equals("<<") && entry.value() instanceof Mapping other) {
        merged.addAll(other.entries());
        continue;
      }
      Entry first = entries.putIfAbsent(key.text(), entry);
      if (first != null) {
        faults.add(
            file,
            key.line(),
            "duplicate key '" + key.text() + "'; it is first on line " + first.line());
      }
    }
    events.getEvent();
    merged.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
    return new Mapping(start, List.copyOf(entries.values()));
  }

  private BadInputException fatal(String cause) {
    return new BadInputException(file, line, cause);
  }

  private static int lineOf(@Nullable Mark mark) {
    return mark == null ? 1 : mark.getLine() + 1;
  }
}
