# Tests the site, then publishes it. In the repository's settings, set Pages → Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian packages all three browsers; Ubuntu's Chromium and Firefox are snaps.
    container:
      image: rust:1.95-bookworm
      options: --shm-size=2g
    env:
      SEQSTEP_CACHE: /var/cache/seqstep
      # Firefox will not run as root in a home that another user owns.
      HOME: /root
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/cache@v5
        with:
          path: /var/cache/seqstep
          key: tools-${{ hashFiles('Cargo.toml', 'scripts/lib/toolchain.sh') }}
      - run: git config --global --add safe.directory "$PWD"
      # This leaves the site that it tested in dist/.
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
