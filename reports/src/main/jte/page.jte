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
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self' file:; img-src 'self' file:; style-src 'self' file: 'unsafe-inline'; base-uri 'none'">
<title>${page.title()} · Dart conformance</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="assets/base.css">
<link rel="stylesheet" href="assets/scores.css">
<link rel="stylesheet" href="assets/code.css">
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
