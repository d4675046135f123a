#!/usr/bin/env bash
# Reproduces Table 1 of Yuen and Suksompong: for each cell, the theorem's bound and the worst value that its algorithm
# reaches on the tight instances and on generated ones. Arguments, such as --epsilon 1/100, go to `cake stress`.
set -euo pipefail
cake=$(dirname "$0")/../cake
flags=("$@")
[[ " $* " == *" --runs"* ]] || flags+=(--runs 1000)

cell() {
  local valuations=$1 graphs=$2 theorem=$3 algorithm=$4 measure=$5 result worst bound
  result=$("$cake" stress --algorithm "$algorithm" "${flags[@]}") || {
    echo "$result" >&2
    exit 1
  }
  # Columns are two or more spaces apart; a figure such as "2 - 1e-5" has single spaces inside.
  IFS='|' read -r _ worst bound < <(grep "^$measure " <<<"$result" | sed -E 's/ {2,}/|/g')
  echo "| $valuations | $graphs | $theorem | \`$algorithm\` | $measure | $bound | $worst |"
}

echo "| Valuations | Graphs | Theorem | Algorithm | Measure | Bound | Worst |"
echo "|---|---|---|---|---|---|---|"
cell any any 3 iterative-divide additive
cell any stars 4 star-trading ratio
cell identical any 6 recursive-balance ratio
cell identical stars 7 star-bag-filling ratio
