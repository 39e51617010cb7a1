@echo off
rem Runs incknap with the Java in JAVA_HOME or on the PATH, and with the options in JAVA_OPTS.
rem It jumps instead of using blocks, which a path with brackets would end early.
setlocal DisableDelayedExpansion

set "INCKNAP_JAR=%~dp0..\lib\incknap.jar"
if not exist "%INCKNAP_JAR%" goto noJar
if defined JAVA_HOME goto javaHome

set "INCKNAP_JAVA="
for %%J in (java.exe) do set "INCKNAP_JAVA=%%~$PATH:J"
if defined INCKNAP_JAVA goto run
>&2 echo incknap: Java was not found; install Java 17 or later, or set JAVA_HOME
exit /b 1

:javaHome
set "INCKNAP_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%INCKNAP_JAVA%" goto run
>&2 echo incknap: JAVA_HOME has no "%INCKNAP_JAVA%"; point it to Java 17 or later
exit /b 1

:noJar
>&2 echo incknap: "%INCKNAP_JAR%" is missing; keep bin and lib together, and put bin on the PATH
exit /b 1

:run
"%INCKNAP_JAVA%" %JAVA_OPTS% -jar "%INCKNAP_JAR%" %*
exit /b %ERRORLEVEL%
