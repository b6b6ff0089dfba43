; The Windows installer, for one user and without administrator rights. installer.py compiles it,
; and defines VERSION, DIGITS, ICON, LISTS and RESULT, and ENCODER if the bundle has one.

; Debian's NSIS can make a 64-bit installer, the only kind that a 64-bit Wine runs.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif
SetCompressor /SOLID lzma
SetCompressorDictSize 32
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off

!include MUI2.nsh
!include FileFunc.nsh
!include LogicLib.nsh
!include WinVer.nsh
!include WordFunc.nsh
!include x64.nsh
!include "${LISTS}"

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\cranegui"
!define ENDING "Software\Classes\.cranerec"
!define KIND "cranegui.recording"
!define PROGRAM "$INSTDIR\cranegui.exe"
!define SETTINGS "$LOCALAPPDATA\cranegui\settings.ini"
; The exit status when nothing was changed. NSIS itself gives 1 for Cancel and 2 for a failure.
!define IN_USE 3
!define BAD_OPTION 4

Name "cranegui"
BrandingText "cranegui ${VERSION}"
OutFile "${RESULT}"
InstallDir "$LOCALAPPDATA\Programs\cranegui"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

VIProductVersion "${DIGITS}"
VIAddVersionKey /LANG=0 ProductName "cranegui"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "cranegui setup"
!pragma warning disable 9100  ; it asks for a copyright line, which is the owner's to give

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "installer.bmp"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "cranegui"
!define MUI_LANGDLL_INFO "Language / 语言"
!define MUI_COMPONENTSPAGE_SMALLDESC
!define MUI_COMPONENTSPAGE_TEXT_TOP "$(Purpose)"
!insertmacro MUI_PAGE_COMPONENTS
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RequireUsable
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese
!insertmacro MUI_RESERVEFILE_LANGDLL

!macro Say NAME ENGLISH CHINESE
  LangString ${NAME} ${LANG_ENGLISH} "${ENGLISH}"
  LangString ${NAME} ${LANG_SIMPCHINESE} "${CHINESE}"
!macroend
!insertmacro Say Purpose \
  "cranegui simulates the overhead cranes of a steelmaking bay. It is installed for you alone, and needs no administrator. An older version is replaced, and your files and records stay." \
  "cranegui 是炼钢车间天车调度仿真软件。仅为当前用户安装，无需管理员权限。旧版本将被替换，您的文件和训练记录保持不变。"
!insertmacro Say ProgramIs \
  "The program, its examples and lessons. Help > About lists the licences of its parts." \
  "程序、示例和课程。各组件的许可证见“帮助 > 关于”。"
!insertmacro Say Video "Video export" "视频导出"
!insertmacro Say VideoIs \
  "FFmpeg, a separate program under the GNU GPL 3. It is needed only to save videos." \
  "FFmpeg，采用 GNU GPL 3 许可证的独立程序，仅在导出视频时需要。"
!insertmacro Say Desktop "Desktop shortcut" "桌面快捷方式"
!insertmacro Say DesktopIs "The Start menu has one in any case." "开始菜单中始终会有一个快捷方式。"
!insertmacro Say Recording "cranegui recording" "cranegui 录像"
!insertmacro Say TooOld \
  "cranegui needs a 64-bit Windows 10 or newer." "cranegui 需要 64 位的 Windows 10 或更新版本。"
!insertmacro Say Running \
  "cranegui is running, or one of its files is open. Close it, then press Retry." \
  "cranegui 正在运行，或它的某个文件已被打开。请先关闭，再点击“重试”。"
!insertmacro Say Occupied \
  "Another program is installed in $INSTDIR. Choose another folder." \
  "$INSTDIR 中已装有其他程序。请选择别的文件夹。"
!insertmacro Say BadOption \
  "/VIDEO= takes yes or no. /D= takes a folder's whole path, last and without quotes." \
  "/VIDEO= 只能是 yes 或 no。/D= 须写文件夹的完整路径，放在最后，且不加引号。"
!insertmacro Say Unwritable \
  "You may not write to $INSTDIR. Choose a folder of your own." \
  "您没有写入 $INSTDIR 的权限。请选择您自己的文件夹。"
