# The uninstaller erases the whole of the app's folder, so that folder must be the app's own.
!macro useOwnFolder
  Push $R0
  StrLen $R0 "\${APP_FILENAME}"
  StrCpy $R0 $INSTDIR "" -$R0
  StrCmp $R0 "\${APP_FILENAME}" +2
  StrCpy $INSTDIR "$INSTDIR\${APP_FILENAME}"
  Pop $R0
!macroend

# For a folder that /D names. A silent installer shows no page.
!macro customInit
  !insertmacro useOwnFolder
!macroend

# For a folder that the user chooses. This page has nothing to show.
!macro customPageAfterChangeDir
  Page custom afterChoosingFolder
  Function afterChoosingFolder
    !insertmacro useOwnFolder
  FunctionEnd
!macroend
