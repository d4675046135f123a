#!/usr/bin/env bash
# Starts the app when double-clicked. The window stays open after a failure, so that its message can be read.

# A file manager on Linux gives a script no window, without which the app could be neither read nor stopped.
if [[ $# == 0 && ! -t 1 && -n $DISPLAY$WAYLAND_DISPLAY ]]; then
  hash gnome-terminal 2>/dev/null && exec gnome-terminal -- "$0"
  for terminal in konsole x-terminal-emulator xterm; do
    hash $terminal 2>/dev/null && exec $terminal -e "$0"
  done
fi

"$(dirname "$0")/bin/cake" serve "$@" && exit
status=$?
[[ -t 0 && $status -lt 128 ]] && read -r -p "Press Enter to close this window. "
exit $status
