@echo off
rem Runs Runnel with the Java in JAVA_HOME, or else the one on the path. JAVA_OPTS is passed to it.
setlocal
set "RUNNEL_JAVA=java"
if defined JAVA_HOME set "RUNNEL_JAVA=%JAVA_HOME%\bin\java.exe"
rem Runnel writes UTF-8, so the console's code page is changed while it runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "RUNNEL_PAGE=%%p"
chcp 65001 >nul <nul
"%RUNNEL_JAVA%" -XX:-UsePerfData %JAVA_OPTS% -cp "%~dp0..\lib\*" org.runnel.cli.Main %*
set "RUNNEL_STATUS=%ERRORLEVEL%"
chcp %RUNNEL_PAGE% >nul <nul
exit /b %RUNNEL_STATUS%
