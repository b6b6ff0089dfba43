#!/bin/sh
# Put cranegui into this user's applications menu, or take it out with --remove.
# Run it again after moving the folder.
set -eu
here=$(dirname -- "$(readlink -f -- "$0")")
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications

case $* in
"")
    # The format escapes twice: once within a quoted argument, and once in every value.
    program=$(printf '%s' "$here/cranegui" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    icon=$(printf '%s' "$here/cranegui.png" | sed 's/\\/\\\\/g')
    entry=$(sed '/^Exec=/d; /^Icon=/d' "$here/_internal/cranegui.desktop")
    mkdir -p "$menu"
    printf '%s\nExec="%s" %%f\nIcon=%s\n' "$entry" "$program" "$icon" >"$menu/cranegui.desktop"
    echo "cranegui is now in the applications menu."
    ;;
--remove)
    rm -f "$menu/cranegui.desktop"
    echo "cranegui is no longer in the applications menu."
    ;;
*)
    echo "usage: add-to-menu.sh [--remove]" >&2
    exit 2
    ;;
esac
