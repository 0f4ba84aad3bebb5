@echo off
setlocal DisableDelayedExpansion
title calcreport
if not exist "%~dp0python\python.exe" goto packed

rem Explorer quotes a dropped path only if it has a space, so cmd may have cut or changed the arguments.
rem If Explorer started this file, start.py is given the whole command line instead.
rem Each quotation mark in it becomes *, which no path has, so that all of it stays quoted here.
if not defined cmdcmdline goto typed
set "CALCREPORT_COMMAND_LINE=%cmdcmdline:"=*%"
set "rest=%CALCREPORT_COMMAND_LINE:/c **=%"
if "%rest%"=="%CALCREPORT_COMMAND_LINE%" goto typed
set "rest=%CALCREPORT_COMMAND_LINE:start.cmd*=%"
if "%rest%"=="%CALCREPORT_COMMAND_LINE%" goto typed
"%~dp0python\python.exe" -s "%~dp0python\start.py"
if errorlevel 1 pause
rem This ends cmd itself, which would otherwise run the rest of a cut path as a command.
exit

:typed
set "CALCREPORT_COMMAND_LINE="
"%~dp0python\python.exe" -s "%~dp0python\start.py" %*
if errorlevel 1 pause
exit /b

:packed
echo 先に zip を展開してください。
echo 1. zip を右クリックして「プロパティ」を開き、「許可する」があればチェックして「OK」を押します。
echo 2. zip を右クリックして「すべて展開」を選び、展開したフォルダの start.cmd を開きます。
echo Extract the whole zip first.
echo 1. Right-click the zip and open Properties. If Unblock is there, tick it and press OK.
echo 2. Right-click the zip, choose Extract All, and open start.cmd in the extracted folder.
pause
