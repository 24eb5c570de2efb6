@echo off
rem Starts an installed Machinami: the workbench for "ide", and the headless application for every other command.
setlocal DisableDelayedExpansion
set "install=%~dp0"
set "install=%install:~0,-1%"
set "user=%USERPROFILE%\.machinami"
if defined HOME set "user=%HOME%\.machinami"
if defined MACHINAMI_USER set "user=%MACHINAMI_USER%"

rem JAVA_HOME is a choice, so nothing else is tried if it is set.
set "java="
set "old="
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME goto chosen
for %%j in (java.exe) do call :try "%%~$PATH:j"
for %%v in ("Eclipse Adoptium" "Java" "Microsoft" "Zulu" "Amazon Corretto") do call :vendor "%ProgramFiles%\%%~v"
:chosen
if defined java goto found
if not defined old set "old=there is no Java"
>&2 echo machinami: error: %old%; install Java 17 or later, or set JAVA_HOME to one
exit /b 1

:found
pushd "%install%\plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%install%\plugins\%%~nxj"
rem Equinox's cache of bundles holds for one build on one Java, and so do the classes that Java shares.
for %%j in (org.machinami.core_*.jar) do set "key=%%~nj-%release%"
popd
for %%j in ("%java%") do set "key=%key%-%%~zj"
set options="@%install%\options\always.txt"
if %feature% geq 24 set options=%options% "@%install%\options\java24.txt"

set "command=%~1"
set "first=%~2"
set "workspace=%USERPROFILE%\Machinami"
set "file="
set "threads="
set "plain=yes"
shift
:scan
if "%~1"=="" goto scanned
set "word=%~1"
if "%word%"=="--threads" set "threads=%~2"
if "%word%"=="--workspace" if not "%~2"=="" goto workspace
if "%word:~0,12%"=="--workspace=" (set "workspace=%word:~12%" & goto next)
if not "%word:~0,1%"=="-" goto operand
set "plain="
if "%word:~2,1%"=="" goto next
rem Equinox would take words such as -debug and -data for its own. A number with a minus sign is no option.
for %%c in (- . 0 1 2 3 4 5 6 7 8 9) do if "%word:~1,1%"=="%%c" goto next
>&2 echo machinami: error: there is no option "%word%"; options start with two dashes
exit /b 2
:workspace
set "workspace=%~f2"
shift
goto next
:operand
if defined file set "plain="
set "file=%~f1"
:next
shift
goto scan

:scanned
rem Anything else after "ide", such as --help, goes to the command line, which explains it.
if not "%command%"=="ide" goto headless
if not defined plain goto headless
if not defined file goto workbench
if exist "%file%" goto workbench
>&2 echo "%file%": error: there is no such file; check the path
exit /b 1
:workbench
start "" "%java:~0,-4%w.exe" %options% "@%install%\options\workbench.txt" %MACHINAMI_JAVA_OPTIONS% "-Dmachinami.open=%file%" -jar "%launcher%" -data "%workspace%" -configuration "%workspace%\.metadata\configuration\%key%"
exit /b 0

:headless
set options=%options% "@%install%\options\commands.txt"
set "application=-application org.machinami.cli.application -data @none"
set "cache="
call :cache "%install%\configuration\caches"
if not defined cache call :cache "%user%\caches"

set "collector=-XX:+UseSerialGC"
for %%c in (check format examples help --help --version) do if "%command%"=="%%c" set options=%options% "@%install%\options\brief.txt"
for %%c in (run export) do if "%command%"=="%%c" set options=%options% "@%install%\options\generating.txt"
for %%c in (run export) do if "%command%"=="%%c" set "collector=-XX:+UseParallelGC"
rem Java refuses two collectors.
set "given=. %MACHINAMI_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "given=%given:"=%"
if "%given:GC =%"=="%given%" set options=%options% %collector%
rem This binds Java's own threads too, and the parallel streams of plugins.
set "count=0"
if defined threads set /a "count=threads" 2>nul
if %count% gtr 0 if %count% lss %NUMBER_OF_PROCESSORS% set options=%options% -XX:ActiveProcessorCount=%count%

