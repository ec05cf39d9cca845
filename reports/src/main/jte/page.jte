@import org.dartconformance.internal.reports.board.Board
@import org.dartconformance.internal.reports.site.Page
@param Page page
@param Board board
@param String stamp
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self' file:; img-src 'self' file:; style-src 'self' file: 'unsafe-inline'; worker-src blob:; base-uri 'none'">
<title>${page.title()} · Dart conformance</title>
<link rel="icon" href="assets/icon.svg">
@for(String style : page.styles())
<link rel="stylesheet" href="${style}">
@endfor
@for(String script : page.scripts())
<script defer src="${script}?v=${stamp}"></script>
@endfor
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="top">
  <a class="brand" href="index.html"><img src="assets/icon.svg" alt="" width="22" height="22">Dart conformance</a>
  <nav aria-label="Pages">
    @for(Page item : Page.values())
    @if(item.inMenu())
    <a href="${item.file()}" aria-current="${item == page ? "page" : null}">${item.title()}</a>
    @endif
    @endfor
  </nav>
  @if(page != Page.CASES)
  <form action="cases.html" role="search">
    <input type="search" name="q" placeholder="Search cases" aria-label="Search cases and rules">
  </form>
  @endif
</header>
<main id="main" tabindex="-1">
  @if(page == Page.INDEX)
  @template.overview(board = board)
  @elseif(page.isLeftOut())
  <h1>Playground</h1>
  <p class="notice" id="not-built">This report was written without the playground. To include it, write the report with
    <code>./conform</code> and without <code>CONFORM_PLAYGROUND=0</code>, or put <code>conform-playground</code> on the class path.</p>
  @else
  <noscript>This page needs JavaScript. The <a href="index.html">overview</a> does not.</noscript>
  @endif
</main>
<footer>
  dart-conformance is independent of the Dart team. Its own cases are model-written.
  @if(board.revision() != null)
  Suite revision <code>${board.revision()}</code>.
  @endif
</footer>
</body>
</html>