!insertmacro Say DataStays \
  "cranegui will be removed. Your scenarios, recordings, lessons, training records and settings stay." \
  "即将卸载 cranegui。您的场景、录像、课程、训练记录和设置都会保留。"

; Sets the error flag while the program in FOLDER is in use. Windows lets nobody write to a program
; that is running, or rename a folder in which a file is open.
!macro Probe FOLDER
  ClearErrors
  ${If} ${FileExists} "${FOLDER}\cranegui.exe"
    FileOpen $0 "${FOLDER}\cranegui.exe" a
    FileClose $0
  ${EndIf}
  ${If} ${FileExists} "${FOLDER}\cranegui-console.exe"
    FileOpen $0 "${FOLDER}\cranegui-console.exe" a
    FileClose $0
  ${EndIf}
  ${If} ${Errors}
    SetErrors
  ${ElseIf} ${FileExists} "${FOLDER}\_internal\cranegui.ico"
    Rename "${FOLDER}\_internal" "${FOLDER}\_internal-probe"
  ${EndIf}
  ${If} ${FileExists} "${FOLDER}\_internal-probe\*.*"
    Rename "${FOLDER}\_internal-probe" "${FOLDER}\_internal"
  ${EndIf}
!macroend

; A virus scanner gets four seconds to let go, and then the user is asked.
!macro AwaitClosed FOLDER
  StrCpy $9 0
  ${Do}
    !insertmacro Probe "${FOLDER}"
    ${IfNot} ${Errors}
      ${Break}
    ${ElseIf} $9 < 8
      IntOp $9 $9 + 1
      Sleep 500
    ${ElseIf} ${Cmd} 'MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL'
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro RefreshIcons
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Var SystemLanguage

Section "cranegui" ProgramPart
  SectionIn RO
  Call RequireUsable
  !insertmacro AwaitClosed "$INSTDIR"
  ; An older version is removed by its own uninstaller, which knows its files.
  ReadRegStr $1 HKCU "${ENTRY}" InstallLocation
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\uninstall.exe"
    !insertmacro AwaitClosed "$1"
    ExecWait '"$1\uninstall.exe" /S _?=$1'
    Delete "$1\uninstall.exe"
    ${IfThen} $1 != $INSTDIR ${|} RMDir "$1" ${|}
  ${EndIf}

  ; First, so that a set-up that is cut off can be repeated or uninstalled.
  Call KeepChoices
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName "cranegui"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${PROGRAM}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  !insertmacro CopyProgram

  SetOutPath "$INSTDIR"
  CreateShortcut "$SMPROGRAMS\cranegui.lnk" "${PROGRAM}"
  WriteRegStr HKCU "${ENDING}" "" "${KIND}"
  WriteRegStr HKCU "Software\Classes\${KIND}" "" "$(Recording)"
  WriteRegStr HKCU "Software\Classes\${KIND}\DefaultIcon" "" "${PROGRAM},0"
  WriteRegStr HKCU "Software\Classes\${KIND}\shell\open\command" "" '"${PROGRAM}" "%1"'
  !insertmacro RefreshIcons

  ; The program follows Windows' language. A new user who chose the other one here means it too.
  ${If} $LANGUAGE != $SystemLanguage
  ${AndIfNot} ${FileExists} "${SETTINGS}"
    StrCpy $0 en
    ${IfThen} $LANGUAGE == ${LANG_SIMPCHINESE} ${|} StrCpy $0 zh ${|}
    CreateDirectory "$LOCALAPPDATA\cranegui"
    WriteINIStr "${SETTINGS}" General format 1
    WriteINIStr "${SETTINGS}" General language $0
  ${EndIf}
SectionEnd

!ifdef ENCODER
  Section "$(Video)" VideoPart
    !insertmacro CopyEncoder
  SectionEnd
!endif

Section "$(Desktop)" DesktopPart
  SetOutPath "$INSTDIR"
  CreateShortcut "$DESKTOP\cranegui.lnk" "${PROGRAM}"
SectionEnd

Section "-Size"
  SetOutPath "$INSTDIR"
  ${GetSize} "$INSTDIR\_internal" "/S=0K" $0 $1 $2
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0
SectionEnd

