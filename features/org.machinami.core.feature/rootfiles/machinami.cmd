@echo off
rem Starts an installed Machinami: the workbench for "ide", and the headless application for every other command.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "version="
for /f tokens^=2^ delims^=^" %%v in ('""%java%" -version 2>&1"') do if not defined version set "version=%%v"
for /f "delims=.-" %%v in ("%version%") do set /a "version=%%v" 2>nul
if not defined version set "version=0"
if %version% lss 17 (
  echo machinami: error: "%java%" is missing or too old; install Java 17 or later, or set JAVA_HOME to one 1>&2
  exit /b 1
)
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
set "options=-Djava.awt.headless=true -Dfile.encoding=UTF-8 -XX:MaxRAMPercentage=60 %MACHINAMI_JAVA_OPTIONS%"
if not "%~1"=="ide" goto headless
set "workspace=%USERPROFILE%\Machinami"
set "file="
if "%~2"=="--help" goto headless
if "%~2"=="--workspace" (set "workspace=%~f3" & set "file=%~f4") else set "file=%~f2"
if "%~3"=="--workspace" set "workspace=%~f4"
start "" "%java%w" %options% "-Dmachinami.open=%file%" -jar "%launcher%" -data "%workspace%"
exit /b 0

:headless
"%java%" %options% -jar "%launcher%" -application org.machinami.cli.application -data @none %*
