@import java.util.List
@import org.dartconformance.internal.reports.board.Column
@import org.dartconformance.internal.reports.board.Figure
@import org.dartconformance.internal.reports.board.Tally
@param Column column
@param List<Figure> figures
@param String link
!{boolean proves = !column.isReference() && figures.stream().allMatch(each -> each.tally().total() > 0);}
<td data-label="${column.label()} · ${column.isReference() ? Column.NOT_EVIDENCE : column.level()}" class="${proves ? null : "faint"}">
@if(figures.stream().allMatch(each -> each.tally().total() == 0))
<span class="muted">no cases</span>
@else
@for(Figure figure : figures)
!{Tally tally = figure.tally();}
@if(tally.total() == 0)
<small class="muted">${figure.side()}: no cases</small>
@else
<a class="tally${figure.side().isEmpty() ? "" : " side"}" href="${link}${tally.fail() > 0 ? "&failing=1" : ""}">
<strong>${tally.percent()}%</strong>
<span class="fraction">${figure.text()}</span>
<small class="muted">@if(tally.fail() > 0)<b class="bad">${tally.fail()} failing</b> @endif<span>${tally.untried()}</span></small>
<span class="bar" aria-hidden="true">
@if(tally.pass() > 0)<i class="part pass" style="flex:${tally.pass()}"></i>@endif
@if(tally.fail() > 0)<i class="part fail" style="flex:${tally.fail()}"></i>@endif
@if(tally.unsupported() > 0)<i class="part unsupported" style="flex:${tally.unsupported()}"></i>@endif
@if(tally.notRun() > 0)<i class="part" style="flex:${tally.notRun()}"></i>@endif
</span>
</a>
@endif
@endfor
@endif
</td>
