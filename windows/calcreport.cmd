@"%~dp0python\python.exe" -m calcreport %*
