#!/usr/bin/env bash
# check_installer.sh SETUP.exe: on a new Chinese Windows under Wine, it installs over an older
# version, the program does what the checkout does, and uninstalling leaves the user's data.
set -euo pipefail
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
tools=$root/.venv/bin
scratch=$(mktemp -d -p /tmp)
cp "$1" "$scratch/setup.exe"
cp "$root/tests/data/tables/old-excel.xls" "$scratch/计划 表.xls"
cd "$scratch"
export WINEPREFIX=$scratch/windows WINE_LOCALE=zh_CN
wine() { "$root/.ci/wine" "$@" </dev/null; }
trap 'wine wineserver -k || true; rm -rf "$scratch"' EXIT
fail() { echo "$1" >&2; exit 1; }

folder="$WINEPREFIX/drive_c/张三/天车 仿真"
profile=$WINEPREFIX/drive_c/users/root
data=$profile/AppData/Local/cranegui
entry='HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\cranegui'
shortcut="$profile/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/cranegui.lnk"
cranegui() { wine "$folder/cranegui-console.exe" "$@"; }

mkdir -p older/bundle/_internal/cranegui-0.0.1.dist-info
touch older/bundle/{cranegui.exe,_internal/obsolete.dll}
"$tools/python" -c 'import pathlib, runpy, sys
runpy.run_path(sys.argv[1])["draw_icon"](pathlib.Path(sys.argv[2]), 256)' \
    "$root/packaging/bundle.py" older/bundle/_internal/cranegui.ico
# NSIS takes all that follows /D= as the folder, and wants no quotes round it.
wine "$(python3 "$root/packaging/installer.py" older/bundle)" /S '/D=C:\张三\天车' 仿真
[[ -f $folder/_internal/obsolete.dll ]] || fail "The older version was not installed."
mkdir -p "$data"
mine=("$data/records.sqlite3-copy" "$folder/我的.toml" "$folder/_internal/我的.toml")
for file in "${mine[@]}"; do echo kept >"$file"; done

# refused STATUS OPTIONS...: the installer changes nothing.
refused() {
    local status=0
    wine setup.exe /S "${@:2}" || status=$?
    [[ $status == "$1" && -f $folder/_internal/obsolete.dll ]] || fail "${*:2} gave status $status."
}
mkdir other && touch other/uninstall.exe
refused 4 /VIDEO=off
refused 4 '/D=Q:\nowhere'
refused 4 "/D=Z:${scratch//\//\\}\\other"

wine setup.exe /S /VIDEO=no
[[ -f $folder/_internal/python311.dll ]] || fail "The upgrade did not go where the older version was."
[[ ! -e $folder/_internal/obsolete.dll ]] || fail "A file of the older version is left."
[[ -f $shortcut ]] || fail "The Start menu has no entry."
version=$("$tools/cranegui" --version | cut -d' ' -f2)
wine reg query "$entry" /v DisplayVersion | grep -aF "$version"
for program in setup.exe "$folder"/cranegui{,-console}.exe; do
    [[ $(strings -el "$program" | grep -A1 -x ProductVersion | tail -1) == "$version" ]] ||
        fail "$program has no version details."
done
[[ -z $(find "$folder" -name 'ffmpeg-*') ]] || fail "The encoder was installed unasked."
cp "$root/resources/scenarios/disturbed.toml" .
said=$(cranegui export disturbed.toml --lang en --out clip.mp4 2>&1) && fail "A video was made with no encoder."
[[ $said == *"installer again"* ]] || fail "Without the encoder it says: $said"
echo "It replaced the older version, and runs without the encoder."

wine setup.exe /S /VIDEO=yes
bash "$root/.ci/check_results.sh" "计划 表.xls" "$root/.ci/wine" "$folder/cranegui-console.exe" </dev/null
grep -q "GNU LESSER GENERAL PUBLIC LICENSE" "$folder/third-party-licences.txt"

# Windows shows the user's file types in HKCR by itself. Wine looks only there, and does not.
for key in .cranerec cranegui.recording; do
    wine reg copy "HKCU\\Software\\Classes\\$key" "HKCR\\$key" /s /f >/dev/null
done
cp "$root/tests/data/recordings/format-1.cranerec" "夜班 录像.cranerec"
CLOSE_COMMAND="$root/.ci/wine taskkill /im cranegui.exe" \
    "$tools/python" "$root/.ci/check_window.py" "$root/.ci/wine" start /wait "夜班 录像.cranerec"
[[ -z $(find "$profile" -iname '*.ttf') ]] || fail "Fonts were installed into the user's profile."

wine "$folder/uninstall.exe" /S
wine wineserver -w
for file in "${mine[@]}"; do [[ $(<"$file") == kept ]]; done
left=$(find "$folder" -type f ! -name 我的.toml)
[[ -z $left && ! -e $shortcut ]] || fail "Uninstalling left $left or the Start menu's entry."
for key in "$entry" 'HKCU\Software\Classes\'{.cranerec,cranegui.recording}; do
    ! wine reg query "$key" >/dev/null 2>&1 || fail "Uninstalling left $key."
done
echo "Uninstalling removed the program, and left the user's files."
