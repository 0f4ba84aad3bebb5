@"%~dp0python\python.exe" -s -m calcreport %*
