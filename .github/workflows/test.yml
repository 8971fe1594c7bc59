# One run of `make test`. ci.yml and weekly.yml say with which versions.
name: Test
on:
  workflow_call:
    inputs:
      python: { type: string, required: true }
      suite: { type: string, required: true } # of Debian, for its Octave; empty for Debian 12's 7.3
jobs:
  test:
    runs-on: ubuntu-latest
    container: python:${{ inputs.python }}-bookworm
    env:
      OCTAVE_SUITE: ${{ inputs.suite }}
    steps:
      - uses: actions/checkout@v7
      - run: bash .ci/run
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: image-diffs-and-article-${{ inputs.python }}-${{ inputs.suite || 'bookworm' }}
          path: results/
