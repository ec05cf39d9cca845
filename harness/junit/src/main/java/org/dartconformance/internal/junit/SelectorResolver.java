package org.dartconformance.internal.junit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.internal.core.framework.Configuration;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.junit.ConformanceSuite;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.DirectorySelector;
import org.junit.platform.engine.discovery.FileSelector;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** Turns selectors into suites, each cut down to what was selected. */
final class SelectorResolver {
  private static final String CLASS = "class";
  private static final String PATH = "path";

  private final EngineDiscoveryRequest request;
  private final UniqueId engine;
  private final Map<UniqueId, SuiteDescriptor> suites = new LinkedHashMap<>();
  private final Set<UniqueId> wanted = new HashSet<>();

  SelectorResolver(EngineDiscoveryRequest request, UniqueId engine) {
    this.request = request;
    this.engine = engine;
  }

  Collection<SuiteDescriptor> resolve() {
    request.getSelectorsByType(DiscoverySelector.class).forEach(this::resolve);
    for (SuiteDescriptor suite : suites.values()) {
      suite.cases().stream()
          .filter(each -> !isWanted(each))
          .forEach(TestDescriptor::removeFromHierarchy);
    }
    return suites.values();
  }

  private void resolve(DiscoverySelector selector) {
    Predicate<String> names =
        Filter.composeFilters(request.getFiltersByType(ClassNameFilter.class)).toPredicate();
    if (selector instanceof ClassSelector type && isSuite(type.getJavaClass())) {
      wantClass(type.getJavaClass());
    } else if (selector instanceof PackageSelector inPackage) {
      ReflectionSupport.findAllClassesInPackage(
              inPackage.getPackageName(), SelectorResolver::isSuite, names)
          .forEach(this::wantClass);
    } else if (selector instanceof ClasspathRootSelector root) {
      ReflectionSupport.findAllClassesInClasspathRoot(
              root.getClasspathRoot(), SelectorResolver::isSuite, names)
          .forEach(this::wantClass);
    } else if (selector instanceof DirectorySelector folder) {
      wanted.add(ofPath(folder.getPath()).getUniqueId());
    } else if (selector instanceof FileSelector file
        && file.getRawPath().matches("(?is).*\\.ya?ml")) {
      SuiteDescriptor suite = ofPath(file.getPath());
      wanted.add(
          file.getPosition()
              .flatMap(position -> caseAt(suite, position.getLine()))
              .orElse(suite.getUniqueId()));
    } else if (selector instanceof UniqueIdSelector id
        && id.getUniqueId().hasPrefix(engine)
        && !id.getUniqueId().equals(engine)) {
      wantId(id.getUniqueId());
    }
  }

  private static boolean isSuite(Class<?> type) {
    return type.isAnnotationPresent(ConformanceSuite.class);
  }

  private void wantClass(Class<?> type) {
    wanted.add(ofClass(type).getUniqueId());
  }

  private void wantId(UniqueId id) {
    UniqueId.Segment root = id.getSegments().get(engine.getSegments().size());
    SuiteDescriptor suite =
        root.getType().equals(PATH)
            ? ofPath(Path.of(root.getValue()))
            : ofClass(
                ReflectionSupport.tryToLoadClass(root.getValue())
                    .toOptional()
                    .filter(SelectorResolver::isSuite)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "there is no @ConformanceSuite class for " + id)));
    if (suite.findByUniqueId(id).isEmpty()) {
      suite.reject("no case is selected: nothing has the id " + id);
    }
    wanted.add(id);
  }

  /** The case that the line lies in: the last one that starts on or above it. */
  private static Optional<UniqueId> caseAt(SuiteDescriptor suite, int line) {
    return suite.cases().stream()
        .filter(each -> each.testCase().line() <= line)
        .max(Comparator.comparingInt(each -> each.testCase().line()))
        .map(TestDescriptor::getUniqueId);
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
        engine.append(CLASS, type.getName()),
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
        engine.append(PATH, path.toString()),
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
