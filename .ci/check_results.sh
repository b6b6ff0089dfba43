#!/usr/bin/env bash
# check_results.sh WORKBOOK COMMAND...: a built cranegui does what the checkout does. It works in
# the current folder.
set -euo pipefail
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
tools=$root/.venv/bin
workbook=$1
built=("${@:2}")
cp "$root"/resources/scenarios/{disturbed,reference}.toml .

# same_file NAME WORDS...: the command writes the same file from both.
same_file() {
    "$tools/cranegui" "${@:2}" --lang en --out "checkout-$1" >/dev/null
    "${built[@]}" "${@:2}" --lang en --out "$1" >/dev/null
    cmp "checkout-$1" "$1"
    echo "$2 gives the checkout's $1."
}
same_file study.json study reference.toml --runs 4 --workers 2
same_file jobs.toml import "$workbook" --bay reference.toml

"${built[@]}" licences --lang en >licences.txt
for words in "GNU LESSER GENERAL PUBLIC LICENSE" "Material Design Icons" "Libraries in Python"; do
    grep -aq "$words" licences.txt || { echo "The licences lack $words."; exit 1; }
done

"${built[@]}" export disturbed.toml --lang zh --out 视频.mp4 --to 600 --speed 600 >/dev/null
"${built[@]}" export disturbed.toml --lang zh --out 报告.pdf >/dev/null
"$tools/python" - <<'PYTHON'
from imageio_ffmpeg import read_frames
from pypdf import PdfReader

_, *frames = read_frames("视频.mp4")
assert len(frames) == 26, f"One second and its last frame are 26 frames, not {len(frames)}."
assert frames[0] != frames[-1], "Nothing moves in the video."
text = PdfReader("报告.pdf").pages[0].extract_text()
assert "罚值" in text, f"The report does not speak of the penalty in Chinese: {text!r}"
print("The video plays, and the report is in Chinese.")
PYTHON
