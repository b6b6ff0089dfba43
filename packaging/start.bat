@echo off
rem Double-click to open cranegui, or drop a scenario on this file.
setlocal
rem The "python" of a new Windows only opens the Store, so each candidate is tried first.
rem One may be a batch file itself, as pyenv's is, and without "call" would never come back here.
set "CRANEGUI_PYTHON="
for %%P in ("py -3" "python" "python3") do if not defined CRANEGUI_PYTHON (
    call %%~P -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul && set "CRANEGUI_PYTHON=%%~P"
)
if not defined CRANEGUI_PYTHON (
    echo cranegui needs Python 3.11 or newer. Install it from python.org, then start again.
    pause
    exit /b 1
)
rem "call" reads its line twice, which would spoil a percent sign or caret in a name. So the names
rem go in only at the second reading.
set "CRANEGUI_SCRIPT=%~dp0start.py"
set CRANEGUI_WORDS=%*
call %CRANEGUI_PYTHON% "%%CRANEGUI_SCRIPT%%" %%CRANEGUI_WORDS%%
set "CRANEGUI_STATUS=%errorlevel%"
rem After a double-click the console would close before the message could be read.
if not "%CRANEGUI_STATUS%"=="0" pause
exit /b %CRANEGUI_STATUS%
