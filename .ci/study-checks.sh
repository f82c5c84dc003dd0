# What test-slurm and test-interruptions share. LIMITSET names another launcher to test.
limitset=${LIMITSET:-$ci/../limitset}

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

# Writes a small study to $spec, and runs it whole, on one thread, into $work/reference.
start_with_reference() {
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  spec=$work/study.yaml
  cat >"$spec" <<'SPEC'
study:
  replicates: 10
  n: 1500
  dimensions: [3, 5]
  truth-rows: 50000
  scenarios:
    - {name: br, process: brown-resnick, lambda: 3}
    - {name: hw, process: huser-wadsworth, lambda: 10, delta: 0.4, gaps: 0.1}
events:
  - {name: all, level: 0.98}
SPEC
  run "$work/reference" --threads 1
}

run() {
  "$limitset" run "$spec" --out "$@" >>"$work/log" 2>&1 || fail "$(tail "$work/log")"
}

# same_tables FOLDER DESCRIPTION
same_tables() {
  for table in "$work"/reference/*.csv; do
    [[ $table == */timings.csv ]] || cmp "$table" "$1/${table##*/}" || fail "$2"
  done
  echo "ok: $2"
}

# expect_exit CODE WORDS COMMAND...
expect_exit() {
  local said code=0
  said=$("${@:3}" 2>&1) || code=$?
  [[ $code == "$1" && $said == *"$2"* ]] || fail "expected exit $1 and '$2', got $code: $said"
}
