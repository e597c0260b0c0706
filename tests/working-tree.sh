# Copies what git would commit, so that changes not yet committed are tested too. Sourced from the project's root.
copy_working_tree() { # folder
  mkdir -p "$1"
  git ls-files --cached --others --exclude-standard | while read -r file; do [ ! -f "$file" ] || echo "$file"; done |
    tar -cf - -T - | tar -xf - -C "$1"
}
