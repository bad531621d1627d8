@echo off
rem Runs Wearpath. JAVA_HOME picks the JDK; JAVA_OPTS goes to the JVM, as in set JAVA_OPTS=-Xmx8g.
rem WEARPATH_CLASSPATH lists jars or folders with parts of your own, such as a process.
setlocal
set "WEARPATH_JAVA=java.exe"
if not defined JAVA_HOME goto search
set "WEARPATH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%WEARPATH_JAVA%" goto run
echo wearpath: JAVA_HOME has no bin\java.exe. Set it to a JDK 17 or later, or unset it. 1>&2
exit /b 1

:search
for %%j in (java.exe) do if not "%%~$PATH:j"=="" goto run
echo wearpath: Java was not found. Install a JDK 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 1

:run
rem Wearpath writes UTF-8, so the console takes that code page until it ends.
set "WEARPATH_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul') do set "WEARPATH_PAGE=%%p"
if defined WEARPATH_PAGE chcp 65001 >nul
set "WEARPATH_JARS=%~dp0lib\wearpath.jar"
if defined WEARPATH_CLASSPATH set "WEARPATH_JARS=%WEARPATH_JARS%;%WEARPATH_CLASSPATH%"
"%WEARPATH_JAVA%" -Xlog:disable -XX:-UsePerfData %JAVA_OPTS% --enable-native-access=ALL-UNNAMED -cp "%WEARPATH_JARS%" dev.wearpath.cli.Main %*
set "WEARPATH_STATUS=%ERRORLEVEL%"
if defined WEARPATH_PAGE chcp %WEARPATH_PAGE% >nul
exit /b %WEARPATH_STATUS%
