@import org.dartconformance.internal.core.results.Restarts
@import org.dartconformance.internal.reports.board.Board
@import org.dartconformance.internal.reports.board.Column
@import org.dartconformance.internal.reports.board.Evidence
@import org.dartconformance.internal.reports.board.Mark
@import org.dartconformance.internal.reports.board.Scope
@import org.dartconformance.internal.reports.board.Standing
@import org.dartconformance.internal.reports.formats.Badge
@import org.dartconformance.internal.reports.site.Page
@import org.dartconformance.internal.reports.text.Text
@param Board board
<div class="lead">
  <div>
    <h1>Which Dart follows which rules</h1>
    <p class="muted">Results of ${Text.count(board.rows().size(), "case")} in ${Text.count(board.features().size(), "feature")}.
      See the <a href="cases.html?failing=1">failing cases</a>, or <a href="cases.html?disagree=1">where implementations disagree</a>.</p>
  </div>
  <ul class="legend" aria-label="Legend">
    <li><i class="part pass"></i>pass</li>
    <li><i class="part fail"></i>failing</li>
    <li><i class="part unsupported"></i>unsupported</li>
    <li><i class="part"></i>not run</li>
  </ul>
</div>
<ul class="caveats muted">
  @if(board.columns().stream().anyMatch(Column::isReference))
  <li id="reference-note">${Column.WHY_NOT_EVIDENCE} See the <a href="#evidence-levels">evidence from real Darts</a>.</li>
  @endif
  @if(board.columns().stream().anyMatch(column -> column.sides() != null))
  <li>A tool that runs no program has two scores: it <b>accepts</b> what is valid, and <b>rejects</b> what is not. For a parser, only a syntax error is invalid.</li>
  @endif
</ul>
@for(Scope scope : Scope.values())
@if(!board.featuresIn(scope).isEmpty())
@template.scores(board = board, scope = scope)
@endif
@endfor
<section id="evidence-levels">
  <h2>Evidence</h2>
  <p class="muted">What bears out each case's expectation, computed from these runs.</p>
  <div class="tiles">
    @for(Evidence level : Evidence.values())
    <a class="card tile" href="${Page.CASES.link("evidence", level)}">
      <strong>${Text.number(board.count(level))}</strong>
      <b>${level.title()}</b>
      <span class="muted">${level.meaning()}</span>
    </a>
    @endfor
  </div>
</section>
@if(board.countBugs() + board.countDisputed() > 0)
<section id="upstream">
  <h2>Upstream</h2>
  <div class="tiles">
    <a class="card tile" href="${Page.CASES.link("bugs", 1)}">
      <strong>${Text.number(board.countBugs())}</strong>
      <b>real bugs</b>
      <span class="muted">Public reports whose fault a case would catch.</span>
    </a>
    <a class="card tile" href="${Page.CASES.link("disputed", 1)}">
      <strong>${Text.number(board.countDisputed())}</strong>
      <b>disputed cases</b>
      <span class="muted">Upstream has not settled them. They run, but count in no score.</span>
    </a>
  </div>
</section>
@endif
<section>
  <h2>Runs</h2>
  <p class="muted">Level <b>parse</b> is judged on syntax errors alone, <b>check</b> on all compile-time errors, and <b>run</b> on output too.</p>
  <ul class="card rows runs">
    @for(Column column : board.columns())
    !{long unexpected = Standing.countUnexpected(column.results());}
    <li>
      <b><a href="${Page.IMPLEMENTATION.link("name", column.label())}">${column.label()}</a></b>
      <div>
        <span class="muted">${column.implementation().version()} · ${column.run().startedToTheMinute()} ·</span>
        @if(unexpected > 0)
        <b class="bad">✗ ${unexpected} unexpected</b>
        @else
        nothing unexpected
        @endif
        @if(!column.results().restarts().isEmpty())
        <p><a class="tag warn" href="${Page.IMPLEMENTATION.link("name", column.label())}#restarts">⚠ ${Text.count(Restarts.total(column.results().restarts()), "restart")}</a> Its process ended or was ended during the run.</p>
        @endif
        @for(Mark mark : column.marks())
        <p><span class="tag warn">⚠ ${mark.label()}</span> ${mark.meaning()}</p>
        @endfor
      </div>
      <a href="${Badge.fileName(column)}"><img src="${Badge.fileName(column)}" alt="Badge of ${column.label()}" height="20"></a>
    </li>
    @endfor
  </ul>
</section>
