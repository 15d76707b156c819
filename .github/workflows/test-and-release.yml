name: Test and release

on: [push, pull_request]

permissions:
  contents: read

jobs:
  # Every check, with the web page in Chromium. The image is the system that .ci/run was written on.
  check:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: cargo test --locked

  # This is the rust-version of Cargo.toml.
  oldest-rust:
    runs-on: ubuntu-latest
    container: rust:1.88-bookworm
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - run: cargo build --locked

  # The image is that of `check`, so the page is built as the tested page was.
  release:
    if: github.ref_type == 'tag'
    needs: [check, test, oldest-rust]
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 45
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: .ci/release
      - run: apt-get update && apt-get install -y --no-install-recommends gh
      # A tag that has no release yet gets a draft, which a maintainer then publishes.
      - name: Attach the downloads to the tag's release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --draft --generate-notes
          gh release upload "$GITHUB_REF_NAME" target/dist/* --clobber