!insertmacro MUI_FUNCTION_DESCRIPTION_BEGIN
  !insertmacro MUI_DESCRIPTION_TEXT ${ProgramPart} "$(ProgramIs)"
  !ifdef ENCODER
    !insertmacro MUI_DESCRIPTION_TEXT ${VideoPart} "$(VideoIs)"
  !endif
  !insertmacro MUI_DESCRIPTION_TEXT ${DesktopPart} "$(DesktopIs)"
!insertmacro MUI_FUNCTION_DESCRIPTION_END

!macro Refuse WHY STATUS
  MessageBox MB_ICONSTOP "$(${WHY})" /SD IDOK
  SetErrorLevel ${STATUS}
  Abort
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    !insertmacro Refuse TooOld 2
  ${EndIf}

  ; NSIS passes over a /D= that it cannot use, and hides the option from $CMDLINE.
  System::Call "kernel32::GetCommandLine() t .r0"
  ClearErrors
  ${WordFind} $0 "/D=" "E+1}" $1
  ${IfNot} ${Errors}
    StrLen $2 $INSTDIR
    StrCpy $1 $1 $2
    ${If} $1 != $INSTDIR
      !insertmacro Refuse BadOption ${BAD_OPTION}
    ${EndIf}
  ${EndIf}

  ; An upgrade starts from the choices made before.
  ClearErrors
  ${GetOptions} $CMDLINE "/VIDEO=" $1
  ${If} ${Errors}
    ReadRegStr $1 HKCU "${ENTRY}" Video
  ${ElseIf} $1 != yes
  ${AndIf} $1 != no
    !insertmacro Refuse BadOption ${BAD_OPTION}
  ${EndIf}
  !ifdef ENCODER
    ${If} $1 == no
      !insertmacro UnselectSection ${VideoPart}
    ${EndIf}
  !endif
  ReadRegStr $1 HKCU "${ENTRY}" Desktop
  ${If} $1 == no
    !insertmacro UnselectSection ${DesktopPart}
  ${EndIf}
  StrCpy $SystemLanguage $LANGUAGE
  ReadRegStr $1 HKCU "${ENTRY}" InstallerLanguage
  ${IfThen} $1 != "" ${|} StrCpy $LANGUAGE $1 ${|}
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function KeepChoices
  WriteRegStr HKCU "${ENTRY}" InstallerLanguage $LANGUAGE
  !ifdef ENCODER
    ${IfNot} ${SectionIsSelected} ${VideoPart}
      WriteRegStr HKCU "${ENTRY}" Video no
    ${EndIf}
  !endif
  ${IfNot} ${SectionIsSelected} ${DesktopPart}
    WriteRegStr HKCU "${ENTRY}" Desktop no
  ${EndIf}
FunctionEnd

Function RequireUsable
  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 != $INSTDIR
  ${AndIfNot} ${FileExists} "${PROGRAM}"
    ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ${OrIf} ${FileExists} "$INSTDIR\_internal\base_library.zip"
      !insertmacro Refuse Occupied ${BAD_OPTION}
    ${EndIf}
  ${EndIf}
  StrCpy $1 new
  ${IfThen} ${FileExists} "$INSTDIR\*.*" ${|} StrCpy $1 old ${|}
  ClearErrors
  CreateDirectory "$INSTDIR"
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    !insertmacro Refuse Unwritable ${BAD_OPTION}
  ${EndIf}
  Delete $0
  ${IfThen} $1 == new ${|} RMDir "$INSTDIR" ${|}
  SetErrorLevel -1  ; back to NSIS's own, as another folder may have been refused before
FunctionEnd

Function un.onInit
  ReadRegStr $0 HKCU "${ENTRY}" InstallerLanguage
  ${IfThen} $0 != "" ${|} StrCpy $LANGUAGE $0 ${|}
FunctionEnd

Section Uninstall
  !insertmacro AwaitClosed "$INSTDIR"
  !insertmacro RemoveFiles
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\cranegui.lnk"
  Delete "$DESKTOP\cranegui.lnk"
  ReadRegStr $0 HKCU "${ENDING}" ""
  ${If} $0 == "${KIND}"
    DeleteRegKey HKCU "${ENDING}"
  ${EndIf}
  DeleteRegKey HKCU "Software\Classes\${KIND}"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro RefreshIcons
SectionEnd
