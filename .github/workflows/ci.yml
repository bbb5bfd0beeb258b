name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check:
    name: Lint, test and install
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: bash .ci/run

  build:
    name: Build and test ${{ matrix.target }}
    runs-on: ${{ matrix.host }}
    strategy:
      fail-fast: false
      matrix:
        include:
          # napi-rs's own toolchain links against glibc 2.17, which old clusters have.
          - { target: x86_64-unknown-linux-gnu, host: ubuntu-24.04, flags: --use-napi-cross }
          - { target: aarch64-unknown-linux-gnu, host: ubuntu-24.04-arm, flags: --use-napi-cross }
          - { target: x86_64-unknown-linux-musl, host: ubuntu-24.04, flags: --cross-compile }
          - { target: aarch64-unknown-linux-musl, host: ubuntu-24.04-arm, flags: --cross-compile }
          - { target: x86_64-apple-darwin, host: macos-15-intel }
          - { target: aarch64-apple-darwin, host: macos-15 }
          - { target: x86_64-pc-windows-msvc, host: windows-2022 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: rustup target add ${{ matrix.target }}
      - if: endsWith(matrix.target, 'musl')
        run: pipx install --include-deps cargo-zigbuild && pip install --break-system-packages ziglang
      - run: npm ci --ignore-scripts
      - run: npm run build:addon -- --target ${{ matrix.target }} ${{ matrix.flags }}
      - run: npm run build:js
      - if: ${{ !endsWith(matrix.target, 'musl') }}
        run: cargo test -p graphite-core && npx ava
      - if: endsWith(matrix.target, 'musl')
        run: docker run --rm -v "$PWD:/graphite" -w /graphite node:20-alpine sh -c 'apk add bash && npx ava'
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.target }}
          path: dist/*.node
          if-no-files-found: error

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [check, build]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - name: The tag names the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm ci
      - uses: actions/download-artifact@v4
        with: { path: artifacts, merge-multiple: true }
      - name: Move each addon into its platform's package
        run: |
          rm dist/*.node
          for package in npm/*/; do
            cp "artifacts/graphite.$(basename "$package").node" dist/NOTICES.txt LICENSE "$package"
            npm pkg set 'files[]=NOTICES.txt' --prefix "$package"
          done
      - name: Publish the platforms' packages, then the one that depends on them
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          npx napi pre-publish --tag-style npm --no-gh-release
          npm pkg delete scripts.prepare
          npm publish --access public
