@echo off
rem Runs Septum from the folder above this one. This script has not been run.
setlocal
set "SEPTUM_HOME=%~dp0.."
set "SEPTUM_JAVA=java"
if defined JAVA_HOME set "SEPTUM_JAVA=%JAVA_HOME%\bin\java"
"%SEPTUM_JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 "-Dseptum.workbench=%SEPTUM_HOME%\workbench" "-Dseptum.plugins=%SEPTUM_HOME%\plugins;%USERPROFILE%\.config\septum\plugins;%SEPTUM_PLUGINS%" %SEPTUM_JAVA_OPTS% -cp "%SEPTUM_HOME%\lib\*" org.septum.cli.Main %*
exit /b %ERRORLEVEL%
