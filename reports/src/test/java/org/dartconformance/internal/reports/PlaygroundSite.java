package org.dartconformance.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.ServiceLoader;
import java.util.Set;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.reports.site.Page;
import org.junit.jupiter.api.Assumptions;

/** What the playground's tests and benchmark share. */
final class PlaygroundSite {
  private PlaygroundSite() {}

  /** The address of a new report's folder. A build without the playground skips, unless strict. */
  static String write(Path out, CaseResult... results) {
    if (Page.PLAYGROUND.isLeftOut()) {
      String why = "the playground was left out of this build";
      assertThat(Boolean.getBoolean("conform.strict")).withFailMessage(why).isFalse();
      Assumptions.abort(why);
    }
    Fixtures.report(out, Fixtures.run("reference", results).build());
    return out.toUri().toString();
  }

  static String base64Url(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
  }

  static Implementation referenceOnTheJvm() throws StartException, InterruptedException {
    for (Adapter adapter : ServiceLoader.load(Adapter.class)) {
      if (adapter.name().equals("reference")) {
        return adapter.start(new Settings(Duration.ofMinutes(2), 1, Isolation.BATCH, Set.of()));
      }
    }
    throw new IllegalStateException("the reference is not on the class path");
  }
}
