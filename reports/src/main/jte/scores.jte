@import org.dartconformance.api.Level
@import org.dartconformance.internal.core.model.Feature
@import org.dartconformance.internal.core.results.Restarts
@import org.dartconformance.internal.reports.board.Board
@import org.dartconformance.internal.reports.board.Column
@import org.dartconformance.internal.reports.board.Mark
@import org.dartconformance.internal.reports.board.Scope
@import org.dartconformance.internal.reports.site.Page
@import org.dartconformance.internal.reports.text.Text
@param Board board
@param Scope scope
<section id="${scope.toString()}">
  <h2>${scope.title()}</h2>
  <p class="muted">${scope.meaning()}</p>
  <div class="card scroll">
  <table class="matrix scores">
    <thead>
      <tr>
        <th scope="col">Feature</th>
        @for(Column column : board.columns())
        <th scope="col">
          <b><a href="${Page.IMPLEMENTATION.link("name", column.label())}">${column.label()}</a></b>
          <small>${column.implementation().version()} · level:&nbsp;${column.level()}</small>
          @if(column.implementation().level() != Level.RUN)
          <span class="tag info">${column.implementation().level() == Level.PARSE ? "syntax only" : "errors only"}</span>
          @endif
          @if(column.isReference())
          <span class="tag" title="${Column.WHY_NOT_EVIDENCE}">${Column.NOT_EVIDENCE}</span>
          @endif
          @if(!column.results().restarts().isEmpty())
          <span class="tag warn">⚠ ${Text.count(Restarts.total(column.results().restarts()), "restart")}</span>
          @endif
          @for(Mark mark : column.marks())
          <span class="tag warn" title="${mark.meaning()}">⚠ ${mark.label()}</span>
          @endfor
        </th>
        @endfor
      </tr>
    </thead>
    <tbody>
      <tr class="total">
        <th scope="row">All features</th>
        @for(Column column : board.columns())
        @template.tally(column = column, figures = column.totals(scope), link = Page.CASES.link("scope", scope, "impl", column.label()))
        @endfor
      </tr>
      @for(Feature feature : board.featuresIn(scope))
      <tr>
        <th scope="row"><a href="${Page.FEATURE.link("id", feature.id())}">${feature.title()}</a></th>
        @for(Column column : board.columns())
        @template.tally(column = column, figures = column.figures(feature.id(), scope), link = Page.CASES.link("feature", feature.id(), "scope", scope, "impl", column.label()))
        @endfor
      </tr>
      @endfor
    </tbody>
  </table>
  </div>
</section>
