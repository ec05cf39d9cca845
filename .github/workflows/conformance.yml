# Runs every implementation, and on main publishes the dashboard to GitHub Pages.
name: Conformance

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  run:
    name: ${{ matrix.impl }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        impl: [reference, dart-3.7, dart-3.3, dart-3.0, dart-fmt, tree-sitter]
    env:
      IMPL: ${{ matrix.impl }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: '17', cache: maven}
      - name: Install the 32-bit C library that the pinned VMs need
        if: startsWith(matrix.impl, 'dart-3.')
        run: sudo apt-get update && sudo apt-get install -y libc6-i386
      - name: Install the implementation
        if: matrix.impl != 'reference'
        run: ./conform install "$IMPL"
      - name: Run the suite
        run: ./conform run --impl "$IMPL"
      - name: Annotate the failing cases
        if: ${{ !cancelled() && hashFiles('conform-out/summary.md') != '' }}
        run: |
          cat conform-out/annotations.txt
          cat conform-out/summary.md >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: ${{ matrix.impl }}
          path: conform-out/results.json

  sdk:
    name: ${{ matrix.impl }}-${{ matrix.sdk }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # These SDKs change without a commit here, so they are reported and gate nothing.
    continue-on-error: true
    strategy:
      fail-fast: false
      matrix:
        sdk: [stable, dev]
        impl: [dart, dart-analyzer]
    env:
      IMPL: ${{ matrix.impl }}
      COLUMN: ${{ matrix.impl }}-${{ matrix.sdk }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: '17', cache: maven}
      - uses: dart-lang/setup-dart@v1
        with:
          sdk: ${{ matrix.sdk }}
      - name: Run the suite
        # Exit code 1 only says that some cases did not pass.
        run: ./conform run --impl "$IMPL" || [ $? = 1 ]
      - name: Name the results after the channel, for a column and a trend of their own
        run: |
          cat conform-out/summary.md >>"$GITHUB_STEP_SUMMARY"
          jq --arg name "$COLUMN" '.implementation.name = $name | del(.gate)' conform-out/results.json >results.json
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ env.COLUMN }}
          path: results.json

  publish:
    needs: [run, sdk]
    # A failed gate is published too: the dashboard is where people look into it.
    if: ${{ !cancelled() && github.ref == 'refs/heads/main' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    concurrency: pages
    permissions:
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: '17', cache: maven}
      - uses: actions/download-artifact@v8
        with: {path: runs}
      - name: Check out the history, or start it
        run: |
          if git fetch origin conformance-history; then
            git worktree add -B conformance-history history FETCH_HEAD
          else
            git worktree add --detach history
            git -C history switch --orphan conformance-history
          fi
      - name: Try each design on the shipped cases
        run: |
          { ./conform list --json --scope proposed; ./conform list --json --scope shipped; } |
            jq -rs 'map([.[].needs[]]) | .[0] - .[1] | unique | .[]' |
            xargs -n 1 ./conform whatif --out whatif
      - name: Build the site
        run: ./conform report runs/*/results.json --whatif whatif --history history --out site
      - name: Keep the history
        working-directory: history
        # Never forced, so a failed fetch above cannot cost the branch an entry.
        run: |
          git add .
          git diff --cached --quiet ||
            git -c user.name='github-actions[bot]' \
              -c user.email='github-actions[bot]@users.noreply.github.com' \
              commit -m "Add the runs of $GITHUB_SHA"
          git push origin conformance-history
      - uses: actions/upload-pages-artifact@v5
        with: {path: site}
      - id: deploy
        uses: actions/deploy-pages@v5
