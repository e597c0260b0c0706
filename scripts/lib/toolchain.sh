# Finds or installs the tools that the scripts need. Sourced from the project's root.
# Tools live in a per-user cache, so a fresh clone reuses them.

TRUNK_VERSION=0.21.14
# The command must match the crate exactly, so there is one place to change both.
BINDGEN_VERSION=$(sed -n 's/^wasm-bindgen = .*"=\([0-9.]*\)".*/\1/p' Cargo.toml)
WASM=wasm32-unknown-unknown
CACHE=${SEQSTEP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/seqstep}
CALLERS_PATH=$PATH
CALLERS_CHROMIUM=${CHROMIUM:-}
export PATH="$PWD/node_modules/.bin:$CACHE/bin:$PATH:$HOME/.cargo/bin"
# Settings for commands that compile to wasm; see `for_wasm`.
WASM_ENV=("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER=wasm-bindgen-test-runner")

say() { printf 'seqstep: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
for_wasm() { env "${WASM_ENV[@]}" "$@"; }

apt_install() {
  has apt-get || return 1
  local missing=() package sudo=
  for package in "$@"; do
    dpkg -s "$package" 2>/dev/null | grep -q '^Status: install ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=sudo
  say "installing with apt: ${missing[*]}"
  $sudo apt-get update -qq >&2 &&
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# macOS has no `timeout`, but it has perl.
within() { perl -e 'alarm shift; exec @ARGV' "$@"; }

need_node_packages() {
  has npm || apt_install nodejs npm || { has brew && brew install node; } ||
    fail "Node.js 20 or later is needed. Install it and run this again."
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing the npm packages"
  npm ci --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed-lock
}

LAUNCHER_MARK="# Written by seqstep's scripts/setup."
is_launcher() { grep -qsF "$LAUNCHER_MARK" "$1"; } # file

# Unoptimised, a tool compiles in a third of the time, and it still does its work here in about a second.
need_cargo_tool() { # command, crate, version, options for cargo install
  # A launcher may start the tool of another cache, so it is no sign that this one has it.
  ! is_launcher "$(command -v "$1")" && "$1" --version 2>/dev/null | grep -qF " $3" && return
  say "compiling $1 $3 into $CACHE (once; it takes a minute or two)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=64 \
    cargo install --quiet --locked --force --root "$CACHE" --bin "$1" "${@:4}" "$2@$3" >&2
}

need_bindgen() { need_cargo_tool "${1:-wasm-bindgen}" wasm-bindgen-cli "$BINDGEN_VERSION"; }

need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target $WASM)" ] && return
  # A sysroot in the cache means that rustup has failed here before.
  if ! ls "$CACHE"/sysroot-*/ready >/dev/null 2>&1 && has rustup; then
    say "adding the $WASM target with rustup"
    within 120 rustup target add $WASM >&2 && return
  fi
  . scripts/lib/debian-wasm.sh
  use_debian_wasm
}

need_compilers() {
  has cargo || fail "Rust is needed. Install it with rustup and run this again."
  need_node_packages
  need_wasm_target
}

need_build_tools() {
  need_compilers
  need_bindgen
  # The libdeflate that Trunk locks names a target that GCC 16 no longer knows, unless this is defined.
  CFLAGS="${CFLAGS:-} -D__EVEX512__" need_cargo_tool trunk trunk "$TRUNK_VERSION" --no-default-features
}

need_linters() {
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || rustup component add rustfmt clippy
}

need_python_linters() {
  local tools=$CACHE/python-tools
  cmp -s scripts/lib/python-tools.txt "$tools/installed" && "$tools/bin/mypy" --version >/dev/null 2>&1 && return
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv ||
    fail "Python 3.10 or later is needed, for Ruff and mypy. Install it and run this again."
  say "installing Ruff and mypy into $tools"
  python3 -m venv --clear "$tools"
  "$tools/bin/pip" install --quiet --requirement scripts/lib/python-tools.txt >&2
  cp scripts/lib/python-tools.txt "$tools/installed"
}

# Sets CHROMIUM and CHROMEDRIVER, unless the caller has.
need_browser() {
  [ -n "${CHROMIUM:-}" ] && [ -n "${CHROMEDRIVER:-}" ] && return
  if { has chromium && has chromedriver; } || apt_install chromium chromium-driver fonts-dejavu-core; then
    CHROMIUM=$(command -v chromium)
    CHROMEDRIVER=$(command -v chromedriver)
  else
    say "using Chrome for Testing, kept in $CACHE"
    CHROMIUM=$(download_browser chrome)
    CHROMEDRIVER=$(download_browser chromedriver)
  fi
  export CHROMIUM CHROMEDRIVER
}

# Chromium without its windows opens a page in half the time. Benchmarks keep to the browser that people have.
prefer_headless_shell() {
  [ -z "$CALLERS_CHROMIUM" ] || return 0
  if has chromium-headless-shell || apt_install chromium-headless-shell; then
    CHROMIUM=$(command -v chromium-headless-shell)
  fi
}

download_browser() {
  npx --yes @puppeteer/browsers@2 install "$1@stable" --path "$CACHE/browsers" | tail -n 1 | cut -d ' ' -f 2-
}

# Firefox and WebKit come from Debian. Elsewhere their tests are skipped, except in CI, where that is a failure.
need_other_browsers() {
  apt_install firefox-esr webkit2gtk-driver xvfb xauth dbus-x11 fonts-noto-core ||
    say "Firefox or WebKitGTK could not be installed"
}

need_test_tools() {
  need_bindgen wasm-bindgen-test-runner
  need_linters
  need_python_linters
  need_browser
  need_other_browsers
}
