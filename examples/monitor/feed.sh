#!/bin/sh
# Feeds the monitor with this machine's load. With `npm start` running:
#
#   sh examples/monitor/feed.sh [samples]
set -eu

# Once the package is installed, hey is on PATH and this line can go.
hey() { node "$(dirname "$0")/../../bin/hey.js" "$@"; }

# The sum of a column of percentages, shared among $1.
total() { awk -v among="$1" '{ sum += $1 } END { printf "%d", sum / among }'; }

samples=${1:-60}
hey -s Monitor do Log with "Watching $(uname -s)"
while :; do
  hey -s Monitor set Metric CPU to "$(ps -A -o pcpu= | total "$(getconf _NPROCESSORS_ONLN)")"
  hey -s Monitor set Metric Memory to "$(ps -A -o pmem= | total 1)"
  hey -s Monitor set Metric Disk to "$(df -P . | awk 'NR == 2 { print $5 + 0 }')"
  samples=$((samples - 1))
  [ "$samples" -gt 0 ] || break
  sleep 1
done
echo "The disk is $(hey -o Monitor get Metric Disk)% full."
