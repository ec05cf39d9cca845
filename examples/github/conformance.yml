# For an implementer's repository that holds conform.jar, my-dart.yaml and expectations/my-dart.yaml.
name: Conformance
on: [push, pull_request]
permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: '17'}
      # Build your implementation here.
      - run: java -jar conform.jar run --impl my-dart.yaml --shard ${{ matrix.shard }}/4 --no-reports
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: conform-out/results.json

  gate:
    needs: shard
    # A shard that left no results makes `merge` fail, so this job alone can be the required check.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: '17'}
      - uses: actions/download-artifact@v8
        with: {pattern: shard-*, path: shards}
      - run: java -jar conform.jar merge shards/* --out conform-out
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: {name: dashboard, path: conform-out}
