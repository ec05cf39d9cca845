package org.dartconformance.internal.reference.corelib;

import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/**
 * The names that the real platform has and the reference does not. A lookup that fails asks here
 * first, so that a correct program is called unsupported and not wrong.
 *
 * <p>Most classes are declared whole, and a member that cannot run is {@code external} with no
 * native behind it.
 */
public final class Unmodelled {
  private static final Set<String> LIBRARIES =
      words(
          "cli concurrent convert developer ffi html indexed_db io isolate js js_interop "
              + "js_interop_unsafe js_util mirrors nativewrappers svg typed_data web_audio web_gl");

  private static final Map<String, Set<String>> TOP_LEVEL =
      Map.of(
          "dart:core", words("Finalizer ParallelWaitError Uri UriData"),
          "dart:async",
              words(
                  "DeferredLoadException MultiStreamController ParallelWaitError StreamView "
                      + "SynchronousStreamController Zone ZoneBinaryCallback ZoneCallback ZoneDelegate "
                      + "ZoneSpecification ZoneUnaryCallback runZoned runZonedGuarded ControllerCallback "
                      + "ControllerCancelCallback"),
          "dart:collection",
              words(
                  "DoubleLinkedQueue DoubleLinkedQueueEntry HasNextIterator LinkedList "
                      + "LinkedListEntry SplayTreeMap SplayTreeSet"),
          "dart:math", words("MutableRectangle Rectangle"));

  private static final Set<String> MEMBERS =
      words(
          "AsyncError.defaultStackTrace Stream.asBroadcastStream Stream.castFrom "
              + "Stream.eventTransformed Stream.multi Stream.timeout StreamTransformer. "
              + "StreamTransformer.new StreamTransformer.castFrom");

  private Unmodelled() {}

  /** Gives up if the real declaration of that name has the member or constructor. */
  public static void check(String libraryUri, String declaration, String member) {
    String name = declaration + "." + member;
    if (MEMBERS.contains(name)) {
      throw new UnsupportedConstruct(name + " of " + libraryUri);
    }
  }

  /** Gives up if the real library exports the name. */
  public static void checkTopLevel(String libraryUri, String name) {
    if (TOP_LEVEL.getOrDefault(libraryUri, Set.of()).contains(name)) {
      throw new UnsupportedConstruct(name + " of " + libraryUri);
    }
  }

  static void checkLibrary(String uri) {
    if (uri.startsWith("dart:") && LIBRARIES.contains(uri.substring("dart:".length()))) {
      throw new UnsupportedConstruct("the library " + uri);
    }
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
