@echo off
rem Runs the cookbook command, and first builds it if it is missing.
rem After a change to the sources, delete tools\cli\target\cookbook.jar to have it built again.
setlocal DisableDelayedExpansion
set "COOKBOOK_TARGET=%~dp0tools\cli\target"

for %%p in (java.exe) do set "COOKBOOK_JAVA=%%~$PATH:p"
if defined JAVA_HOME set "COOKBOOK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%COOKBOOK_JAVA%" (
  >&2 echo cookbook: needs a JDK, 17 or later: put java on the PATH or set JAVA_HOME
  exit /b 1
)

if exist "%COOKBOOK_TARGET%\cookbook.jar" if not exist "%COOKBOOK_TARGET%\building" goto run

set "COOKBOOK_MAVEN="
for %%p in (mvn.exe mvn.cmd) do if not "%%~$PATH:p"=="" set "COOKBOOK_MAVEN=%%p"
if not defined COOKBOOK_MAVEN (
  >&2 echo cookbook: building needs Maven 3.8.7 or later, and mvn is not on the PATH
  exit /b 1
)
>&2 echo cookbook: building, which is needed only at first
if not exist "%COOKBOOK_TARGET%" mkdir "%COOKBOOK_TARGET%"
rem The marker outlives an interrupted or failed build, whose jar may be half written.
type nul >"%COOKBOOK_TARGET%\building"
pushd "%~dp0"
call %COOKBOOK_MAVEN% --batch-mode -Dquick -pl tools/cli -am package <nul >&2
if %errorlevel% equ 0 del "%COOKBOOK_TARGET%\building"
popd
if exist "%COOKBOOK_TARGET%\building" (
  >&2 echo cookbook: the build failed: see Maven's output above
  exit /b 1
)

:run
rem Java loses letters that the system's code page lacks. This copy lets the command notice that.
set COOKBOOK_ARGUMENTS=%*
"%COOKBOOK_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %COOKBOOK_OPTS% -jar "%COOKBOOK_TARGET%\cookbook.jar" %*
exit /b %errorlevel%
