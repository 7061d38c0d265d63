@echo off
rem Runs the morphosim.jar beside this file, from any folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo morphosim: Java was not found. Install Java 17 or later. 1>&2
  exit /b 3
)
set OPTIONS=-XX:+UseSerialGC -Xmn32m -XX:MaxRAMPercentage=75 %JAVA_OPTS%
rem A Java that cannot start exits with 1, which is the code for disagreement.
"%JAVA%" %OPTIONS% --dry-run -jar "%~dp0morphosim.jar" 1>&2 || (
  echo morphosim: Java could not start. Check JAVA_OPTS, and that it is Java 17 or later. 1>&2
  exit /b 3
)
"%JAVA%" %OPTIONS% -jar "%~dp0morphosim.jar" %*
exit /b %ERRORLEVEL%
