# The way to wasm where rustup cannot add the target: Debian's second Rust comes with its library source,
# so the standard library is built once for wasm. The project itself needs no unstable feature.

use_debian_wasm() {
  apt_install rustc-web cargo-web rust-web-src ||
    fail "The $WASM target is missing, and neither rustup nor apt could supply it."
  local rustc cargo llvm sysroot
  rustc=$(dpkg -L rustc-web | grep -m 1 '/bin/rustc$')
  cargo=$(dpkg -L cargo-web | grep -m 1 '/bin/cargo$')
  llvm=$("$rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm" || fail "The linker lld-$llvm could not be installed."
  sysroot="$CACHE/sysroot-$("$rustc" -V | cut -d ' ' -f 2)"
  [ -f "$sysroot/ready" ] || build_wasm_std "$rustc" "$cargo" "$sysroot"
  WASM_ENV+=(
    "RUSTC=$rustc"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot $sysroot"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm"
  )
}

build_wasm_std() { # rustc, cargo, sysroot
  say "building Rust's standard library for wasm into $3 (once)"
  local crate libraries="$3/lib/rustlib/$WASM/lib"
  crate=$(mktemp -d)
  mkdir -p "$crate/src" "$libraries"
  : >"$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$crate/Cargo.toml"
  (cd "$crate" && RUSTC=$1 RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    "$2" build --release --target $WASM --target-dir target -Zbuild-std=std,panic_abort,test >&2)
  cp "$crate/target/$WASM/release/deps"/lib*.{rlib,rmeta} "$libraries"
  rm -rf "$libraries"/libempty-* "$crate"
  touch "$3/ready"
}
