# Makes plain `trunk` work in the caller's own shell, which knows nothing of the tool cache.

# Where `cargo install` would put a command or, if the caller's PATH does not have that, beside cargo.
command_folder() {
  local usual=${CARGO_HOME:-$HOME/.cargo}/bin beside
  beside=$(dirname "$(command -v cargo)")
  if [[ ":$CALLERS_PATH:" != *":$usual:"* && -w $beside && $beside == "$HOME"/* ]]; then
    echo "$beside"
  else
    echo "$usual"
  fi
}

offer_trunk_command() {
  local found launcher
  found=$(PATH=$CALLERS_PATH command -v trunk || true)
  if [ -n "$found" ] && ! is_launcher "$found"; then
    say "keeping your own $found. Should it lack a tool, run: export PATH=\"$CACHE/bin:\$PATH\""
    return
  fi
  launcher=${found:-$(command_folder)/trunk}
  if [ ! -e "$launcher" ] || is_launcher "$launcher"; then
    mkdir -p "$(dirname "$launcher")"
    {
      printf '#!/usr/bin/env bash\n%s It starts Trunk with the tools that it needs.\n' "$LAUNCHER_MARK"
      printf 'PATH=%q:$PATH exec env -u NO_COLOR' "$CACHE/bin"
      printf ' %q' "${WASM_ENV[@]}" "$CACHE/bin/trunk"
      printf ' "$@"\n'
    } >"$launcher"
    chmod +x "$launcher"
  fi
  say "the trunk command is $launcher"
  (PATH=$CALLERS_PATH && has trunk) || say "to use it, run: export PATH=\"$(dirname "$launcher"):\$PATH\""
}
