@echo off
rem Runs Machinami from this checkout. It builds first if the product is missing or older than its sources.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "product=%root%releng\org.machinami.product\target\products\machinami\win32\win32\x86_64\machinami"
if not exist "%product%\configuration\config.ini" goto build
rem Only the exit code 3 means that a source is newer, so that a missing PowerShell does not force a build.
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:product + '\configuration\config.ini')).LastWriteTime; $sources = 'bundles', 'features', 'releng', 'pom.xml' | ForEach-Object { $env:root + $_ }; if (Get-ChildItem -LiteralPath $sources -Recurse -File | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName.Substring($env:root.Length) -notmatch '\\(target\\|src-gen\\|\.|pom\.tycho)' } | Select-Object -First 1) { exit 3 }" <nul >nul 2>&1
if not "%errorlevel%"=="3" goto run

:build
for %%m in (mvn.cmd) do set "maven=%%~$PATH:m"
if defined maven goto compile
>&2 echo machinami: error: building needs Maven 3.9 or later and a JDK 17; put mvn on the path
exit /b 1
:compile
>&2 echo Building Machinami. The first build downloads about 300 MB and takes a few minutes.
mkdir "%root%target" 2>nul
rem Tycho compiles only the files that have changed, and not those that depend on them.
for /d %%b in ("%root%bundles\*") do if exist "%%~b\target\classes" rmdir /s /q "%%~b\target\classes"
call "%maven%" -B -f "%root%pom.xml" package -pl releng/org.machinami.product -am >"%root%target\build.log" 2>&1 <nul && goto run
>&2 echo machinami: error: the build failed; all its output is in "%root%target\build.log"
exit /b 1

:run
"%product%\machinami.cmd" %*
