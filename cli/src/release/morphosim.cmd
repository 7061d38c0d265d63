@echo off
rem Runs the morphosim.jar beside this file, from any folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo morphosim: Java was not found. Install Java 17 or later. 1>&2
  exit /b 3
)
"%JAVA%" -XX:+UseSerialGC -Xmn32m -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0morphosim.jar" %*
exit /b %ERRORLEVEL%
