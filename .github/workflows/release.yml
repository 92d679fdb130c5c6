name: Release

on:
  push: { tags: ["v*"] }

permissions: { contents: read }

jobs:
  archive:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # The image fixes the compiler, and the C library that is linked in.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      # The checkout belongs to the runner's user, and not to the container's.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Check that the tag is the version
        run: |
          version=$(tools/release/version)
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, and Cargo.toml has the version $version."
            exit 1
          fi
      - run: apt-get update && apt-get install -y --no-install-recommends jq
      - run: tools/release/archive
      - run: tools/release/test-action target/archive/*.tar.gz
      - uses: actions/upload-artifact@v7
        with: { name: release, path: target/archive, if-no-files-found: error }

  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: [archive, check]
    runs-on: ubuntu-latest
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v7
        with: { name: release }
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes ./*.tar.gz SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
