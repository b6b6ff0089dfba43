#!/usr/bin/env bash
# check_bundle.sh ARCHIVE: unpacked elsewhere, with no Python on the PATH, the bundle does what the
# checkout does. It needs an X display.
set -euo pipefail
archive=$(realpath "$1")
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
tools=$root/.venv/bin
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

folder="$scratch/天车 bundle"
mkdir "$folder" home empty
tar -xzf "$archive" -C "$folder" --strip-components=1
bundle=(
    env -i PATH="$scratch/empty" HOME="$scratch/home" LANG=C.UTF-8
    DISPLAY="$DISPLAY" XAUTHORITY="${XAUTHORITY:-}" "$folder/cranegui"
)

for name in resources docs; do
    diff -r "$root/$name" "$folder/_internal/cranegui/$name"
done
for name in translations/qtbase_zh_CN.qm plugins/{iconengines/libqsvgicon,imageformats/libqsvg}.so; do
    [[ -f $folder/_internal/PySide6/Qt/$name ]] || { echo "The bundle lacks $name."; exit 1; }
done
diff <("$tools/cranegui" --version) <("${bundle[@]}" --version)

bash "$root/.ci/check_results.sh" "$root/tests/data/tables/old-excel.xls" "${bundle[@]}"

XDG_DATA_HOME=$scratch/home "$folder/add-to-menu.sh"
grep -Fx "Exec=\"$folder/cranegui\" %f" home/applications/cranegui.desktop

"$tools/python" "$root/.ci/check_window.py" "${bundle[@]}" --present
