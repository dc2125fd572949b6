@echo off
rem Runs Covercut on Windows: the jar beside this file, or else the one of this checkout, which it builds if it is missing.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=%~dp0covercut.jar"
if exist "%jar%" goto run
set "jar=%~dp0cli\target\covercut.jar"
if exist "%jar%" goto run

echo Building "%jar%" 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick "-Dmaven.test.skip=true" -pl cli -am package 1>&2
popd
if exist "%jar%" goto run
echo covercut: the jar must be built, which needs JDK 17 and Maven on the PATH 1>&2
exit /b 1

:run
"%java%" %JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%
