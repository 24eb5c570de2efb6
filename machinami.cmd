@echo off
rem Runs Machinami from this checkout, and builds it if the product is missing. It needs Maven 3.9 or later.
setlocal
set "product=%~dp0releng\org.machinami.product\target\products\machinami\win32\win32\x86_64\machinami"
if not exist "%product%\machinami.cmd" (
  call mvn -B -q -f "%~dp0pom.xml" package -pl releng/org.machinami.product -am 1>&2 || exit /b 1
)
"%product%\machinami.cmd" %*
