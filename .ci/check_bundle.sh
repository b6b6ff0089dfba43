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

# same_file NAME WORDS...: the command writes the same file from the checkout and from the bundle.
same_file() {
    "$tools/cranegui" "${@:2}" --out "checkout-$1" >/dev/null
    "${bundle[@]}" "${@:2}" --out "$1" >/dev/null
    cmp "checkout-$1" "$1"
    echo "$2 gives the checkout's $1."
}
scenarios=$folder/_internal/cranegui/resources/scenarios
same_file study.json study "$scenarios/reference.toml" --runs 4 --workers 2
same_file jobs.toml import "$root/tests/data/tables/old-excel.xls" --bay "$scenarios/reference.toml"

"${bundle[@]}" export "$scenarios/disturbed.toml" --lang zh --out clip.mp4 --to 600 --speed 600
"${bundle[@]}" export "$scenarios/disturbed.toml" --lang zh --out report.pdf
"$tools/python" - <<'PYTHON'
from imageio_ffmpeg import read_frames
from pypdf import PdfReader

_, *frames = read_frames("clip.mp4")
assert len(frames) == 26, f"One second and its last frame are 26 frames, not {len(frames)}."
assert frames[0] != frames[-1], "Nothing moves in the video."
text = PdfReader("report.pdf").pages[0].extract_text()
assert "罚值" in text, f"The report does not speak of the penalty in Chinese: {text!r}"
print("The video plays, and the report is in Chinese.")
PYTHON

XDG_DATA_HOME=$scratch/home "$folder/add-to-menu.sh"
grep -Fx "Exec=\"$folder/cranegui\" %f" home/applications/cranegui.desktop

"$tools/python" "$root/.ci/check_window.py" "${bundle[@]}" --present
