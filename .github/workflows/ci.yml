name: CI
on:
  push:
  pull_request:
jobs:
  test:
    name: Python ${{ matrix.python }}, Octave ${{ matrix.octave }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { python: "3.11", octave: "7.3", suite: "" }
          - { python: "3.11", octave: "9.4", suite: trixie }
          - { python: "3.14", octave: "7.3", suite: "" } # the newest that constraints.txt pins
    uses: ./.github/workflows/test.yml
    with:
      python: ${{ matrix.python }}
      suite: ${{ matrix.suite }}
