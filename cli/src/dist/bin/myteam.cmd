@echo off
rem Starts myteam, or magicskills when installed under that name.
setlocal DisableDelayedExpansion
call :locate
set "MT_JAVA="
set "MT_UNFIT="
if not "%MYTEAM_BUNDLED_JAVA%"=="0" call :try "%MT_BIN%..\runtime\bin\java.exe"
if defined MT_JAVA goto run
if defined MYTEAM_JAVA_HOME (
  call :try "%MYTEAM_JAVA_HOME%\bin\java.exe"
  goto chosen
)
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
if defined MT_JAVA goto run
for /f "delims=" %%j in ('where $PATH:java.exe 2^>nul') do if not defined MT_JAVA call :try "%%j"

:chosen
if defined MT_JAVA goto run
if defined MT_UNFIT echo error: myteam needs Java 17 or later, but "%MT_UNFIT%" is not. Install one, or set MYTEAM_JAVA_HOME to its folder. 1>&2
if not defined MT_UNFIT echo error: myteam needs Java 17 or later, and found no java. Install one, or set MYTEAM_JAVA_HOME to its folder. 1>&2
exit /b 1

:run
set "MT_MAIN=dev.myteam.cli.Main"
if /i "%MT_NAME%"=="magicskills" set "MT_MAIN=dev.myteam.cli.magicskills.MagicSkillsMain"
"%MT_JAVA%" -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:MaxNewSize=16m -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 %MT_NATIVE% %MYTEAM_JAVA_OPTS% -cp "%MT_BIN%..\lib\myteam-cli.jar" %MT_MAIN% %*
exit /b %ERRORLEVEL%

rem When the script is named in quotes and found through PATH, only a subroutine is told its real folder.
:locate
set "MT_BIN=%~dp0"
set "MT_NAME=%~n0"
exit /b

rem Sets MT_JAVA if the program is Java 17 or later. Reading its release file saves starting it.
:try
if not exist "%~1" exit /b
set "MT_MAJOR="
set "MT_NATIVE="
if exist "%~dp1..\release" for /f "usebackq tokens=1,2 delims==.-" %%a in ("%~dp1..\release") do if "%%a"=="JAVA_VERSION" set MT_MAJOR=%%b
if not defined MT_MAJOR for /f "tokens=2 delims=.- " %%a in ('call "%~1" --version 2^>nul') do if not defined MT_MAJOR set MT_MAJOR=%%a
if not defined MT_MAJOR set "MT_MAJOR=0"
set "MT_MAJOR=%MT_MAJOR:"=%"
if %MT_MAJOR% GEQ 22 set "MT_NATIVE=--enable-native-access=ALL-UNNAMED"
if %MT_MAJOR% GEQ 17 set "MT_JAVA=%~1"
if not defined MT_JAVA if not defined MT_UNFIT set "MT_UNFIT=%~1"
exit /b
