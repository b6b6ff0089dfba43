@echo off
rem Double-click to open cranegui, or drop a scenario on this file.
setlocal
rem The "python" of a new Windows only opens the Store, so each candidate is tried first.
set "CRANEGUI_PYTHON="
for %%P in ("py -3" "python" "python3") do if not defined CRANEGUI_PYTHON (
    %%~P -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul && set "CRANEGUI_PYTHON=%%~P"
)
if not defined CRANEGUI_PYTHON (
    echo cranegui needs Python 3.11 or newer. Install it from python.org, then start again.
    pause
    exit /b 1
)
%CRANEGUI_PYTHON% "%~dp0start.py" %*
set "CRANEGUI_STATUS=%errorlevel%"
rem After a double-click the console would close before the message could be read.
if not "%CRANEGUI_STATUS%"=="0" pause
exit /b %CRANEGUI_STATUS%
