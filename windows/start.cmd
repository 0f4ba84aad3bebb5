@echo off
title calcreport
if not exist "%~dp0python\python.exe" goto packed
"%~dp0python\python.exe" "%~dp0python\start.py" %*
if errorlevel 1 pause
exit /b
:packed
echo zip を右クリックして「すべて展開」を選び、展開したフォルダの start.cmd を開いてください。
echo Extract the whole zip first, and open start.cmd in the extracted folder.
pause
