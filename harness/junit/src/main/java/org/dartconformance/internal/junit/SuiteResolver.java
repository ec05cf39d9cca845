package org.dartconformance.internal.junit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.core.framework.Configuration;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.junit.ConformanceSuite;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DirectorySelector;
import org.junit.platform.engine.discovery.FileSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.discovery.EngineDiscoveryRequestResolver;
import org.junit.platform.engine.support.discovery.SelectorResolver;

/** Turns selectors into suites, each cut down to what was selected. */
final class SuiteResolver implements SelectorResolver {
  private static final String CLASS = "class";
  private static final String PATH = "path";

  private final EngineDiscoveryRequest request;
  private final TestDescriptor engine;
  private final Map<UniqueId, SuiteDescriptor> suites = new LinkedHashMap<>();
  private final Set<UniqueId> wanted = new HashSet<>();

  private SuiteResolver(EngineDiscoveryRequest request, TestDescriptor engine) {
    this.request = request;
    this.engine = engine;
  }

  /** Adds what the request selects. The platform turns packages and roots into classes. */
  static void resolve(EngineDiscoveryRequest request, TestDescriptor engine) {
    SuiteResolver resolver = new SuiteResolver(request, engine);
    EngineDiscoveryRequestResolver.builder()
        .addClassContainerSelectorResolver(SuiteResolver::isSuite)
        .addSelectorResolver(resolver)
        .build()
        .resolve(request, engine);
    for (SuiteDescriptor suite : resolver.suites.values()) {
      engine.addChild(suite);
      suite.cases().stream()
          .filter(each -> !resolver.isWanted(each))
          .forEach(TestDescriptor::removeFromHierarchy);
    }
  }

  @Override
  public Resolution resolve(ClassSelector selector, Context context) {
    return isSuite(selector.getJavaClass())
        ? want(ofClass(selector.getJavaClass()))
        : Resolution.unresolved();
  }

  @Override
  public Resolution resolve(DirectorySelector selector, Context context) {
    return want(ofPath(selector.getPath()));
  }

  @Override
  public Resolution resolve(FileSelector selector, Context context) {
    if (!selector.getRawPath().matches("(?is).*\\.ya?ml")) {
      return Resolution.unresolved();
    }
    SuiteDescriptor suite = ofPath(selector.getPath());
    return want(
        selector
            .getPosition()
            .flatMap(position -> caseAt(suite, position.getLine()))
            .orElse(suite));
  }

  private Resolution want(TestDescriptor descriptor) {
    wanted.add(descriptor.getUniqueId());
    return Resolution.match(Match.exact(descriptor));
  }

  private static boolean isSuite(Class<?> type) {
    return type.isAnnotationPresent(ConformanceSuite.class);
  }

  @Override
  public Resolution resolve(UniqueIdSelector selector, Context context) {
    UniqueId id = selector.getUniqueId();
    UniqueId.Segment root = id.getSegments().get(engine.getUniqueId().getSegments().size());
    SuiteDescriptor suite =
        root.getType().equals(PATH)
            ? ofPath(Path.of(root.getValue()))
            : ofClass(
                ReflectionSupport.tryToLoadClass(root.getValue())
                    .toOptional()
                    .filter(SuiteResolver::isSuite)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "there is no @ConformanceSuite class for " + id)));
    Optional<? extends TestDescriptor> found = suite.findByUniqueId(id);
    if (found.isEmpty()) {
      suite.reject("no case is selected: nothing has the id " + id);
      return Resolution.match(Match.partial(suite));
    }
    return want(found.get());
  }

  /** The case that the line lies in: the last one that starts on or above it. */
  private static Optional<TestDescriptor> caseAt(SuiteDescriptor suite, int line) {
    return suite.cases().stream()
        .filter(each -> each.testCase().line() <= line)
        .max(Comparator.comparingInt(each -> each.testCase().line()))
        .map(TestDescriptor.class::cast);
  }

  private SuiteDescriptor ofClass(Class<?> type) {
    ConformanceSuite asked = requireNonNull(type.getAnnotation(ConformanceSuite.class));
    Configuration configuration =
        new Configuration(
            asked.impl(),
            asked.expectations(),
            paths(asked.paths()),
            paths(asked.extra()),
            asked.out(),
            request.getConfigurationParameters()::get);
    return suites.computeIfAbsent(
        engine.getUniqueId().append(CLASS, type.getName()),
        id -> new SuiteDescriptor(id, type.getSimpleName(), ClassSource.from(type), configuration));
  }

  private SuiteDescriptor ofPath(Path given) {
    Path path = given.toAbsolutePath().normalize();
    Configuration configuration =
        new Configuration(
            Adapters.DEFAULT,
            "",
            List.of(path),
            List.of(),
            Configuration.DEFAULT_OUT,
            request.getConfigurationParameters()::get);
    return suites.computeIfAbsent(
        engine.getUniqueId().append(PATH, path.toString()),
        id ->
            new SuiteDescriptor(
                id, TextFile.shown(path), SuiteDescriptor.sourceOf(path, 0), configuration));
  }

  private static List<Path> paths(String[] names) {
    return Stream.of(names).map(Path::of).toList();
  }

  private boolean isWanted(TestDescriptor descriptor) {
    return wanted.contains(descriptor.getUniqueId())
        || descriptor.getParent().filter(this::isWanted).isPresent();
  }
}
