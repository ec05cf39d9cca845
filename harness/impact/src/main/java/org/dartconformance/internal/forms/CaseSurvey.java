package org.dartconformance.internal.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Analysis;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramSources;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Meaning;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.table.Use;
import org.jspecify.annotations.Nullable;

/** Analyses a program, and finds the forms in which it exercises a subject. */
final class CaseSurvey {
  private final Subject subject;
  private final List<Diagnostic> errors;
  private final ResolutionTable table = ResolutionTable.ofUses(file -> !file.isPlatform());
  private final ProgramMembers members;
  private final SiteForms forms;

  private CaseSurvey(Platform platform, Program program, Subject subject) {
    this.subject = subject;
    Analysis analysis =
        new Analysis(
            platform, new ProgramSources(program), Designs.features(program.flags()), table);
    analysis.load(Program.MAIN);
    analysis.check(analysis.libraries());
    errors = analysis.problems().diagnostics().stream().filter(Diagnostic::isError).toList();
    members = new ProgramMembers(analysis.libraries());
    forms = new SiteForms(analysis.libraries());
  }

  /**
   * A program with errors never runs, so only its errors count, each for the nearest use or
   * declaration of the subject on its line. Syntax errors are about no member, and count for
   * nothing.
   */
  static List<Sighting> of(Platform platform, Program program, Subject subject) {
    return new CaseSurvey(platform, program, subject).sightings();
  }

  private List<Sighting> sightings() {
    List<Site> uses = uses().filter(this::isSubject).toList();
    if (errors.isEmpty()) {
      return uses.stream().map(site -> sighting(site, false)).toList();
    }
    return errors.stream()
        .filter(error -> !Kind.SYNTAX.id().equals(error.kind()))
        .flatMap(error -> blamedFor(error, uses).stream().flatMap(site -> parties(error, site)))
        .map(site -> sighting(site, true))
        .toList();
  }

  private Stream<Site> uses() {
    return table.files().stream()
        .flatMap(file -> table.usesIn(file).stream())
        .map(use -> new Site(use.file(), use.offset(), memberOf(use), use));
  }

  private @Nullable ExecutableElement memberOf(Use use) {
    return use.meaning() instanceof Meaning.Rejected
        ? members.meantBy(use).orElse(null)
        : use.target();
  }

  private Optional<Site> blamedFor(Diagnostic error, List<Site> uses) {
    Stream<Site> declarations =
        members.all().stream()
            .map(Site::declaring)
            // Any other error on the member's line is about its code, and not about the member.
            .filter(site -> isClash(error) || site.file().column(site.offset()) == error.column())
            .filter(this::isSubject);
    return Stream.concat(declarations, uses.stream())
        .filter(site -> site.file().path().equals(error.file()) && site.line() == error.line())
        .min(
            Comparator.comparing(
                site -> Math.abs(site.file().column(site.offset()) - error.column())));
  }

  /** A clash is reported at one of its declarations, and rejects them all. */
  private Stream<Site> parties(Diagnostic error, Site site) {
    ExecutableElement blamed = site.member();
    if (blamed == null || site.use() != null || !isClash(error)) {
      return Stream.of(site);
    }
    return members
        .withBaseName(blamed.memberName().toString())
        .filter(member -> member.container() == blamed.container())
        .map(Site::declaring)
        .filter(this::isSubject);
  }

  private static boolean isClash(Diagnostic error) {
    return Kind.NAME_CLASH.id().equals(error.kind());
  }

  private boolean isSubject(Site site) {
    return subject.includes(site, members);
  }

  private Sighting sighting(Site site, boolean rejected) {
    return new Sighting(site.file().path(), site.line(), rejected, forms.of(site));
  }
}
