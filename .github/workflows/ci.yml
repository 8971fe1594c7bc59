name: CI
on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    container: python:3.11-bookworm # Debian 12, for Octave 7.3
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: image-diffs-and-article
          path: results/
