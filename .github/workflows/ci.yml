name: CI

on:
  push: { branches: [main] }
  pull_request:
  workflow_call:

permissions: { contents: read }

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # .ci/run installs Debian's packages as root. The tests of stray processes need an init that reaps them.
    container: { image: "rust:1.95-bookworm", options: --init }
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      # The checkout belongs to the runner's user, and not to the container's.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-node@v6
        with: { node-version: 22, package-manager-cache: false }
      - run: bash .ci/run
