# Debian's unstable Octave changes without a commit of ours, so it must not fail anyone's push. This
# is a file of its own because GitHub switches off a scheduled workflow after 60 idle days.
name: Weekly
on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:
jobs:
  test:
    uses: ./.github/workflows/test.yml
    with:
      python: "3.11"
      suite: sid
