@echo off
rem The command line of the installed app, run by the Node inside its Electron.
setlocal
set NODE_OPTIONS=
set ELECTRON_RUN_AS_NODE=1
rem It writes UTF-8, so the console must read that. Without "<nul", chcp would swallow piped input.
set "TUTOR_CODE_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "TUTOR_CODE_PAGE=%%P"
if defined TUTOR_CODE_PAGE chcp 65001 <nul >nul
"%~dp0Scala Type Tutor.exe" "%~dp0resources\app.asar\dist\cli.cjs" %*
set TUTOR_STATUS=%errorlevel%
if defined TUTOR_CODE_PAGE chcp %TUTOR_CODE_PAGE% <nul >nul
exit /b %TUTOR_STATUS%