rem Classes that were parsed once shorten every later start.
if defined cache if exist "%cache%\classes.jsa" set options=%options% "-XX:SharedArchiveFile=%cache%\classes.jsa"
if not defined cache goto scratch
if "%command%"=="plugin" goto scratch
for /d %%p in ("%user%\plugins\*") do goto scratch
set options=%options% -Dosgi.configuration.area.readOnly=true
if not "%command%"=="run" goto start
if not exist "%first%" goto start
if exist "%cache%\recorded" goto start
mkdir "%cache%\recorded" 2>nul || goto start
"%java%" -Xshare:on -version >nul 2>&1 || goto start
set options=%options% "-XX:ArchiveClassesAtExit=%cache%\classes.jsa"
:start
"%java%" %options% %MACHINAMI_JAVA_OPTIONS% -jar "%launcher%" -configuration "%cache%" %application% %*
exit /b %errorlevel%

:scratch
rem Loading a plugin changes the cache, so this run gets a copy.
call :draft "%TEMP%"
if defined draft goto copy
>&2 echo machinami: error: no folder can be made in "%TEMP%"; set TEMP to one that may be written to
exit /b 1
:copy
if defined cache for /d %%d in ("%cache%\org.*") do xcopy "%%~d" "%draft%\%%~nxd" /e /i /h /q /y >nul
"%java%" %options% %MACHINAMI_JAVA_OPTIONS% -jar "%launcher%" -configuration "%draft%" %application% %*
set "code=%errorlevel%"
rmdir /s /q "%draft%" 2>nul
exit /b %code%

rem Tries each Java in a vendor's folder.
:vendor
for /d %%d in ("%~1\*") do call :try "%%~d\bin\java.exe"
exit /b 0

rem Takes a Java if none is taken yet and it is new enough. Its release file spares starting it.
:try
if defined java exit /b 0
if not exist "%~1" exit /b 0
set "release="
if exist "%~dp1..\release" for /f "usebackq tokens=1,2 delims==" %%a in ("%~dp1..\release") do if "%%a"=="JAVA_VERSION" set "release=%%~b"
if not defined release for /f "tokens=2,3" %%a in ('call "%~1" -version 2^>^&1') do if "%%a"=="version" set "release=%%~b"
if not defined release set "release=0"
set "feature=%release%"
if "%release:~0,2%"=="1." set "feature=%release:~2%"
for /f "delims=.-+" %%a in ("%feature%") do set "feature=%%a"
if %feature% geq 17 set "java=%~1"
if not defined old set old="%~1" is Java %feature%, which is too old
exit /b 0

rem A cache is written once, under another name and without plugins. Commands then only read it, so any number can run.
:cache
if exist "%~1\%key%\config.ini" goto cached
mkdir "%~1" 2>nul
call :draft "%~1"
if not defined draft exit /b 0
"%java%" %options% "-Dmachinami.user=%draft%\nobody" -jar "%launcher%" -configuration "%draft%" %application% --version <nul >nul 2>&1 && ren "%draft%" "%key%" 2>nul
if exist "%draft%" rmdir /s /q "%draft%"
:cached
if exist "%~1\%key%\config.ini" set "cache=%~1\%key%"
exit /b 0

rem A new folder with the installation's configuration; none if that place cannot be written to.
rem Starts within one second draw the same random numbers, so a name that is taken is drawn again.
:draft
set "tries=0"
:again
set "draft=%~1\machinami-%RANDOM%%RANDOM%"
mkdir "%draft%" 2>nul && goto drafted
set /a "tries+=1"
if %tries% lss 100 goto again
set "draft="
exit /b 0
:drafted
copy "%install%\configuration\config.ini" "%draft%" >nul
xcopy "%install%\configuration\org.eclipse.equinox.simpleconfigurator" "%draft%\org.eclipse.equinox.simpleconfigurator" /e /i /q /y >nul
exit /b 0
