@echo off
rem Starts Matchproof. MATCHPROOF_OPTS adds options for the JVM, such as -Xmx8g.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo matchproof: running needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
exit /b 2

:run
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=33 -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %MATCHPROOF_OPTS% -cp "%~dp0..\lib\*" org.matchproof.cli.Main %*
exit /b %ERRORLEVEL%
