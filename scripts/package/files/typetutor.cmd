@echo off
rem The command line of the installed app, run by the Node inside its Electron.
setlocal
set NODE_OPTIONS=
set ELECTRON_RUN_AS_NODE=1
"%~dp0Scala Type Tutor.exe" "%~dp0resources\app.asar\dist\cli.cjs" %*
exit /b %errorlevel%
