#!/usr/bin/env bash
# Builds examples/steps.rs outside the checkout, as another crate would: from `cargo package`, and from a git URL.
set -euo pipefail
cd "$(dirname "$0")/.."
. tests/working-tree.sh
project=$PWD
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$outside/packaged"
tar -xzf "$outside"/packaged/package/seqstep-*.crate -C "$outside"
git init --quiet "$outside/repository"
copy_working_tree "$outside/repository"
git -C "$outside/repository" add --all
git -C "$outside/repository" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m test

# The folder is new each time, so nothing that the compiler saved for later would be used.
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false
mkdir -p "$outside/program/src"
cp examples/steps.rs "$outside/program/src/main.rs"
for source in "path = \"$(echo "$outside"/seqstep-*)\"" "git = \"file://$outside/repository\""; do
  printf '[package]\nname = "program"\nedition = "2024"\n[dependencies]\nseqstep = { %s }\n' "$source" >"$outside/program/Cargo.toml"
  (cd "$outside/program" && cargo run --quiet --target-dir "$project/target/dependent") | tail -n 1 | grep -F "2 occurrences"
done
