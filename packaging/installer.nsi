; The Windows installer, for one user and without administrator rights. installer.py compiles it,
; and defines VERSION, DIGITS, ICON, LISTS and RESULT.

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
!include x64.nsh
!include "${LISTS}"

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\cranegui"
!define ENDING "Software\Classes\.cranerec"
!define KIND "cranegui.recording"
!define PROGRAM "$INSTDIR\cranegui.exe"
!define SETTINGS "$LOCALAPPDATA\cranegui\settings.ini"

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
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RequireWritable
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
  "cranegui is running. Close it, then press Retry." "cranegui 正在运行。请先关闭它，再点击“重试”。"
!insertmacro Say Unwritable \
  "You may not write to $INSTDIR. Choose a folder of your own." \
  "您没有写入 $INSTDIR 的权限。请选择您自己的文件夹。"
!insertmacro Say DataStays \
  "cranegui will be removed. Your scenarios, recordings, lessons, training records and settings stay." \
  "即将卸载 cranegui。您的场景、录像、课程、训练记录和设置都会保留。"

; Windows lets nobody write to a program that is running.
!macro AwaitClosed FILE
  ${DoWhile} ${FileExists} "${FILE}"
    ClearErrors
    FileOpen $0 "${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} 'MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL'
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend
!macro AwaitAllClosed FOLDER
  !insertmacro AwaitClosed "${FOLDER}\cranegui.exe"
  !insertmacro AwaitClosed "${FOLDER}\cranegui-console.exe"
!macroend

!macro RefreshIcons
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Var SystemLanguage

Section "cranegui" ProgramPart
  SectionIn RO
  Call RequireWritable
  !insertmacro AwaitAllClosed "$INSTDIR"
  ; An older version is removed by its own uninstaller, which knows its files.
  ReadRegStr $1 HKCU "${ENTRY}" InstallLocation
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\uninstall.exe"
    !insertmacro AwaitAllClosed "$1"
    ExecWait '"$1\uninstall.exe" /S _?=$1'
    Delete "$1\uninstall.exe"
    RMDir "$1"
  ${EndIf}

  ; First, so that a set-up that is cut off can be uninstalled.
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName "cranegui"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${PROGRAM}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegStr HKCU "${ENTRY}" InstallerLanguage $LANGUAGE
  WriteRegStr HKCU "${ENTRY}" Video no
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

Section "$(Video)" VideoPart
  !insertmacro CopyEncoder
  WriteRegStr HKCU "${ENTRY}" Video yes
SectionEnd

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
  !insertmacro MUI_DESCRIPTION_TEXT ${VideoPart} "$(VideoIs)"
  !insertmacro MUI_DESCRIPTION_TEXT ${DesktopPart} "$(DesktopIs)"
!insertmacro MUI_FUNCTION_DESCRIPTION_END

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
    Abort
  ${EndIf}
  StrCpy $SystemLanguage $LANGUAGE
  !insertmacro MUI_LANGDLL_DISPLAY

  ; An upgrade starts from the choices made before.
  ReadRegStr $1 HKCU "${ENTRY}" Video
  ${If} $1 != ""
  ${AndIfNot} ${FileExists} "$DESKTOP\cranegui.lnk"
    !insertmacro UnselectSection ${DesktopPart}
  ${EndIf}
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/VIDEO=" $2
  ${IfNotThen} ${Errors} ${|} StrCpy $1 $2 ${|}
  ${If} $1 == no
    !insertmacro UnselectSection ${VideoPart}
  ${EndIf}
FunctionEnd

Function RequireWritable
  ClearErrors
  CreateDirectory "$INSTDIR"
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    MessageBox MB_ICONEXCLAMATION "$(Unwritable)" /SD IDOK
    Abort
  ${EndIf}
  Delete $0
  RMDir "$INSTDIR"
FunctionEnd

Function un.onInit
  ReadRegStr $0 HKCU "${ENTRY}" InstallerLanguage
  ${IfThen} $0 != "" ${|} StrCpy $LANGUAGE $0 ${|}
FunctionEnd

Section Uninstall
  !insertmacro AwaitAllClosed "$INSTDIR"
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
